package org.palletpool.solvers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;

/**
 * One problem solved by several backends, with each one's claim held against what the others found. Plans may differ,
 * and so may the objectives of plans that are only claimed to be feasible.
 *
 * <pre>{@code
 * CrossCheck check = CrossCheck.run(problem, Backends.all(), SolveOptions.defaults());
 * List<CrossCheck.Entry> wrong = check.entries(CrossCheck.Outcome.REFUTED);
 * }</pre>
 */
public final class CrossCheck {
    /** What became of a backend. Later releases may add more. */
    public enum Outcome {
        /** What it claimed holds. That may be little, as for a heuristic or a search that a limit stopped. */
        CONFIRMED,
        /** The verifier, or another backend's verified plan, shows that its claim is false. */
        REFUTED,
        /** It threw, gave up, or made a claim that nothing proves or refutes. */
        FAILED,
        /** It lacks an ability, is unavailable, or does not take the model's size or an option. */
        REFUSED,
        /** The thread was interrupted before its turn. */
        CANCELLED
    }

    private final Problem problem;
    private final List<Entry> entries;
    private final OptionalDouble lowerBound;

    private CrossCheck(Problem problem, List<Attempt> attempts) {
        Evidence evidence = new Evidence(attempts);
        this.problem = problem;
        this.entries = attempts.stream().map(evidence::judge).toList();
        this.lowerBound = evidence.lowerBound();
    }

    /**
     * Runs the backends one after another on this thread, each with the whole time limit. Whatever one throws stays in
     * its entry. If the thread is interrupted, this returns what is done and leaves the flag set.
     */
    public static CrossCheck run(Problem problem, List<? extends Backend> backends, SolveOptions options) {
        return new CrossCheck(
                problem,
                backends.stream()
                        .map(backend -> Attempt.of(backend, problem, options))
                        .toList());
    }

    public Problem problem() {
        return problem;
    }

    /** One for each backend, in the order in which they were given. */
    public List<Entry> entries() {
        return entries;
    }

    public List<Entry> entries(Outcome outcome) {
        return entries.stream().filter(entry -> entry.outcome() == outcome).toList();
    }

    /** The highest bound that no verified plan contradicts. With added rules it may be a solver's word. */
    public OptionalDouble lowerBound() {
        return lowerBound;
    }

    /** One backend's part in a cross-check. */
    public static final class Entry {
        private final Attempt attempt;
        private final Outcome outcome;
        private final String explanation;
        private final OptionalDouble gap;

        Entry(Attempt attempt, Outcome outcome, String explanation, OptionalDouble gap) {
            this.attempt = attempt;
            this.outcome = outcome;
            this.explanation = explanation;
            this.gap = gap;
        }

        public String backend() {
            return attempt.backend();
        }

        public Outcome outcome() {
            return outcome;
        }

        /** What the outcome rests on, in a sentence or two. */
        public String explanation() {
            return explanation;
        }

        /** What the backend gives by itself, if its search returned. */
        public Optional<Result> result() {
            return attempt instanceof Attempt.Answered answered ? Optional.of(answered.result()) : Optional.empty();
        }

        /** {@code (objective - lowerBound) / max(1, |objective|)}, with the {@link CrossCheck#lowerBound best bound}. */
        public OptionalDouble gap() {
            return gap;
        }
    }
}
