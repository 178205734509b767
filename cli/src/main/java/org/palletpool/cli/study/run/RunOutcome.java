package org.palletpool.cli.study.run;

import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.cli.terminal.Formatting;

/** How a run ended. */
public enum RunOutcome {
    OPTIMAL,
    INFEASIBLE,
    /** The plan is proved to be within the run's own {@code --gap}. */
    WITHIN_GAP,
    /** The backend ended by itself with a plan that is not proved optimal, as a heuristic does. */
    FEASIBLE,
    TIMEOUT,
    /** A limit among the solver's own options was reached. */
    STOPPED,
    OUT_OF_MEMORY,
    /** The backend does not take the problem, or the pool cannot be read. */
    REFUSED,
    /** The backend gave up, or the verifier did not confirm its claim. */
    FAILED,
    CRASHED;

    public boolean isSolved() {
        return this == OPTIMAL || this == INFEASIBLE || this == WITHIN_GAP;
    }

    public static Optional<RunOutcome> named(String word) {
        return Stream.of(values())
                .filter(outcome -> Formatting.word(outcome).equals(word))
                .findFirst();
    }
}
