package org.palletpool.solvers;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve, as opposed to what. Options are immutable. To cancel a solve, interrupt its thread. */
public final class SolveOptions {
    private @Nullable Duration timeLimit;
    private Consumer<Progress> listener = progress -> {};

    private SolveOptions() {}

    /** No limit and no listener. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    /** Stops the search after this time. Finishing and verifying the best plan so far takes a moment more. */
    public SolveOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit " + limit + " is negative");
        }
        return changed(options -> options.timeLimit = limit);
    }

    /** The listener is called on the solving thread, up to ten times a second. */
    public SolveOptions withProgressListener(Consumer<Progress> listener) {
        return changed(options -> options.listener = listener);
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    Consumer<Progress> listener() {
        return listener;
    }

    private SolveOptions changed(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.timeLimit = timeLimit;
        copy.listener = listener;
        change.accept(copy);
        return copy;
    }
}
