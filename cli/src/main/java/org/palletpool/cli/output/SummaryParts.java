package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.ProblemSettings;
import org.palletpool.model.problem.Setting;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.SolveOptions;

/** The parts that the summaries of several commands share. */
public final class SummaryParts {
    private SummaryParts() {}

    public static String size(Pool pool) {
        String types = pool.hasTypes() ? ", " + Formatting.count(pool.types().layers(), "type") : "";
        return Formatting.count(pool.types().merged().size(), "client") + types + " and "
                + Formatting.count(pool.debts().size(), "debt");
    }

    public static void problem(SummaryBuilder page, Problem problem) {
        page.section().entry("Pool", size(problem.pool())).entry("Settings", settings(problem));
    }

    public static List<String> settings(Problem problem) {
        return ProblemSettings.describe(problem, Set.of());
    }

    public static void problemAtAnyMu(SummaryBuilder page, Problem problem) {
        page.section().entry("Pool", size(problem.pool())).entry("Settings", settingsButMu(problem));
    }

    /** The pool's size and the settings, for a report's heading. */
    public static List<String> facts(Problem problem) {
        List<String> facts = factsAtAnyMu(problem);
        facts.add(1, "mu " + Formatting.exact(problem.objective().mu()));
        return facts;
    }

    public static List<String> factsAtAnyMu(Problem problem) {
        List<String> facts = new ArrayList<>(List.of(size(problem.pool())));
        facts.addAll(settingsButMu(problem));
        return facts;
    }

    private static List<String> settingsButMu(Problem problem) {
        return ProblemSettings.describe(problem, Set.of(Setting.MU));
    }

    /** The options that differ from their defaults. */
    public static void search(SummaryBuilder page, SolveOptions options) {
        List<String> lines = new ArrayList<>();
        options.timeLimit().ifPresent(limit -> lines.add("for at most " + Formatting.seconds(limit)));
        if (options.gap() > 0) {
            lines.add("to a gap of " + Formatting.percent(options.gap()));
        }
        if (options.allLanes()) {
            lines.add("on all lanes");
        }
        options.solverOptions().forEach((key, value) -> lines.add("with " + key + "=" + value));
        page.entry("Search", lines);
    }

    public static void costs(SummaryBuilder page, Problem problem, Verdict verdict) {
        page.section()
                .figure("Objective", Formatting.cost(verdict.objective()), "")
                .figure("  transport", Formatting.cost(verdict.transportCost()), "pallet-km");
        List<ExtraCost> extras = ExtraCost.of(problem, verdict);
        extras.forEach(extra -> page.figure("  " + extra.label(), Formatting.cost(extra.value()), ""));
        page.figure("  debt penalty", Formatting.cost(verdict.debtPenalty()), "");
        if (Double.isFinite(verdict.lowerBound())) {
            String gap = verdict.isFeasible() ? "(gap " + Formatting.percent(verdict.gap()) + ")" : "";
            page.figure("Lower bound", Formatting.cost(verdict.lowerBound()), gap);
        } else {
            page.figure("Lower bound", "none", "");
        }
        euros(page, problem, verdict.objective(), verdict.transportCost(), extras, verdict.debtPenalty());
    }

    /** The objective and its terms in euros, if the problem says what a pallet-km costs. */
    public static void euros(
            SummaryBuilder page,
            Problem problem,
            double total,
            double transport,
            List<ExtraCost> extras,
            double penalty) {
        Objective objective = problem.objective();
        if (objective.kmCost().isEmpty()) {
            return;
        }
        page.section()
                .figure("In euros", Formatting.euros(objective.inEuros(total)), "EUR")
                .figure("  transport", Formatting.euros(objective.inEuros(transport)), "EUR");
        for (ExtraCost extra : extras) {
            page.figure("  " + extra.label(), Formatting.euros(objective.inEuros(extra.value())), "EUR");
        }
        page.figure(
                "  debt penalty",
                Formatting.euros(objective.inEuros(penalty)),
                "EUR, at " + Formatting.mu(objective.inEuros(objective.mu())) + " per open pallet and period");
    }
}
