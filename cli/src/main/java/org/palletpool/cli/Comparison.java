package org.palletpool.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.CrossCheck;
import org.palletpool.solvers.CrossCheck.Entry;
import org.palletpool.solvers.CrossCheck.Outcome;

/**
 * What a cross-check means for the user.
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
        return infeasibility().isPresent() ? Conclusion.INFEASIBLE : Conclusion.AGREED;
    }

    String explanation() {
        return switch (conclusion()) {
            case DISAGREED -> blame("Refuted", check.entries(Outcome.REFUTED));
            case FAILED -> blame("Failed", check.entries(Outcome.FAILED));
            case REFUSED -> blame("Refused", check.entries(Outcome.REFUSED));
            case STOPPED -> "Not finished: " + names(unfinished()) + ". No claim so far is refuted.";
            case INFEASIBLE -> infeasibility().orElseThrow().explanation();
            case AGREED -> agreement();
        };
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
        if (confirmed.size() == 1) {
            return "Only " + names(confirmed) + " ran, and the verifier confirms its claim.";
        }
        long optimal =
                results().filter(result -> result.status() == Status.OPTIMAL).count();
        return "The claims of all " + confirmed.size() + " backends that ran hold, and " + optimal + " of them proved"
                + " the optimum.";
    }

    private boolean has(Outcome outcome) {
        return !check.entries(outcome).isEmpty();
    }

    private List<Entry> unfinished() {
        return check.entries().stream().filter(Comparison::isUnfinished).toList();
    }

    private Optional<Result> infeasibility() {
        return results().filter(result -> result.status() == Status.INFEASIBLE).findFirst();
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
