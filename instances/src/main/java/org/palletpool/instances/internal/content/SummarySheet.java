package org.palletpool.instances.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.sheet.Sheet.Kind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;

/** The first page of a plan's tables: how good the plan is, what it does, and under which settings. */
public final class SummarySheet {
    public static final String STATUS = "Status";
    public static final String STATUS_WITHOUT_SET_OFF = "Status without it";
    public static final String BOUND_SOURCE = "Lower bound rests on";
    public static final String SOLVERS_WORD = "the solver's word";
    public static final String PRICES = "Prices";

    private static final String WORTH = "A client's price is what one more pallet there would save. "
            + "If it is negative, the pallet would cost that much to haul to someone who goes short.";

    private record Item(String item, Object value) {}

    private final Result result;
    private final Verdict verdict;
    private final List<Item> lines = new ArrayList<>();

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
        SavedSettings.items(result.problem()).forEach(summary::say);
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
                List.of(new Field<>("item", Kind.TEXT, Item::item), new Field<>("value", Kind.MIXED, Item::value)));
    }

    private void addFigures() {
        boolean trucks = result.problem().trucks().isPresent();
        add(PlanFigure.OBJECTIVE, PlanFigure.TRANSPORT_COST);
        if (trucks) {
            add(PlanFigure.TRUCK_COST);
        }
        PlanFigure.ofTerms(result.problem()).forEach(this::add);
        add(PlanFigure.DEBT_PENALTY, PlanFigure.LOWER_BOUND);
        if (result.problem().hasRows() && verdict.isBoundFromSolver()) {
            say(BOUND_SOURCE, SOLVERS_WORD);
        }
        PlanFigure.inEuros(result.problem()).forEach(this::add);
        if (result.setOff().isPresent()) {
            addSetOff();
        }
        add(
                PlanFigure.CLIENTS,
                PlanFigure.SHIPMENTS,
                PlanFigure.WAVES,
                PlanFigure.PALLETS_MOVED,
                PlanFigure.UNMET,
                PlanFigure.DEBT_BEFORE,
                PlanFigure.DEBT_AFTER);
        if (trucks) {
            add(PlanFigure.TRUCKS, PlanFigure.FILL);
        }
    }

    private void addSetOff() {
        add(PlanFigure.SET_OFF);
        add(PlanFigure.TRANSPORT_SAVED, JsonSetOffWriter.saved(result, Verdict::transportCost));
        add(PlanFigure.OBJECTIVE_SAVED, JsonSetOffWriter.saved(result, Verdict::objective));
        result.withoutSetOff()
                .map(Result::status)
                .filter(status -> status != result.status())
                .ifPresent(status -> say(STATUS_WITHOUT_SET_OFF, Spelling.of(status)));
    }

    private void add(PlanFigure... figures) {
        for (PlanFigure figure : figures) {
            add(
                    figure,
                    figure.of(
                            result.problem(),
                            verdict,
                            result.setOff().map(SetOff::cancelled).orElse(0L)));
        }
    }

    private void add(PlanFigure figure, double value) {
        if (Double.isFinite(value)) {
            say(figure.item, value);
        }
    }

    private void say(String item, Object value) {
        lines.add(new Item(item, value));
    }
}
