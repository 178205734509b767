package org.palletpool.instances;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.content.PlanTables;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.locate.OutputChecksums;
import org.palletpool.instances.internal.schedule.JsonScheduleWriter;
import org.palletpool.instances.internal.schedule.ScheduleSheets;
import org.palletpool.instances.internal.schedule.StatedSchedule;
import org.palletpool.instances.internal.sheet.CsvOutput;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.XlsxOutput;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.write.Destination;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.result.ScheduleOutcome;
import org.palletpool.model.result.ScheduleResult;

/**
 * Reads and writes schedules: as JSON with their settings and proof, as a CSV table of all shipments, or as a workbook or folder.
 * That is the first period's as {@link Plans} writes it, with the whole schedule in further tables.
 */
public final class Schedules {
    private Schedules() {}

    /**
     * Writes a JSON document in UTF-8. The stream is flushed, and stays open.
     *
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void writeJson(ScheduleOutcome outcome, OutputStream out) {
        IoStep.writing("the schedule", () -> JsonScheduleWriter.write(outcome, out));
    }

    /**
     * Writes a {@code .json}, {@code .csv} or {@code .xlsx} file, or a folder of CSV tables.
     *
     * @return what the user should know about the written schedule
     * @throws InputException if the form cannot hold the result, or the path cannot be used
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static List<String> write(ScheduleOutcome outcome, Path path, CsvStyle style) {
        List<String> warnings = new ArrayList<>();
        ScheduleResult result = outcome.result();
        InputException.run(() -> {
            Destination destination = new Destination(path);
            switch (destination.form()) {
                case JSON -> destination.writeFile(out -> JsonScheduleWriter.write(outcome, out));
                case CSV ->
                    destination.writeFile(out -> CsvOutput.write(sheets(result).shipments(), style.format(), out));
                case XLSX -> destination.writeFile(out -> XlsxOutput.write(tables(result, warnings), out));
                case FOLDER ->
                    destination.attempt(() ->
                            destination.writeFolder(tables(result, warnings), style.format(), OutputChecksums.PLAN));
            }
        });
        return List.copyOf(warnings);
    }

    private static ScheduleSheets sheets(ScheduleResult result) {
        return new ScheduleSheets(result.verdict()
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no schedule to write. " + result.explanation())));
    }

    private static List<Sheet<?>> tables(ScheduleResult result, List<String> warnings) {
        List<Sheet<?>> tables = new ArrayList<>();
        result.firstPeriod()
                .ifPresentOrElse(
                        first -> tables.addAll(PlanTables.of(first, warnings::add)),
                        () -> warnings.add(
                                "The scenarios differ from the start, so the tables hold no plan for the first period."));
        tables.addAll(sheets(result).all());
        return tables;
    }

    /**
     * Whether a path is a JSON file that says it is a schedule.
     *
     * @throws InputException if it is named like a JSON file, but cannot be read as one
     */
    public static boolean isOne(Path path, ReadOptions options) {
        ReadContext context = new ReadContext(options.ofPlan());
        return JsonPool.isOne(path)
                && Files.isRegularFile(path)
                && InputException.call(() -> JsonFormat.SCHEDULE.isOf(context.text(path), context.errors()));
    }

    /**
     * Reads a JSON schedule for the given pool.
     *
     * @throws InputException if the file cannot be read, holds no schedule, or names a client that the pool lacks
     */
    public static SavedSchedule read(Path file, Pool pool, ReadOptions options) {
        return new SavedSchedule(InputException.call(() -> new StatedSchedule(file, pool, options.ofPlan())));
    }
}
