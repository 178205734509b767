package org.palletpool.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.palletpool.instances.internal.AtomicFile;
import org.palletpool.instances.internal.CsvOutput;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.model.internal.Names;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;

/** Reads and writes plans: as JSON with their settings and proof, or as a CSV table of shipments alone. */
public final class Plans {
    private Plans() {}

    /**
     * Writes the result as a JSON document in UTF-8. The stream is flushed, and stays open.
     *
     * @param readTime how long it took to read the pool
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void writeJson(Result result, Duration readTime, OutputStream out) {
        try {
            JsonPlanWriter.write(result, readTime, out);
        } catch (IOException cause) {
            throw AtomicFile.failure("the plan", cause);
        }
    }

    /**
     * Writes a {@code .json} or {@code .csv} file. If the result has no plan, the file has no shipments.
     *
     * @param readTime how long it took to read the pool
     * @throws InputException if the file has another extension
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void write(Result result, Duration readTime, Path file) {
        if (isJson(file)) {
            AtomicFile.write(file, out -> JsonPlanWriter.write(result, readTime, out));
        } else {
            AtomicFile.write(file, out -> CsvOutput.write(PlanSheets.withDistances(result), out));
        }
    }

    /**
     * Refuses a file that {@link #write} would fail on, as far as that shows before a long solve. Writes nothing.
     *
     * @throws InputException if the extension is wrong, or the file cannot be created
     */
    public static void checkWritable(Path file) {
        requireKnownExtension(file);
        AtomicFile.requireCreatable(file);
    }

    /**
     * Reads a {@code .json} or {@code .csv} plan for the given pool. A file of any other name is read as a solver's
     * solution to one of the {@link Exports}: from HiGHS, CBC or SCIP, or as lines of {@code name value}. Whether the
     * plan is any good is for an {@link Audit} to say.
     *
     * <p>If a JSON or CSV plan does not say who goes short in a short pool, it is whoever ends with a deficit.
     *
     * @throws InputException if the file cannot be read, holds no plan, or names a client that the pool lacks
     */
    public static SavedPlan read(Path file, Pool pool) {
        return read(file, pool, () -> new Names(pool));
    }

    /** Like {@link #read(Path, Pool)}, but a solver's solution may also hold the columns of this problem's rules. */
    public static SavedPlan read(Path file, Problem problem) {
        return read(file, problem.pool(), () -> new Names(problem));
    }

    private static SavedPlan read(Path file, Pool pool, Supplier<Names> names) {
        return switch (FileNames.extension(file)) {
            case "json" -> PlanReader.readJson(file, pool);
            case "csv" -> PlanReader.readCsv(file, pool);
            default -> SolutionReader.read(file, names.get());
        };
    }

    private static boolean isJson(Path file) {
        requireKnownExtension(file);
        return FileNames.extension(file).equals("json");
    }

    private static void requireKnownExtension(Path file) {
        if (!List.of("json", "csv").contains(FileNames.extension(file))) {
            throw new InputException(file + ": the name of a plan's file must end in .json or .csv");
        }
    }
}
