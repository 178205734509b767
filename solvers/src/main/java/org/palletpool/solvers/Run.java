package org.palletpool.solvers;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.SearchEffort;

/** One solve as its backend sees it: the options, the clock, and the way to report progress. */
public final class Run {
    private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);

    private final SolveOptions options;
    private final @Nullable Run whole;
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private volatile boolean interrupted;
    private volatile boolean stoppedBySolver;
    private volatile @Nullable SearchEffort effort;
    private Duration nextReport = Duration.ZERO;

    Run(SolveOptions options) {
        this(options, null);
    }

    private Run(SolveOptions options, @Nullable Run whole) {
        this.options = options;
        this.whole = whole;
    }

    /** A step of this run with options of its own, which starts now. It ends when this run does, or earlier. */
    @Internal
    public Run part(SolveOptions options) {
        return new Run(options, this);
    }

    /** A run of its own with the default options, which no limit of this one ends. An interrupt of this thread does. */
    @Internal
    public Run apart() {
        return new Run(SolveOptions.defaults());
    }

    /** Ends this run as an interrupt would. Any thread may call it. */
    @Internal
    public void stop() {
        interrupted = true;
    }

    public SolveOptions options() {
        return options;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** What is left of the time limit, if there is one. */
    public Optional<Duration> remaining() {
        Optional<Duration> own = options.timeLimit()
                .map(limit -> limit.minus(elapsed()))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
        return whole == null
                ? own
                : Stream.concat(own.stream(), whole.remaining().stream()).min(Comparator.naturalOrder());
    }

    /** Records that the solver stopped by a limit among its own options, unless another has been reached. */
    void stopForSolver() {
        stoppedBySolver = true;
    }

    /** The limit that has been reached, if any. Ask often, from any thread, and stop when there is one. */
    public Optional<Limit> limitReached() {
        // Remembered, so that a solver that was left running still stops after the caller has cleared its flag.
        if (caller.isInterrupted()) {
            interrupted = true;
        }
        if (interrupted) {
            return Optional.of(Limit.INTERRUPT);
        }
        if (whole != null && whole.mustStop()) {
            return whole.limitReached();
        }
        if (remaining().equals(Optional.of(Duration.ZERO))) {
            return Optional.of(Limit.TIME);
        }
        return stoppedBySolver ? Optional.of(Limit.SOLVER) : Optional.empty();
    }

    /** Whether a {@link #limitReached limit has been reached}. */
    public boolean mustStop() {
        return limitReached().isPresent();
    }

    /** Tells the listener, unless it has only just been told. Call it on the solving thread. */
    public void report(int round, long lanes, long iterations) {
        remember(new SearchEffort(round, lanes, iterations));
        Duration elapsed = elapsed();
        if (elapsed.compareTo(nextReport) >= 0) {
            nextReport = elapsed.plus(REPORT_INTERVAL);
            options.listener().accept(new Progress(elapsed, round, lanes, iterations));
        }
    }

    private void remember(SearchEffort latest) {
        effort = latest;
        // A part without the listener works on the side, and does not speak for the whole.
        if (whole != null && whole.options.listener().equals(options.listener())) {
            whole.remember(latest);
        }
    }

    /** The last report, even if the listener was not told of it. */
    Optional<SearchEffort> effort() {
        return Optional.ofNullable(effort);
    }
}
