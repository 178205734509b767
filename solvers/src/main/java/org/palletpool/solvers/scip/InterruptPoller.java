package org.palletpool.solvers.scip;

import org.palletpool.solvers.Run;

/** A thread that interrupts SCIP once the run must stop, and repeats that, since SCIP clears the request as it starts. */
final class InterruptPoller implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private final Run run;
    private final Runnable interrupt;
    private boolean closed;

    InterruptPoller(Run run, Runnable interrupt) {
        this.run = run;
        this.interrupt = interrupt;
        Thread thread = new Thread(this::poll, "palletpool-scip-interrupt");
        thread.setDaemon(true);
        thread.start();
    }

    private synchronized void poll() {
        try {
            while (!closed) {
                if (run.mustStop()) {
                    interrupt.run();
                }
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Once this returns, the solver is not touched again, and may be freed. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
