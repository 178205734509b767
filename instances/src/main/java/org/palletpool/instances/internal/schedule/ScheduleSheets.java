package org.palletpool.instances.internal.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.instances.internal.content.JsonPlanWriter;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.ConvertedSheet;
import org.palletpool.instances.internal.schema.PlanFacts;
import org.palletpool.instances.internal.schema.ShipmentRow;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.sheet.Sheet.Kind;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.ScheduleVerdict.Totals;

/** A schedule's tables: those of one period, and those of all with the period in front. */
public final class ScheduleSheets {
    /** The figures of a period, by their names in JSON. */
    static final Map<String, ToDoubleFunction<Totals>> FIGURES = figures();

    private record InNode<T>(int node, T row) {}

    private final ScheduleVerdict verdict;
    private final ScenarioTree tree;

    public ScheduleSheets(ScheduleVerdict verdict) {
        this.verdict = verdict;
        tree = verdict.schedule().problem().tree();
    }

    private static Map<String, ToDoubleFunction<Totals>> figures() {
        Map<String, ToDoubleFunction<Totals>> figures = new LinkedHashMap<>();
        figures.put("cost", Totals::cost);
        figures.put("transportCost", Totals::transportCost);
        figures.put("debtPenalty", Totals::debtPenalty);
        figures.put("otherCosts", Totals::otherCosts);
        figures.put("palletsMoved", Totals::palletsMoved);
        figures.put("stockAfter", Totals::stock);
        figures.put("unmetAfter", Totals::unmet);
        figures.put("debtAfter", Totals::debt);
        return Collections.unmodifiableMap(figures);
    }

    /** For a workbook or folder, where they follow the first period's own tables. */
    public List<Sheet<?>> all() {
        List<Sheet<?>> sheets = new ArrayList<>(List.of(totals(), shipments()));
        if (tree.pool().hasTypes()) {
            sheets.add(overAllNodes("schedule_converted", this::conversions));
        }
        return sheets;
    }

    public Sheet<?> shipments() {
        return overAllNodes("schedule", this::shipments);
    }

    private Sheet<?> totals() {
        List<Field<Totals>> fields = new ArrayList<>();
        FIGURES.forEach((name, figure) -> fields.add(Field.of(
                name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT), Kind.MEASURE, figure::applyAsDouble)));
        return overAllNodes(
                "schedule_totals",
                node -> new Sheet<>("", () -> Stream.of(verdict.periods().get(node)), fields));
    }

    Sheet<ShipmentRow> shipments(int node) {
        Pool pool = tree.pool();
        Plan plan = verdict.schedule().plans().get(node);
        Pairs lanes = plan.lanes();
        return AccountSheets.byClientAndType(
                new Sheet<>(
                        "shipments",
                        () -> IntStream.range(0, lanes.size())
                                .mapToObj(k -> new ShipmentRow(lanes.first(k), lanes.second(k), plan.load(k))),
                        List.of(
                                Column.FROM.field(row -> pool.client(row.from()).id()),
                                Column.TO.field(row -> pool.client(row.to()).id()),
                                Column.PALLETS.field(ShipmentRow::pallets),
                                Column.DISTANCE.field(row -> pool.distance(row.from(), row.to())))),
                pool);
    }

    /** Waves and the worth of capacity are those of a period that stands alone. */
    Sheet<ShipmentRow> conversions(int node) {
        Sheet<ShipmentRow> sheet = ConvertedSheet.of(
                        PlanFacts.of(verdict.schedule().plans().get(node)))
                .without(ConvertedSheet.WAVE)
                .without(ConvertedSheet.PRICE);
        return new Sheet<>(JsonPlanWriter.CONVERSIONS, sheet.rows(), sheet.fields());
    }

    private <T> Sheet<InNode<T>> overAllNodes(String name, IntFunction<Sheet<T>> ofNode) {
        List<Field<InNode<T>>> fields = new ArrayList<>();
        fields.add(Field.of("period", Kind.TEXT, in -> tree.periods()
                .get(tree.nodes().get(in.node()).period())));
        if (tree.scenario().futures().size() > 1) {
            fields.add(Field.of(
                    "scenarios",
                    Kind.TEXT,
                    in -> String.join(", ", tree.nodes().get(in.node()).scenarios())));
            fields.add(Field.of("probability", Kind.PARAMETER, in -> tree.nodes()
                    .get(in.node())
                    .probability()));
        }
        ofNode.apply(0)
                .fields()
                .forEach(field -> fields.add(new Field<>(
                        field.heading(), field.kind(), in -> field.cell().apply(in.row()))));
        return new Sheet<>(
                name,
                () -> IntStream.range(0, tree.nodes().size())
                        .boxed()
                        .flatMap(node -> ofNode.apply(node).rows().get().map(row -> new InNode<>(node, row))),
                fields);
    }
}
