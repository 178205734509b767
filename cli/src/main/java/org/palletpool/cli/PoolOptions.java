package org.palletpool.cli;

import java.nio.file.Path;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import picocli.CommandLine.Parameters;

/** Where the pool is, and how its files are read. */
@SuppressWarnings("NullAway.Init") // picocli sets what is required
final class PoolOptions {
    @Parameters(index = "0", paramLabel = "POOL", description = "A folder of CSV tables, or a .json file.")
    private Path path;

    Path path() {
        return path;
    }

    Pool read() {
        return Pools.read(path);
    }
}
