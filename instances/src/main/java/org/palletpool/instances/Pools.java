package org.palletpool.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.palletpool.instances.internal.AtomicFile;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.model.pool.Pool;

/** Reads and writes pools: a folder of CSV tables, or one JSON file. */
public final class Pools {
    private Pools() {}

    /**
     * Reads a folder with {@code clients.csv} and perhaps {@code debts.csv} and {@code distances.csv}, or a {@code
     * .json} file. What was skipped on the way is among the pool's warnings.
     *
     * @throws InputException if the pool cannot be read, or could be misread
     */
    public static Pool read(Path path) {
        if (Files.isDirectory(path)) {
            return CsvPool.read(path);
        }
        if (!Files.exists(path)) {
            throw new InputException(path + ": no such file or folder");
        }
        if (!isJson(path)) {
            throw new InputException(
                    path + ": this is not a pool; give the folder that holds clients.csv, or a .json file");
        }
        return JsonPool.read(path);
    }

    /**
     * Writes a JSON file if the name ends in {@code .json}, and otherwise a folder of CSV tables, which is created if
     * need be. The tables of an earlier pool in that folder are replaced or removed; other files stay.
     *
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void write(Pool pool, Path path) {
        if (isJson(path)) {
            AtomicFile.write(path, out -> JsonPool.write(pool, out));
        } else {
            new Destination(path).overwritePool(PoolSheets.of(pool));
        }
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
        return PoolCopy.write(pool, path, style);
    }

    private static boolean isJson(Path path) {
        return FileNames.extension(path).equals("json");
    }
}
