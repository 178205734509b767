package org.palletpool.instances;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.internal.Sheet;
import org.palletpool.instances.internal.Sheet.Field;
import org.palletpool.instances.internal.Sheet.Kind;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;

/** The first page of a plan's tables: how good the plan is, what it does, and under which settings. */
final class SummarySheet {
    static final String STATUS = "Status";
    static final String STATUS_WITHOUT_SET_OFF = "Status without it";
    static final String PRICES = "Prices";

    private static final String WORTH = "A client's price is what one more pallet there would save. "
            + "If it is negative, the pallet would cost that much to haul to someone who goes short.";

    private record Line(String item, Object value) {}

    private final Result result;
    private final Verdict verdict;
    private final List<Line> lines = new ArrayList<>();

    private SummarySheet(Result result, Verdict verdict) {
        this.result = result;
        this.verdict = verdict;
    }

    /** It has no times, so that the same plan gives the same tables. */
    static Sheet<?> of(Result result, Verdict verdict, String nextPeriod) {
        SummarySheet summary = new SummarySheet(result, verdict);
        summary.say(STATUS, Spelling.of(result.status()));
        summary.say("Explanation", result.explanation());
        summary.addFigures();
        Settings.items(result.problem()).forEach(summary::say);
        summary.say("Backend", result.backend());
        if (verdict.plan().hasPrices()
                && verdict.isOptimal()
                && !result.problem().hasRules()) {
            summary.say(PRICES, WORTH);
        }
        summary.say("Next period", nextPeriod);
        result.warnings().forEach(warning -> summary.say("Warning", warning));
        return new Sheet<>(
                "summary",
                summary.lines::stream,
                List.of(Field.text("item", Line::item), new Field<>("value", Kind.MIXED, Line::value)));
    }

    private void addFigures() {
        boolean trucks = result.problem().trucks().isPresent();
        add(Figure.OBJECTIVE, Figure.TRANSPORT_COST);
        if (trucks) {
            add(Figure.TRUCK_COST);
        }
        add(Figure.DEBT_PENALTY, Figure.LOWER_BOUND);
        if (result.setOff().isPresent()) {
            addSetOff();
        }
        add(
                Figure.CLIENTS,
                Figure.SHIPMENTS,
                Figure.PALLETS_MOVED,
                Figure.UNMET,
                Figure.DEBT_BEFORE,
                Figure.DEBT_AFTER);
        if (trucks) {
            add(Figure.TRUCKS, Figure.FILL);
        }
    }

    private void addSetOff() {
        add(Figure.SET_OFF);
        add(Figure.TRANSPORT_SAVED, JsonSetOffWriter.saved(result, Verdict::transportCost));
        add(Figure.OBJECTIVE_SAVED, JsonSetOffWriter.saved(result, Verdict::objective));
        result.withoutSetOff()
                .map(Result::status)
                .filter(status -> status != result.status())
                .ifPresent(status -> say(STATUS_WITHOUT_SET_OFF, Spelling.of(status)));
    }

    private void add(Figure... figures) {
        for (Figure figure : figures) {
            add(
                    figure,
                    figure.of(
                            result.problem(),
                            verdict,
                            result.setOff().map(SetOff::cancelled).orElse(0L)));
        }
    }

    private void add(Figure figure, double value) {
        if (Double.isFinite(value)) {
            say(figure.item, value);
        }
    }

    private void say(String item, Object value) {
        lines.add(new Line(item, value));
    }
}
