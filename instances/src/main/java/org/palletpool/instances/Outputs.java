package org.palletpool.instances;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.atomic.AtomicFile;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.sheet.CsvOutput;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.write.Destination;

/** Writes what is neither a pool nor a plan, with the same care. */
public final class Outputs {
    private Outputs() {}

    /**
     * Refuses a file that {@link #write} would fail on, as far as that shows before long work, and one that would
     * be taken for a pool's table. Writes nothing.
     *
     * @throws InputException if the file cannot be created
     */
    public static void checkWritable(Path file) {
        InputException.run(() -> {
            if (!FileNames.extension(file).equals("html")) {
                new Destination(file).requireNoTable();
            }
            AtomicFile.requireCreatable(file);
        });
    }

    /**
     * Writes under a hidden name and then renames, so that a failure leaves an earlier file whole.
     *
     * @throws InputException if the file cannot be created
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void write(Path file, Consumer<OutputStream> content) {
        checkWritable(file);
        AtomicFile.write(file, content::accept);
    }

    /**
     * Writes a CSV table. A cell is a number or text, and is left empty if it is null or not finite. The stream stays
     * open.
     *
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static void writeCsv(
            List<String> headings,
            List<? extends List<? extends @Nullable Object>> rows,
            CsvStyle style,
            OutputStream out) {
        List<Sheet.Field<Integer>> fields = IntStream.range(0, headings.size())
                .mapToObj(column -> new Sheet.Field<Integer>(
                        headings.get(column),
                        Sheet.Kind.MIXED,
                        row -> cell(rows.get(row).get(column))))
                .toList();
        IoStep.writing(
                "the table",
                () -> CsvOutput.write(
                        new Sheet<>("", () -> IntStream.range(0, rows.size()).boxed(), fields), style.format(), out));
    }

    private static @Nullable Object cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
        }
        return value == null ? null : value.toString();
    }
}
