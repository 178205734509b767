package org.palletpool.solvers.internal.external;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.palletpool.solvers.Task;

/** A task's gap and time limit, as numbers for a command line. */
public final class SolverLimits {
    /** How long after the time limit a solver may stop that was told {@link #wholeSeconds}. */
    public static final Duration OVERRUN_OF_WHOLE_SECONDS = Duration.ofMillis(1200);

    /** A tenth of what the verifier forgives. */
    private static final BigDecimal LEAST_GAP = new BigDecimal("1e-7");

    /** Three weeks. GLPK counts milliseconds in 32 bits. */
    private static final Duration ENDLESS = Duration.ofSeconds(2_000_000);

    private static final Duration SHORTEST = Duration.ofMillis(1);

    private SolverLimits() {}

    /** A hair below the task's, so that rounding cannot push a plan that meets it beyond. */
    public static BigDecimal gap(Task task) {
        return BigDecimal.valueOf(task.gap()).subtract(LEAST_GAP).max(LEAST_GAP);
    }

    public static BigDecimal seconds(Task task) {
        Duration left = task.run()
                .remaining()
                .filter(time -> time.compareTo(ENDLESS) < 0)
                .orElse(ENDLESS);
        return BigDecimal.valueOf(left.plus(SHORTEST).toMillis(), 3);
    }

    /** Rounded up, so that the solver does not seem to have stopped by a limit of its own. */
    public static BigDecimal wholeSeconds(Task task) {
        return seconds(task).setScale(0, RoundingMode.CEILING);
    }
}
