package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.BindingLimit;
import org.palletpool.model.verify.Verdict;

/** The part of a summary that lists the dearest of the limits that bind a plan. */
public final class LimitSummary {
    private static final int LIMITS_SHOWN = 5;

    private LimitSummary() {}

    /** Adds nothing for a problem without terms. */
    public static void add(SummaryBuilder page, Problem problem, Verdict verdict) {
        PlanLimits limits = PlanLimits.of(problem, verdict);
        binding(page, problem, limits.binding());
        TextTable table = new TextTable(List.of("Limit"), List.of());
        limits.withoutRoom().stream().limit(SummaryBuilder.ROWS_SHOWN).forEach(limit -> table.row(limit.toString()));
        page.firstRows("Limits without room", table, limits.withoutRoom().size());
    }

    private static void binding(SummaryBuilder page, Problem problem, List<BindingLimit> limits) {
        if (limits.isEmpty()) {
            return;
        }
        List<BindingLimit> shown = limits.subList(0, Math.min(LIMITS_SHOWN, limits.size()));
        page.section()
                .table(
                        "Limits that bind, and what easing each by one pallet is worth",
                        table(shown, problem.objective()));
        if (limits.size() > shown.size()) {
            page.note(
                    "and " + Formatting.amount(limits.size() - shown.size()) + " more; solve --report lists them all");
        }
    }

    private static TextTable table(List<BindingLimit> limits, Objective objective) {
        boolean inEuros = objective.kmCost().isPresent();
        TextTable table = new TextTable(List.of("Limit"), inEuros ? List.of("Worth", "EUR") : List.of("Worth"));
        for (BindingLimit binding : limits) {
            List<String> cells = new ArrayList<>(List.of(
                    binding.limit().toString(),
                    (binding.isExact() ? "" : "up to ") + Formatting.cost(binding.worth())));
            if (inEuros) {
                cells.add(Formatting.euros(objective.inEuros(binding.worth())));
            }
            table.row(cells);
        }
        return table;
    }
}
