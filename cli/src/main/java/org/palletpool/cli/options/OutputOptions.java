package org.palletpool.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.CsvStyle;
import picocli.CommandLine.Option;

/** The option for the style of CSV output, and the checks that {@code --out} replaces no input. */
public final class OutputOptions {
    /** As in "Tourenplan", but not in "Routenplaner". */
    private static final Pattern PLAN = Pattern.compile("plan(?!\\p{L})");

    @Option(
            names = "--csv-style",
            paramLabel = "STYLE",
            description = "plain (the default), or german for a German Excel: semicolons and decimal commas.")
    private CsvStyle style = CsvStyle.PLAIN;

    public CsvStyle style() {
        return style;
    }

    /** Refuses a style that would have no effect, and a path that would cost the user an input. */
    public void check(@Nullable Path out, PoolOptions input) throws IOException {
        checkStyle(out);
        protect(input, out);
    }

    public void checkStyle(@Nullable Path out) {
        if (style != CsvStyle.PLAIN && (out == null || hasExtension(out, ".json") || hasExtension(out, ".xlsx"))) {
            throw new UsageException(
                    "--csv-style " + Formatting.word(style) + " has no effect here, since --out names no CSV");
        }
    }

    public static void protect(PoolOptions input, @Nullable Path out) throws IOException {
        if (out != null && mayBeTable(out) && isSame(out.toRealPath().resolveSibling(""), input.path())) {
            throw new UsageException(out + " may be one of the pool's tables; give --out another name");
        }
        for (Path path : input.paths()) {
            if (out != null && isSame(out, path)) {
                throw new UsageException(out + " is the pool itself, or is read with it; give --out another name");
            }
            // A folder's earlier tables are replaced.
            if (out != null
                    && hasExtension(path, ".csv")
                    && Files.isRegularFile(path)
                    && isSame(out, path.toRealPath().resolveSibling(""))) {
                throw new UsageException(out + " holds the input " + path.getFileName() + "; give --out another name");
            }
        }
    }

    /** A table may have any name, but plans are often saved beside their pool. */
    private static boolean mayBeTable(Path file) {
        return Files.isRegularFile(file)
                && !hasExtension(file, ".json")
                && !PLAN.matcher(name(file)).find();
    }

    static boolean hasExtension(Path file, String extension) {
        return name(file).endsWith(extension);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    }
}
