package org.palletpool.instances;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.palletpool.instances.internal.atomic.FolderSnapshot;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.content.JsonPlanWriter;
import org.palletpool.instances.internal.content.PlanSheets;
import org.palletpool.instances.internal.content.PlanTables;
import org.palletpool.instances.internal.content.PoolSheets;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.locate.OutputChecksums;
import org.palletpool.instances.internal.locate.TableNames;
import org.palletpool.instances.internal.plan.PlanReader;
import org.palletpool.instances.internal.plan.SolutionReader;
import org.palletpool.instances.internal.plan.StatedPlan;
import org.palletpool.instances.internal.schema.ShipmentColumn;
import org.palletpool.instances.internal.sheet.CsvFormat;
import org.palletpool.instances.internal.sheet.CsvOutput;
import org.palletpool.instances.internal.sheet.XlsxOutput;
import org.palletpool.instances.internal.write.Destination;
import org.palletpool.instances.internal.write.Destination.Form;
import org.palletpool.instances.internal.write.ExcelIdWarnings;
import org.palletpool.model.internal.naming.ExportNames;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;

/**
 * Reads and writes plans: as JSON with their settings and proof, as a CSV table of shipments alone, or as a workbook or
 * folder of tables that is also the {@linkplain org.palletpool.model.problem.NextPeriod next period's pool}.
 */
public final class Plans {
    private Plans() {}

    /**
     * Writes the result as a JSON document in UTF-8. The stream is flushed, and stays open.
     *
     * @param readTime how long it took to read the pool
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void writeJson(Result result, Duration readTime, OutputStream out) {
        IoStep.writing("the plan", () -> JsonPlanWriter.write(result, readTime, out));
    }

    /** Like {@link #write(Result, Duration, Path, CsvStyle)}, with plain CSV. */
    public static void write(Result result, Duration readTime, Path path) {
        write(result, readTime, path, CsvStyle.PLAIN);
    }

    /**
     * Writes a {@code .json}, {@code .csv} or {@code .xlsx} file, or a folder of CSV tables. A folder may hold no tables
     * but those of an earlier plan, unedited. If the result has no plan, a JSON or CSV file has no shipments, and the
     * other forms are refused.
     *
     * @param readTime how long it took to read the pool
     * @return what the user should know about the written plan
     * @throws InputException if the form cannot hold the result, or the path cannot be used
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static List<String> write(Result result, Duration readTime, Path path, CsvStyle style) {
        return InputException.call(() -> writeAnyForm(result, readTime, path, style.format()));
    }

    private static List<String> writeAnyForm(Result result, Duration readTime, Path path, CsvFormat format) {
        Destination destination = new Destination(path);
        Form form = destination.form();
        List<String> warnings = new ArrayList<>();
        switch (form) {
            case JSON -> destination.writeFile(out -> JsonPlanWriter.write(result, readTime, out));
            case CSV ->
                destination.writeFile(
                        out -> CsvOutput.write(PlanSheets.of(result).shipments(ShipmentColumn.In.CSV), format, out));
            case XLSX -> destination.writeFile(out -> XlsxOutput.write(PlanTables.of(result, warnings::add), out));
            case FOLDER ->
                destination.attempt(() ->
                        destination.writeFolder(PlanTables.of(result, warnings::add), format, OutputChecksums.PLAN));
        }
        if (form == Form.CSV || form == Form.FOLDER) {
            warnings.addAll(ExcelIdWarnings.warnings(result.problem().pool(), format));
        }
        return List.copyOf(warnings);
    }

    /**
     * Refuses a path that {@link #write} would fail on, as far as that shows before a long solve, and a file that is
     * named like a pool's table. Writes nothing.
     *
     * @throws InputException if the extension is unknown, the path cannot be created, or a folder holds other tables
     */
    public static void checkWritable(Path path) {
        InputException.run(() -> new Destination(path).requireWritable(OutputChecksums.PLAN));
    }

    /** Like {@link #checkWritable(Path)}, but also refuses a workbook if the pool has too many rows for one. */
    public static void checkWritable(Path path, Pool pool) {
        InputException.run(() -> {
            checkWritable(path);
            Destination destination = new Destination(path);
            if (destination.form() == Form.XLSX) {
                destination.attempt(() -> PoolSheets.of(pool).forEach(XlsxOutput::requireFit));
            }
        });
    }

    /**
     * Reads a plan for the given pool: a {@code .json}, {@code .csv} or {@code .tsv} file, a
     * workbook or a folder. A file of any other name is read as a solver's
     * solution to one of the {@link Exports}: from HiGHS, CBC or SCIP, or as lines of {@code name value}. Whether the
     * plan is any good is for an {@link Audit} to say.
     *
     * <p>If a plan does not say who goes short in a short pool, it is whoever ends with a deficit.
     *
     * @throws InputException if the file cannot be read, holds no plan, or names a client that the pool lacks
     */
    public static SavedPlan read(Path file, Pool pool) {
        return read(file, pool, ReadOptions.defaults());
    }

    /** Like {@link #read(Path, Pool)}, with the options' decimal mark and encoding. */
    public static SavedPlan read(Path file, Pool pool, ReadOptions options) {
        return read(
                file,
                pool,
                options,
                () -> new ExportNames(
                        pool, Problem.of(pool, Objective.linear(0)).rules().program()));
    }

    /** Like {@link #read(Path, Pool)}, but a solver's solution may also hold the columns of this problem's rules. */
    public static SavedPlan read(Path file, Problem problem) {
        return read(
                file,
                problem.pool(),
                ReadOptions.defaults(),
                () -> new ExportNames(problem.pool(), problem.rules().program()));
    }

    private static SavedPlan read(Path path, Pool pool, ReadOptions options, Supplier<ExportNames> names) {
        return new SavedPlan(InputException.call(() -> readAnyForm(path, pool, options, names)));
    }

    private static StatedPlan readAnyForm(Path path, Pool pool, ReadOptions options, Supplier<ExportNames> names) {
        if (Files.isDirectory(path)
                || FileNames.isWorkbook(path)
                || List.of("csv", "tsv").contains(FileNames.extension(path))) {
            return FolderSnapshot.read(
                    path, TableNames.CLIENTS_FILE, () -> PlanReader.readTable(path, pool, options.ofPlan()));
        }
        return JsonPool.isOne(path)
                ? PlanReader.readJson(path, pool, options.ofPlan())
                : SolutionReader.read(path, names.get());
    }
}
