package org.palletpool.solvers;

import java.time.Duration;
import java.util.Optional;
import org.palletpool.model.result.Limit;

/** One solve as its backend sees it: the options, the clock, and the way to report progress. */
public final class Run {
    private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);

    private final SolveOptions options;
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private volatile boolean interrupted;
    private volatile boolean stoppedBySolver;
    private Duration nextReport = Duration.ZERO;

    Run(SolveOptions options) {
        this.options = options;
    }

    public SolveOptions options() {
        return options;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** What is left of the time limit, if there is one. */
    public Optional<Duration> remaining() {
        return options.timeLimit()
                .map(limit -> limit.minus(elapsed()))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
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
        Duration elapsed = elapsed();
        if (elapsed.compareTo(nextReport) >= 0) {
            nextReport = elapsed.plus(REPORT_INTERVAL);
            options.listener().accept(new Progress(elapsed, round, lanes, iterations));
        }
    }
}
