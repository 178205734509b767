package org.palletpool.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.ProblemSettings;
import org.palletpool.model.problem.Setting;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.SolveOptions;

/** The parts that the summaries of several commands share. */
final class Sections {
    private Sections() {}

    static String size(Pool pool) {
        return Figures.count(pool.size(), "client") + " and "
                + Figures.count(pool.debts().size(), "debt");
    }

    static void problem(Page page, Problem problem) {
        page.section().entry("Pool", size(problem.pool())).entry("Settings", settings(problem));
    }

    static List<String> settings(Problem problem) {
        return ProblemSettings.describe(problem, Set.of());
    }

    static void problemAtAnyMu(Page page, Problem problem) {
        page.section().entry("Pool", size(problem.pool())).entry("Settings", settingsButMu(problem));
    }

    /** The pool's size and the settings, for a report's heading. */
    static List<String> facts(Problem problem) {
        List<String> facts = factsAtAnyMu(problem);
        facts.add(1, "mu " + Figures.exact(problem.objective().mu()));
        return facts;
    }

    static List<String> factsAtAnyMu(Problem problem) {
        List<String> facts = new ArrayList<>(List.of(size(problem.pool())));
        facts.addAll(settingsButMu(problem));
        return facts;
    }

    private static List<String> settingsButMu(Problem problem) {
        return ProblemSettings.describe(problem, Set.of(Setting.MU));
    }

    /** The options that differ from their defaults. */
    static void search(Page page, SolveOptions options) {
        List<String> lines = new ArrayList<>();
        options.timeLimit().ifPresent(limit -> lines.add("for at most " + Figures.seconds(limit)));
        if (options.gap() > 0) {
            lines.add("to a gap of " + Figures.percent(options.gap()));
        }
        if (options.allLanes()) {
            lines.add("on all lanes");
        }
        options.solverOptions().forEach((key, value) -> lines.add("with " + key + "=" + value));
        page.entry("Search", lines);
    }

    static void costs(Page page, Problem problem, Verdict verdict) {
        page.section()
                .figure("Objective", Figures.cost(verdict.objective()), "")
                .figure("  transport", Figures.cost(verdict.transportCost()), "pallet-km");
        problem.trucks().ifPresent(trucks -> page.figure("  trucks", Figures.cost(verdict.truckCost()), ""));
        page.figure("  debt penalty", Figures.cost(verdict.debtPenalty()), "");
        if (Double.isFinite(verdict.lowerBound())) {
            String gap = verdict.isFeasible() ? "(gap " + Figures.percent(verdict.gap()) + ")" : "";
            page.figure("Lower bound", Figures.cost(verdict.lowerBound()), gap);
        } else {
            page.figure("Lower bound", "none", "");
        }
    }
}
