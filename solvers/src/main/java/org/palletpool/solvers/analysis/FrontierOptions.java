package org.palletpool.solvers.analysis;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How far to trace a {@link Frontier}. Options are immutable. To stop early, interrupt the thread. */
public final class FrontierOptions {
    /** The points found so far, and the {@link Frontier#gap} that they leave. */
    public record Progress(int points, double gap) {}

    final OptionalInt mostPoints;
    final @Nullable Duration timeLimit;
    final Consumer<Progress> listener;

    private FrontierOptions(OptionalInt mostPoints, @Nullable Duration timeLimit, Consumer<Progress> listener) {
        this.mostPoints = mostPoints;
        this.timeLimit = timeLimit;
        this.listener = listener;
    }

    /** Every breakpoint under the linear penalty, and 25 points under any other. */
    public static FrontierOptions defaults() {
        return new FrontierOptions(OptionalInt.empty(), null, progress -> {});
    }

    /** Stops at this many points. The curve's two ends count. */
    public FrontierOptions withMostPoints(int points) {
        if (points < 2) {
            throw new IllegalArgumentException("a curve needs at least 2 points, not " + points);
        }
        return new FrontierOptions(OptionalInt.of(points), timeLimit, listener);
    }

    /** For all solves together. */
    public FrontierOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit " + limit + " is negative");
        }
        return new FrontierOptions(mostPoints, limit, listener);
    }

    /** The listener is called on the tracing thread, before each refinement. */
    public FrontierOptions withProgressListener(Consumer<Progress> listener) {
        return new FrontierOptions(mostPoints, timeLimit, listener);
    }
}
