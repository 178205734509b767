package org.palletpool.benchmarks;

import java.nio.file.Path;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** A pool that is ready for a solver to read. The next sample in the same scratch folder takes its place. */
record Sample(String name, Pool pool, Path folder) {
    static Sample save(PoolKind kind, long seed, Pool pool, Path scratch) {
        Path folder = scratch.resolve("pool");
        Pools.write(pool, folder);
        return new Sample(nameOf(kind, seed, pool), pool, folder);
    }

    static String nameOf(PoolKind kind, long seed, Pool pool) {
        return kind + " with " + pool.size() + " clients and seed " + seed;
    }

    /** The problem that {@code palletpool solve} poses by default. */
    Problem problem() {
        return Problem.of(pool, Objective.linear(Penalty.LINEAR.defaultMu()));
    }
}
