package org.palletpool.instances;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.palletpool.instances.internal.atomic.AtomicFile;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.instances.internal.sheet.CsvOutput;
import org.palletpool.model.export.Export;
import org.palletpool.model.internal.naming.Aliases;
import org.palletpool.model.internal.naming.ExportNames;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;

/** Writes problems as files for other solvers. {@link Plans#read} reads the solutions that come back. */
public final class Exports {
    private static final int BUFFER = 1 << 16;

    private Exports() {}

    /**
     * Writes the model as {@code .mps}, {@code .lp}, or {@code .min} or {@code .dimacs}, compressed if {@code .gz}
     * follows, and its {@link #namesFile} beside it. Neither appears before both are complete.
     *
     * @return what was written
     * @throws InputException if the extension is another, or the file cannot be created
     * @throws IllegalArgumentException if the format cannot hold the problem, or the model is too large
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static Export write(Problem problem, Path file) {
        Export.Format format = format(file);
        InputException.run(() -> AtomicFile.requireCreatable(file));
        Export export = Export.of(problem, format);
        IoStep.writing(file.toString(), () -> {
            try (AtomicFile model = new AtomicFile(file);
                    AtomicFile names = new AtomicFile(namesFile(file))) {
                model.draft(out -> writeModel(export, isCompressed(file) ? new GZIPOutputStream(out, BUFFER) : out));
                names.draft(out -> writeNames(
                        new ExportNames(problem.pool(), problem.rules().program()), out));
                names.commit();
                model.commit();
            }
        });
        return export;
    }

    /** The CSV table that maps an export's names back to ids: {@code model.lp.names.csv} for {@code model.lp}. */
    public static Path namesFile(Path export) {
        return export.resolveSibling(export.getFileName() + ".names.csv");
    }

    private static Export.Format format(Path file) {
        return switch (FileNames.extension(isCompressed(file) ? FileNames.withoutExtension(file) : file)) {
            case "mps" -> Export.Format.MPS;
            case "lp" -> Export.Format.LP;
            case "min", "dimacs" -> Export.Format.DIMACS;
            default ->
                throw new InputException(
                        file + ": the name of an export must end in .mps, .lp, .min or .dimacs, and may add .gz");
        };
    }

    private static boolean isCompressed(Path file) {
        return FileNames.extension(file).equals("gz");
    }

    private static void writeModel(Export export, OutputStream out) throws IOException {
        try (Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII), BUFFER)) {
            export.writeTo(text);
        }
    }

    private static void writeNames(ExportNames names, OutputStream out) throws IOException {
        Stream<List<String>> added = Stream.concat(rows("variable", names.variables()), rows("rule", names.rules()));
        Stream<List<String>> rows = Stream.concat(rows("client", names.clients()), added);
        if (names.pool().hasTypes()) {
            CsvOutput.write(
                    List.of("kind", "number", "name", "id", "type"), rows.map(row -> withType(row, names.pool())), out);
        } else {
            CsvOutput.write(List.of("kind", "number", "name", "id"), rows, out);
        }
    }

    /** With the client and the type in place of an account's id. */
    private static List<String> withType(List<String> row, Pool pool) {
        String id = row.get(3);
        List<String> cells = new ArrayList<>(row.subList(0, 3));
        cells.addAll(
                row.get(0).equals("client")
                        ? List.of(
                                AccountSheets.client(pool, pool.indexOf(id)),
                                AccountSheets.type(pool, pool.indexOf(id)))
                        : List.of(id, ""));
        return cells;
    }

    private static Stream<List<String>> rows(String kind, Aliases aliases) {
        List<String> ids = aliases.ids();
        return IntStream.range(0, ids.size())
                .mapToObj(k -> List.of(kind, Integer.toString(k + 1), aliases.of(ids.get(k)), ids.get(k)));
    }
}
