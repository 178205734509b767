package org.palletpool.cli.study.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.cli.study.grid.StudyInstance;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.terminal.Formatting;

/** Runs of one instance that cannot all be right: one's plan is cheaper than the others' optimum, or they say there is none. */
record Disagreement(FinishedRun cheapest, List<FinishedRun> contradicted) {
    /** The verifier's relative tolerance for objectives. */
    private static final double TOLERANCE = 1e-6;

    static Optional<Disagreement> among(List<FinishedRun> runs) {
        return runs.stream()
                .filter(run -> Double.isFinite(run.objective()))
                .min(Comparator.comparingDouble(FinishedRun::objective))
                .map(cheapest -> new Disagreement(
                        cheapest,
                        runs.stream()
                                .filter(run -> rulesOut(run, cheapest.objective()))
                                .toList()))
                .filter(found -> !found.contradicted().isEmpty());
    }

    /** Goes by the plan's status, which holds even if the run passed a cap. */
    private static boolean rulesOut(FinishedRun run, double objective) {
        return switch (run.result().text(RunField.STATUS)) {
            case "optimal" -> run.objective() - objective > TOLERANCE * Math.max(1, Math.abs(run.objective()));
            case "infeasible" -> true;
            default -> false;
        };
    }

    StudyInstance instance() {
        return cheapest.planned().instance();
    }

    Stream<FinishedRun> runs() {
        return Stream.concat(Stream.of(cheapest), contradicted.stream());
    }

    String explanation() {
        String claims = contradicted.stream()
                .map(run -> run.planned().backend().name()
                        + (Double.isFinite(run.objective())
                                ? " calls " + Formatting.cost(run.objective()) + " optimal"
                                : " calls it infeasible"))
                .distinct()
                .collect(Collectors.joining(" and "));
        return "On " + instance().name() + ", " + cheapest.planned().backend().name() + " has a plan for "
                + Formatting.cost(cheapest.objective()) + ", but " + claims + ".";
    }
}
