package org.palletpool.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.report.Language;
import org.palletpool.cli.report.StatementPages;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Outputs;
import org.palletpool.model.result.Result;
import picocli.CommandLine.Option;

/** The options for the clients' statements, and for the language that they share with the report. */
public final class StatementOptions {
    @Option(
            names = "--statements",
            paramLabel = "FILE.html",
            description = "Write a statement for every client, each on a page to print.")
    private @Nullable Path file;

    @Option(names = "--date", paramLabel = "DATE", description = "The date on the statements. Default: today.")
    private @Nullable LocalDate date;

    @Option(
            names = "--language",
            paramLabel = "LANGUAGE",
            description = "en (default) or de, for the statements and the report.")
    private @Nullable Language language;

    /** Refuses a path, or an option without effect, before the long work. */
    public void check(PoolOptions input, ReportOption report) throws IOException {
        if (file == null) {
            if (date != null) {
                throw new UsageException("--date has no effect without --statements; --as-of dates the debts");
            }
            if (language != null && report.file().isEmpty()) {
                throw new UsageException("--language has no effect without --statements or --report");
            }
            return;
        }
        ReportOption.checkPage(file, "--statements", input);
        Path own = file.toAbsolutePath().normalize();
        if (report.file()
                .filter(other -> other.toAbsolutePath().normalize().equals(own))
                .isPresent()) {
            throw new UsageException("--statements and --report both name " + file + "; give each its own file");
        }
    }

    public Language language() {
        return language == null ? Language.ENGLISH : language;
    }

    public boolean areAskedFor() {
        return file != null;
    }

    public void save(PoolOptions input, Result result, Terminal terminal) {
        if (file == null) {
            return;
        }
        if (result.plan().isEmpty()) {
            terminal.warn("There is no plan, so " + file + " was not written.");
            return;
        }
        LocalDate day = date == null ? LocalDate.now(ZoneId.systemDefault()) : date;
        Outputs.write(file, new StatementPages(result, ReportOption.poolName(input), day, language())::write);
    }
}
