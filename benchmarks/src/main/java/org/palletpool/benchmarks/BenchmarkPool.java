package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.palletpool.cli.study.measure.ScratchFolder;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;

/** A generated pool, saved for a solver to read. The next one in the same scratch folder takes its place. */
record BenchmarkPool(String name, Path folder) {
    static BenchmarkPool save(PoolKind kind, long seed, Pool pool, Path scratch) throws IOException {
        Path folder = scratch.resolve("pool");
        if (Files.exists(folder)) {
            ScratchFolder.delete(folder);
        }
        Pools.write(pool, folder);
        if (kind.hasTable()) {
            RoadMatrix.write(pool, seed, folder);
        }
        if (kind == PoolKind.ROADS) {
            RoadMatrix.removeCoordinates(pool, folder);
        }
        return new BenchmarkPool(kind + " with " + pool.size() + " clients and seed " + seed, folder);
    }
}
