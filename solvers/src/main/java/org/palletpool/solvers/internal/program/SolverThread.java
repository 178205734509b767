package org.palletpool.solvers.internal.program;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/**
 * A thread of its own for a solver, for the stretches in which it does not listen, such as presolve. If it is still
 * busy a moment after it should have stopped, it is left to finish and clean up by itself.
 */
public final class SolverThread {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long GRACE_MILLIS = 1000;

    private SolverThread() {}

    public static Solution solve(Task task, Supplier<Solution> solver) {
        CompletableFuture<Solution> solution = start(solver);
        await(solution, task.run(), () -> {});
        return join(solution.completeOnTimeout(Solution.stopped(null), GRACE_MILLIS, TimeUnit.MILLISECONDS));
    }

    /** Starts a job on a thread that does not keep Java from exiting. */
    public static <T> CompletableFuture<T> start(Supplier<T> job) {
        Thread caller = Thread.currentThread();
        return CompletableFuture.supplyAsync(job, work -> {
            Thread thread = new Thread(
                    () -> {
                        work.run();
                        LockSupport.unpark(caller);
                    },
                    "palletpool-solver");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Waits until a job is done or the run must stop, and does something now and then meanwhile. */
    public static void await(CompletableFuture<?> job, Run run, Runnable meanwhile) {
        // Parking leaves the interrupt flag as it is.
        while (!job.isDone() && !run.mustStop()) {
            meanwhile.run();
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    /** Waits for a job, and throws what it threw. */
    public static <T> T join(CompletableFuture<T> job) {
        try {
            return job.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
