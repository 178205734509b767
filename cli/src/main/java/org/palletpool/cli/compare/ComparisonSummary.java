package org.palletpool.cli.compare;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.palletpool.cli.output.LowerBound;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.CrossCheck;
import org.palletpool.solvers.CrossCheck.Entry;
import org.palletpool.solvers.CrossCheck.Outcome;
import org.palletpool.solvers.SolveOptions;

/** The summary that {@code compare} prints for people. */
final class ComparisonSummary {
    private static final String NOTHING = "-";

    private ComparisonSummary() {}

    static String of(Comparison comparison, SolveOptions options) {
        CrossCheck check = comparison.check();
        SummaryBuilder page = new SummaryBuilder();
        page.entry("Verdict", List.of(Formatting.word(comparison.conclusion()), comparison.explanation()));
        SummaryParts.problem(page, check.problem());
        SummaryParts.search(page, options);
        page.entry(
                "Lower bound",
                comparison.lowerBound().map(ComparisonSummary::spell).orElse(NOTHING));
        page.section().table("Results", table(check));
        page.section().entry("Notes", notes(comparison));
        page.section().entry("Warnings", comparison.warnings());
        return page.toString();
    }

    private static TextTable table(CrossCheck check) {
        TextTable table = new TextTable(List.of("Backend", "Status"), List.of("Objective", "Gap", "Time"));
        for (Entry entry : check.entries()) {
            table.row(
                    entry.backend(),
                    status(entry),
                    entry.result()
                            .flatMap(Result::verdict)
                            .map(verdict -> Formatting.cost(verdict.objective()))
                            .orElse(NOTHING),
                    spell(entry.gap(), Formatting::percent),
                    entry.result()
                            .map(Result::solveTime)
                            .map(Formatting::seconds)
                            .orElse(NOTHING));
        }
        return table;
    }

    static String status(Entry entry) {
        if (entry.outcome() != Outcome.CONFIRMED) {
            return Formatting.word(entry.outcome());
        }
        Result result = entry.result().orElseThrow();
        boolean onItsWord = Comparison.isOptimalOnSolversWord(result)
                || (result.status() == Status.INFEASIBLE && result.bottleneck().isEmpty());
        return Formatting.word(result.status())
                + (onItsWord ? ", says the solver" : "")
                + (Comparison.isUnfinished(entry) ? ", stopped" : "");
    }

    /** Why backends have no answer that counts, unless the verdict has said so. */
    private static List<String> notes(Comparison comparison) {
        return comparison.check().entries().stream()
                .filter(entry -> entry.outcome() != Outcome.CONFIRMED)
                .filter(entry -> !comparison.explanation().contains(entry.explanation()))
                .map(entry -> entry.backend() + ": " + entry.explanation())
                .toList();
    }

    private static String spell(LowerBound bound) {
        return Formatting.cost(bound.value()) + (bound.isFromSolver() ? ", on a solver's word" : "");
    }

    private static String spell(OptionalDouble number, DoubleFunction<String> spelling) {
        return number.isPresent() ? spelling.apply(number.getAsDouble()) : NOTHING;
    }
}
