package org.palletpool.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.report.HtmlReport;
import org.palletpool.cli.report.ReportContent;
import org.palletpool.instances.Outputs;
import picocli.CommandLine.Option;

/** The option of the commands that can write a {@link ReportContent}. */
public final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page to open in a browser as well. It needs no network.")
    private @Nullable Path file;

    /** Refuses a path before the long work. */
    public void check(PoolOptions input) throws IOException {
        if (file != null) {
            checkPage(file, "--report", input);
        }
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Refuses the path of an HTML file that this option names. */
    public static void checkPage(Path file, String option, PoolOptions input) throws IOException {
        if (!OutputOptions.hasExtension(file, ".html")) {
            throw new UsageException(file + ": the name after " + option + " must end in .html");
        }
        for (Path path : input.paths()) {
            if (Files.exists(file) && Files.exists(path) && Files.isSameFile(file, path)) {
                throw new UsageException(file + " is read with the pool; give " + option + " another name");
            }
        }
        Outputs.checkWritable(file);
    }

    /** What a page calls the pool. */
    public static String poolName(PoolOptions input) {
        Path pool = input.path().toAbsolutePath().normalize();
        return String.valueOf(pool.getNameCount() == 0 ? pool : pool.getFileName());
    }

    /** Makes and writes the report, if one was asked for. */
    public void save(PoolOptions input, Supplier<ReportContent> report) {
        if (file == null) {
            return;
        }
        byte[] page = HtmlReport.of(report.get(), poolName(input)).getBytes(UTF_8);
        Outputs.write(file, stream -> {
            try {
                stream.write(page);
            } catch (IOException cause) {
                throw new UncheckedIOException("cannot write " + file + ": " + cause.getMessage(), cause);
            }
        });
    }
}
