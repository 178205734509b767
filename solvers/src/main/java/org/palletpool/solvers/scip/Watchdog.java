package org.palletpool.solvers.scip;

import org.palletpool.solvers.Run;

/** Interrupts a solver once its run must stop, and again and again, since SCIP clears the request as it starts. */
final class Watchdog implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private final Run run;
    private final Runnable interrupt;
    private boolean closed;

    Watchdog(Run run, Runnable interrupt) {
        this.run = run;
        this.interrupt = interrupt;
        Thread thread = new Thread(this::watch, "palletpool-scip-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    private synchronized void watch() {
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
