package org.palletpool.instances;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.palletpool.instances.internal.atomic.AtomicFile;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.instances.internal.sheet.CsvOutput;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.export.Export;
import org.palletpool.model.formulation.ScheduleFormulation;
import org.palletpool.model.internal.naming.Aliases;
import org.palletpool.model.internal.naming.ExportNames;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;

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
        return write(
                Export.of(problem, format),
                file,
                problem.pool(),
                () -> names(new ExportNames(problem.pool(), problem.rules().program())));
    }

    /**
     * Like {@link #write(Problem, Path)}, as MPS or LP. Columns and rows are numbered, and the names file says what each stands for.
     */
    public static Export write(ScheduleProblem problem, Path file) {
        Export.Format format = format(file);
        InputException.run(() -> AtomicFile.requireCreatable(file));
        Program program = ScheduleFormulation.of(problem).program();
        return write(Export.of(program, format), file, problem.tree().pool(), () -> names(problem.tree(), program));
    }

    private static Export write(Export export, Path file, Pool pool, Supplier<Stream<List<String>>> rows) {
        IoStep.writing(file.toString(), () -> {
            try (AtomicFile model = new AtomicFile(file);
                    AtomicFile names = new AtomicFile(namesFile(file))) {
                model.draft(out -> writeModel(export, isCompressed(file) ? new GZIPOutputStream(out, BUFFER) : out));
                names.draft(out -> writeNames(rows.get(), pool, out));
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

    private static void writeNames(Stream<List<String>> rows, Pool pool, OutputStream out) throws IOException {
        if (pool.hasTypes()) {
            CsvOutput.write(List.of("kind", "number", "name", "id", "type"), rows.map(row -> withType(row, pool)), out);
        } else {
            CsvOutput.write(List.of("kind", "number", "name", "id"), rows, out);
        }
    }

    /** With the client and the type in place of an account's id. */
    private static List<String> withType(List<String> row, Pool pool) {
        if (!row.get(0).equals("client")) {
            return Stream.concat(row.stream(), Stream.of("")).toList();
        }
        int account = pool.indexOf(row.get(3));
        return List.of(
                row.get(0),
                row.get(1),
                row.get(2),
                AccountSheets.client(pool, account),
                AccountSheets.type(pool, account));
    }

    private static Stream<List<String>> names(ExportNames names) {
        Stream<List<String>> added = Stream.concat(rows("variable", names.variables()), rows("rule", names.rules()));
        return Stream.concat(rows("client", names.clients()), added);
    }

    /** The indexes in a label are the numbers of nodes and clients. */
    private static Stream<List<String>> names(ScenarioTree tree, Program program) {
        return Stream.of(
                        numbered("node", tree.nodes().size(), "", tree::describe),
                        numbered("client", tree.pool().size(), "", client -> tree.pool()
                                .client(client)
                                .id()),
                        numbered("column", program.columns(), "c", column -> program.label(column)
                                .toString()),
                        numbered("row", program.rows(), "r", row -> program.rowLabel(row)
                                .toString()))
                .flatMap(rows -> rows);
    }

    private static Stream<List<String>> numbered(String kind, int count, String prefix, IntFunction<String> meaning) {
        return IntStream.range(0, count)
                .mapToObj(k -> List.of(kind, Integer.toString(k), prefix + k, meaning.apply(k)));
    }

    private static Stream<List<String>> rows(String kind, Aliases aliases) {
        List<String> ids = aliases.ids();
        return IntStream.range(0, ids.size())
                .mapToObj(k -> List.of(kind, Integer.toString(k + 1), aliases.of(ids.get(k)), ids.get(k)));
    }
}
