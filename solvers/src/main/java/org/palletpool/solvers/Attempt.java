package org.palletpool.solvers;

import java.util.Optional;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.CrossCheck.Outcome;

/** One backend's turn in a cross-check, before it is held against the others. */
sealed interface Attempt {
    String backend();

    /** Keeps the claim beside the result, which shows only as much of it as the verifier confirms. */
    record Answered(String backend, Claim claim, Result result) implements Attempt {}

    record Unanswered(String backend, Outcome outcome, String reason) implements Attempt {}

    static Attempt of(Backend backend, Problem problem, SolveOptions options) {
        String name = backend.name();
        if (Thread.currentThread().isInterrupted()) {
            return new Unanswered(name, Outcome.CANCELLED, "The cross-check was interrupted before its turn.");
        }
        try {
            Optional<String> refusal = backend.refusal(problem);
            if (refusal.isPresent()) {
                return refused(name, refusal.get());
            }
            Run run = new Run(options);
            Claim claim = backend.claim(problem, run);
            return new Answered(name, claim, new Result(problem, name, claim, run.elapsed()));
        } catch (UnsupportedProblemException refusal) {
            return refused(name, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | Error failure) {
            // Errors too: a missing class or a full heap is one backend's trouble.
            return new Unanswered(name, Outcome.FAILED, "Backend " + name + " threw " + failure + ".");
        }
    }

    private static Attempt refused(String backend, String reason) {
        String sentence = reason.isEmpty() ? "" : Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".";
        return new Unanswered(backend, Outcome.REFUSED, sentence);
    }
}
