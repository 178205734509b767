package org.palletpool.cli.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.cli.output.LowerBound;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.CrossCheck;
import org.palletpool.solvers.CrossCheck.Entry;
import org.palletpool.solvers.CrossCheck.Outcome;

/**
 * A cross-check of several backends, with the conclusion that the user is told.
 *
 * @param needsEveryBackend whether the user named the backends, so that a refusal is an error
 */
record Comparison(CrossCheck check, boolean needsEveryBackend) {
    /** The first that applies is the conclusion. */
    enum Conclusion {
        DISAGREED(ExitStatus.CHECK_FAILED),
        FAILED(ExitStatus.CHECK_FAILED),
        REFUSED(ExitStatus.BAD_INPUT),
        STOPPED(ExitStatus.STOPPED),
        INFEASIBLE(ExitStatus.INFEASIBLE),
        FEASIBLE(ExitStatus.DONE),
        AGREED(ExitStatus.DONE);

        private final int exitStatus;

        Conclusion(int exitStatus) {
            this.exitStatus = exitStatus;
        }

        int exitStatus() {
            return exitStatus;
        }
    }

    Conclusion conclusion() {
        if (has(Outcome.REFUTED)) {
            return Conclusion.DISAGREED;
        }
        if (has(Outcome.FAILED)) {
            return Conclusion.FAILED;
        }
        boolean allRefused = check.entries(Outcome.REFUSED).equals(check.entries());
        if (allRefused || (needsEveryBackend && has(Outcome.REFUSED))) {
            return Conclusion.REFUSED;
        }
        if (!unfinished().isEmpty()) {
            return Conclusion.STOPPED;
        }
        if (infeasibility().isPresent()) {
            return Conclusion.INFEASIBLE;
        }
        return results().anyMatch(Comparison::isOptimal) ? Conclusion.AGREED : Conclusion.FEASIBLE;
    }

    String explanation() {
        return switch (conclusion()) {
            case DISAGREED -> blame("Refuted", check.entries(Outcome.REFUTED));
            case FAILED -> blame("Failed", check.entries(Outcome.FAILED));
            case REFUSED -> blame("Refused", check.entries(Outcome.REFUSED));
            case STOPPED -> "Not finished: " + names(unfinished()) + ". No claim so far is refuted.";
            case INFEASIBLE -> infeasibility().orElseThrow().explanation();
            case FEASIBLE -> feasibility();
            case AGREED -> agreement();
        };
    }

    Optional<LowerBound> lowerBound() {
        return LowerBound.of(check);
    }

    /** Whether the verifier has proved a backend's plan optimal. */
    boolean provesOptimum() {
        return results().anyMatch(Comparison::isProvedOptimal);
    }

    boolean provesInfeasibility() {
        return infeasibility().flatMap(Result::bottleneck).isPresent();
    }

    static boolean isOptimalOnSolversWord(Result result) {
        return isOptimal(result) && result.verdict().orElseThrow().isBoundFromSolver();
    }

    private static boolean isProvedOptimal(Result result) {
        return isOptimal(result) && !isOptimalOnSolversWord(result);
    }

    private static boolean isOptimal(Result result) {
        return result.status() == Status.OPTIMAL;
    }

    /** The warnings of the first plan: those of its ties would only differ in detail. */
    List<String> warnings() {
        return results()
                .filter(result -> result.plan().isPresent())
                .findFirst()
                .or(() -> results().findFirst())
                .map(Result::warnings)
                .orElse(List.of());
    }

    static boolean isUnfinished(Entry entry) {
        return entry.outcome() == Outcome.CANCELLED
                || entry.result().flatMap(Result::limit).isPresent();
    }

    private String agreement() {
        List<Entry> confirmed = check.entries(Outcome.CONFIRMED);
        if (!provesOptimum()) {
            List<Entry> claimants = confirmed.stream()
                    .filter(entry ->
                            entry.result().filter(Comparison::isOptimal).isPresent())
                    .toList();
            return checkedPlans(confirmed) + " That " + Formatting.cost(objective(claimants.get(0)))
                    + " is the optimum is only the word of " + names(claimants) + ": no prices prove it.";
        }
        if (confirmed.size() == 1) {
            return "Only " + names(confirmed) + " ran, and the verifier confirms its claim.";
        }
        long proved = results().filter(Comparison::isProvedOptimal).count();
        return "The claims of all " + confirmed.size() + " backends that ran hold, and " + proved + " of them proved"
                + " the optimum.";
    }

    private String feasibility() {
        List<Entry> confirmed = check.entries(Outcome.CONFIRMED);
        Entry cheapest = confirmed.stream()
                .min(Comparator.comparingDouble(Comparison::objective))
                .orElseThrow();
        double cost = objective(cheapest);
        String distance = lowerBound()
                .map(bound -> (bound.reaches(cost)
                                ? ", which meets the lower bound"
                                : ", and the optimum lies between that and " + Formatting.cost(bound.value()))
                        + (bound.isFromSolver() ? ", on a solver's word." : "."))
                .orElse(", and nothing shows how far that is from the optimum.");
        return checkedPlans(confirmed) + " No backend claims the optimum. "
                + (confirmed.size() == 1 ? "The plan" : "The cheapest plan, that of " + cheapest.backend() + ",")
                + " costs " + Formatting.cost(cost) + distance;
    }

    private static String checkedPlans(List<Entry> confirmed) {
        return confirmed.size() == 1
                ? "Only " + names(confirmed) + " ran, and its plan is feasible."
                : confirmed.size() + " backends ran, and their plans are feasible.";
    }

    private static double objective(Entry entry) {
        return entry.result().flatMap(Result::verdict).map(Verdict::objective).orElse(Double.POSITIVE_INFINITY);
    }

    private boolean has(Outcome outcome) {
        return !check.entries(outcome).isEmpty();
    }

    private List<Entry> unfinished() {
        return check.entries().stream().filter(Comparison::isUnfinished).toList();
    }

    /** One with a proof, if there is any. */
    private Optional<Result> infeasibility() {
        return results()
                .filter(result -> result.status() == Status.INFEASIBLE)
                .min(Comparator.comparing(result -> result.bottleneck().isEmpty()));
    }

    private Stream<Result> results() {
        return check.entries().stream().flatMap(entry -> entry.result().stream());
    }

    private static String blame(String label, List<Entry> entries) {
        return label + ": " + names(entries) + ". "
                + entries.stream().map(Entry::explanation).collect(Collectors.joining(" "));
    }

    private static String names(List<Entry> entries) {
        return entries.stream().map(Entry::backend).collect(Collectors.joining(", "));
    }
}
