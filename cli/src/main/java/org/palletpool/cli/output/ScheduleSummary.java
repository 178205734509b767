package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.result.ScheduleOutcome;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.schedule.Drawing;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.ScheduleVerdict.Totals;
import org.palletpool.solvers.SolveOptions;

/** The summary that {@code schedule} prints for people, and the parts that it shares with the report and {@code verify}. */
public final class ScheduleSummary {
    private ScheduleSummary() {}

    public static String of(ScheduleOutcome outcome, SolveOptions options) {
        ScheduleResult result = outcome.result();
        SummaryBuilder page =
                new SummaryBuilder().entry("Status", List.of(Formatting.word(result.status()), result.explanation()));
        problem(page, result.problem(), outcome.drawing());
        SummaryParts.search(page, options);
        result.verdict().ifPresent(verdict -> {
            costs(page, verdict);
            page.section().entry("Foresight", foresight(outcome));
            periods(page, verdict);
        });
        page.section().entry("Warnings", result.warnings());
        return page.section()
                .entry("Backend", result.backend())
                .entry(
                        "Time",
                        Formatting.seconds(result.solveTime()) + " to solve, " + Formatting.seconds(result.verifyTime())
                                + " to verify")
                .toString();
    }

    public static void problem(SummaryBuilder page, ScheduleProblem problem, Optional<Drawing> drawing) {
        SummaryParts.problem(page, problem.settings());
        page.entry("Horizon", horizon(problem.tree(), drawing));
    }

    public static String horizon(ScenarioTree tree, Optional<Drawing> drawing) {
        int scenarios = tree.scenario().futures().size();
        return Formatting.count(tree.periods().size(), "period")
                + (scenarios > 1 ? " in " + Formatting.count(scenarios, "scenario") : "")
                + drawing.map(how ->
                                ", drawn with spread " + Formatting.exact(how.spread()) + " and seed " + how.seed())
                        .orElse("");
    }

    public static void costs(SummaryBuilder page, ScheduleVerdict verdict) {
        ScheduleProblem problem = verdict.schedule().problem();
        page.section()
                .figure(
                        "Objective",
                        Formatting.cost(verdict.objective()),
                        problem.tree().scenario().futures().size() > 1 ? "expected" : "")
                .figure("  transport", Formatting.cost(verdict.expected(Totals::transportCost)), "pallet-km");
        if (verdict.expected(Totals::otherCosts) != 0) {
            page.figure("  other costs", Formatting.cost(verdict.expected(Totals::otherCosts)), "");
        }
        page.figure("  debt penalty", Formatting.cost(verdict.expected(Totals::debtPenalty)), "");
        if (Double.isFinite(verdict.lowerBound())) {
            page.figure(
                    "Lower bound",
                    Formatting.cost(verdict.lowerBound()),
                    verdict.isFeasible() ? "(gap " + Formatting.percent(verdict.gap()) + ")" : "");
        } else {
            page.figure("Lower bound", "none", "");
        }
        Objective objective = problem.settings().objective();
        if (objective.kmCost().isPresent()) {
            page.figure("In euros", Formatting.euros(objective.inEuros(verdict.objective())), "EUR");
        }
    }

    /** What planning ahead is worth, a sentence each. The outcome must have a schedule. */
    public static List<String> foresight(ScheduleOutcome outcome) {
        ScheduleResult result = outcome.result();
        double objective = result.verdict().orElseThrow().objective();
        List<String> lines = new ArrayList<>();
        lines.add(
                result.saving().isPresent()
                        ? "Planning ahead saves "
                                + worth(
                                        result.saving().getAsDouble(),
                                        objective + result.saving().getAsDouble())
                                + " against planning period by period."
                        : "Planning period by period runs into a period without a plan.");
        outcome.foresight().ifPresent(foresight -> {
            foresight
                    .valueOfStochasticSolution()
                    .ifPresent(value -> lines.add("The stochastic solution saves " + worth(value, objective + value)
                            + " against a first period for the expected balances."));
            foresight
                    .valueOfPerfectInformation()
                    .ifPresent(value ->
                            lines.add("Perfect information would save a further " + worth(value, objective) + "."));
            if (!foresight.isExact()) {
                lines.add("Not every search behind these ended at a proved optimum.");
            }
        });
        if (outcome.foresight().isEmpty()
                && result.problem().tree().scenario().futures().size() > 1) {
            lines.add("The values of the stochastic solution and of perfect information were not worked out.");
        }
        return lines;
    }

    private static String worth(double saving, double whole) {
        return Formatting.cost(saving) + " (" + Formatting.amount(100 * saving / Math.max(1, Math.abs(whole))) + "%)";
    }

    private static void periods(SummaryBuilder page, ScheduleVerdict verdict) {
        ScenarioTree tree = verdict.schedule().problem().tree();
        TextTable table = new TextTable(List.of("Period"), List.of("Cost", "Moved", "Stock", "Unmet", "Debt"));
        List<ToDoubleFunction<Totals>> pallets =
                List.of(Totals::palletsMoved, Totals::stock, Totals::unmet, Totals::debt);
        for (int period = 0; period < tree.periods().size(); period++) {
            List<String> cells = new ArrayList<>(
                    List.of(tree.periods().get(period), Formatting.cost(verdict.expected(period, Totals::cost))));
            for (ToDoubleFunction<Totals> figure : pallets) {
                cells.add(Formatting.amount(Math.rint(verdict.expected(period, figure))));
            }
            table.row(cells.toArray(String[]::new));
        }
        page.section()
                .table(
                        tree.scenario().futures().size() > 1 ? "Periods, as expected over the scenarios" : "Periods",
                        table);
    }
}
