package org.palletpool.instances;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.content.JsonSetOffWriter;
import org.palletpool.instances.internal.content.SetOffSheets;
import org.palletpool.instances.internal.locate.OutputChecksums;
import org.palletpool.instances.internal.sheet.CsvOutput;
import org.palletpool.instances.internal.write.Destination;
import org.palletpool.instances.internal.write.ExcelIdWarnings;
import org.palletpool.instances.internal.write.PoolCopy;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.verify.SetOff;

/** Writes set-offs. Every form holds the notices, and the debts that are left as a pool's input. */
public final class SetOffs {
    private SetOffs() {}

    /**
     * Writes a JSON document in UTF-8, with the proof. The stream is flushed, and stays open.
     *
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void writeJson(SetOff setOff, OutputStream out) {
        IoStep.writing("the set-off", () -> JsonSetOffWriter.write(setOff, out));
    }

    /**
     * Writes one table of all debts, each with what it was, what is cancelled and what is left. The stream stays open.
     *
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void writeCsv(SetOff setOff, CsvStyle style, OutputStream out) {
        IoStep.writing(
                "the set-off", () -> CsvOutput.write(SetOffSheets.debtsWithNotices(setOff), style.format(), out));
    }

    /**
     * Writes a {@code .json} or {@code .csv} file as above. An {@code .xlsx} file or a folder gets the notices, and a
     * {@linkplain Pools#writeCopy copy} of the whole pool after the set-off.
     *
     * @return what the user should know about the written tables
     * @throws InputException if the form cannot hold the set-off, or the path cannot be used
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static List<String> write(SetOff setOff, Path path, CsvStyle style) {
        return write(setOff, Scenario.of(setOff.before(), List.of(), period -> new long[0]), path, style);
    }

    /** Like {@link #write(SetOff, Path, CsvStyle)}, but a workbook or folder also keeps the periods of the pool's scenario. */
    public static List<String> write(SetOff setOff, Scenario scenario, Path path, CsvStyle style) {
        Scenario after = scenario.inEveryFuture(one -> Scenario.of(setOff.after(), one.periods(), one::balances));
        checkWritable(path);
        Destination destination = new Destination(path);
        return InputException.call(() -> switch (destination.form()) {
            case JSON -> {
                destination.writeFile(out -> JsonSetOffWriter.write(setOff, out));
                yield List.of();
            }
            case CSV -> {
                destination.writeFile(
                        out -> CsvOutput.write(SetOffSheets.debtsWithNotices(setOff), style.format(), out));
                yield ExcelIdWarnings.warnings(setOff.before(), style.format());
            }
            case XLSX, FOLDER -> PoolCopy.write(after, List.of(SetOffSheets.notices(setOff)), path, style.format());
        });
    }

    /**
     * Refuses a path that {@link #write} would fail on, as far as that shows beforehand. Writes nothing.
     *
     * @throws InputException if the extension is unknown, the path cannot be created, or a folder holds other tables
     */
    public static void checkWritable(Path path) {
        InputException.run(() -> new Destination(path).requireWritable(OutputChecksums.POOL));
    }
}
