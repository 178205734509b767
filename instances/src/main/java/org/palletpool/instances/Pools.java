package org.palletpool.instances;

import java.nio.file.Path;
import java.util.List;
import org.palletpool.instances.internal.atomic.AtomicFile;
import org.palletpool.instances.internal.content.PoolSheets;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.pool.PoolReader;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.write.Destination;
import org.palletpool.instances.internal.write.PoolCopy;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** Reads and writes pools: a folder of CSV tables, a workbook, or one JSON file. */
public final class Pools {
    private Pools() {}

    /**
     * Reads a folder of tables, an {@code .xlsx} workbook, a {@code .json} file, or a CSV file of clients. What was
     * merged, skipped or guessed on the way is among the pool's warnings.
     *
     * @throws InputException if the pool cannot be read, or could be misread
     */
    public static Pool read(Path path) {
        return read(path, ReadOptions.defaults());
    }

    /** Like {@link #read(Path)}, for files that do not say everything themselves. */
    public static Pool read(Path path, ReadOptions options) {
        return InputException.call(() ->
                PoolReader.read(path, TableKind.OF_A_POOL, options.ofPool()).pool());
    }

    /**
     * Like {@link #read(Path, ReadOptions)}, together with the pool's {@code periods} table. Without one, the scenario
     * has no periods.
     */
    public static Scenario readScenario(Path path, ReadOptions options) {
        return InputException.call(() -> PoolReader.read(path, TableKind.OF_A_SCENARIO, options.ofPool()));
    }

    /**
     * Writes a JSON file if the name ends in {@code .json}, and otherwise a folder of CSV tables, which is created if
     * need be. The tables of an earlier pool in that folder are replaced or removed; other files stay.
     *
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void write(Pool pool, Path path) {
        InputException.run(() -> {
            if (JsonPool.isOne(path)) {
                AtomicFile.write(path, out -> JsonPool.write(PoolSheets.of(pool), out));
            } else {
                new Destination(path).overwritePool(PoolSheets.of(pool));
            }
        });
    }

    /**
     * Writes a {@code .json} or {@code .xlsx} file or a folder of CSV tables, and keeps it only if it reads back as the
     * same pool. A folder may hold no tables but those of an earlier copy, unedited.
     *
     * @return what the user should know about the copy
     * @throws InputException if the form cannot hold the pool, or the path cannot be used
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static List<String> writeCopy(Pool pool, Path path, CsvStyle style) {
        return InputException.call(() -> PoolCopy.write(pool, List.of(), path, style.format()));
    }

    /** Like {@link #writeCopy(Pool, Path, CsvStyle)}, with a {@code periods} table if the scenario has any. */
    public static List<String> writeCopy(Scenario scenario, Path path, CsvStyle style) {
        return InputException.call(() -> PoolCopy.write(scenario, List.of(), path, style.format()));
    }
}
