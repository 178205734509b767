package org.palletpool.cli;

import java.io.File;
import java.nio.file.Path;
import org.palletpool.instances.Family;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backends;

/**
 * Reading a large pool leaves a core idle, and the solve after it is half over before the JIT compiler catches up. So
 * that core solves a small made-up pool meanwhile.
 */
final class WarmUp {
    /** About 3,000 clients with their debts. A smaller pool is solved before the warm-up is. */
    private static final long LEAST_BYTES = 200_000;

    private static final long LEAST_HEAP = 200_000_000;
    private static final int CLIENTS = 2500;

    private WarmUp() {}

    static void whileReading(Path pool) {
        Runtime java = Runtime.getRuntime();
        if (java.availableProcessors() > 1 && java.maxMemory() >= LEAST_HEAP && bytes(pool.toFile()) >= LEAST_BYTES) {
            Thread thread = new Thread(WarmUp::solve, "warm-up");
            thread.setDaemon(true);
            // If the heap runs out, the command itself says so.
            thread.setUncaughtExceptionHandler((ended, failure) -> {});
            thread.start();
        }
    }

    private static long bytes(File pool) {
        File[] tables = pool.listFiles();
        long bytes = 0;
        for (File file : tables == null ? new File[] {pool} : tables) {
            bytes += file.length();
        }
        return bytes;
    }

    private static void solve() {
        Backends.named("flow").solve(Problem.of(Family.HUBS.generate(CLIENTS, 1), Objective.linear(50)));
    }
}
