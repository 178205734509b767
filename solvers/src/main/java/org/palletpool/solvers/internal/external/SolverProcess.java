package org.palletpool.solvers.internal.external;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.palletpool.model.result.Limit;
import org.palletpool.solvers.Run;

/** A solver's process, with any that it starts itself. It has no input, and its output goes to a file. */
final class SolverProcess {
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final int ENDED_BY_CTRL_C = 130;

    private final Process process;

    /** They are noted before a signal, which may leave them without their parent. */
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

    SolverProcess(List<String> command, File output) throws IOException {
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output)
                .start();
        process.getOutputStream().close();
    }

    /**
     * Waits until the process exits or the run must stop. Returns whether a signal may have cut its work short.
     *
     * @param overrun how long after the time limit the solver's own clock may stop it. Empty if a solver that is
     *     stopped has nothing worth waiting for.
     */
    boolean await(Run run, Optional<Duration> overrun) {
        while (process.isAlive() && !run.mustStop()) {
            exitsWithin(POLL);
        }
        if (!process.isAlive() && process.exitValue() == ENDED_BY_CTRL_C) {
            awaitCtrlC(run);
        }
        boolean interrupted = run.limitReached().equals(Optional.of(Limit.INTERRUPT));
        if (process.isAlive() && overrun.isPresent() && (interrupted || !exitsWithin(overrun.get()))) {
            interrupted = true;
            interrupt();
            exitsWithin(GRACE);
        }
        return interrupted;
    }

    /** A terminal sends Ctrl-C to the solver too, which may be gone before Java has heard of it. */
    private static void awaitCtrlC(Run run) {
        for (long polls = GRACE.dividedBy(POLL); polls > 0 && !run.mustStop(); polls--) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** Leaves the thread's interrupt flag set, if it is. */
    boolean exitsWithin(Duration time) {
        boolean interrupted = Thread.interrupted();
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException meanwhile) {
            interrupted = true;
            return !process.isAlive();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** On SIGINT most solvers write their best solution. Java cannot send that signal itself. */
    private void interrupt() {
        process.descendants().forEach(descendants::add);
        Optional<String> kill = new Executable("kill").find();
        if (kill.isEmpty() || !process.isAlive()) {
            return;
        }
        List<String> command = new ArrayList<>(List.of(kill.get(), "-s", "INT", Long.toString(process.pid())));
        descendants.forEach(descendant -> command.add(Long.toString(descendant.pid())));
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start();
        } catch (IOException cannotSignal) {
            // The solver is then ended without its solution.
        }
    }

    /** Ends whatever still runs, and returns the exit status. Any thread may call it. */
    int end() {
        if (process.isAlive()) {
            process.descendants().forEach(descendants::add);
            process.destroyForcibly();
        }
        descendants.forEach(ProcessHandle::destroyForcibly);
        return exitsWithin(GRACE) ? process.exitValue() : -1;
    }
}
