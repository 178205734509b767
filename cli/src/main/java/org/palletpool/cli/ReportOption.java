package org.palletpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.Outputs;
import picocli.CommandLine.Option;

/** The option of the commands that can write a {@link Report}. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page to open in a browser as well. It needs no network.")
    private @Nullable Path file;

    /** Refuses a path before the long work. */
    void check(PoolOptions input) throws IOException {
        if (file == null) {
            return;
        }
        if (!OutputOptions.hasExtension(file, ".html")) {
            throw new UsageException(file + ": the name after --report must end in .html");
        }
        for (Path path : input.paths()) {
            if (Files.exists(file) && Files.exists(path) && Files.isSameFile(file, path)) {
                throw new UsageException(file + " is read with the pool; give --report another name");
            }
        }
        Outputs.checkWritable(file);
    }

    /** Makes and writes the report, if one was asked for. */
    void save(PoolOptions input, Supplier<Report> report) {
        if (file == null) {
            return;
        }
        Path pool = input.path().toAbsolutePath().normalize();
        String poolName = String.valueOf(pool.getNameCount() == 0 ? pool : pool.getFileName());
        byte[] page = HtmlPage.of(report.get(), poolName).getBytes(UTF_8);
        Outputs.write(file, stream -> {
            try {
                stream.write(page);
            } catch (IOException cause) {
                throw new UncheckedIOException("cannot write " + file + ": " + cause.getMessage(), cause);
            }
        });
    }
}
