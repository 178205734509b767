package org.palletpool.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.Outputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command whose {@link Findings} are one table. */
final class TableOutput {
    @Option(names = "--json", description = "Print JSON, in place of the table.")
    private boolean json;

    @Option(names = "--csv", description = "Print CSV, in place of the table.")
    private boolean csv;

    @Option(names = "--out", paramLabel = "FILE", description = "Write a .csv or .json file as well.")
    private @Nullable Path out;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    void check(PoolOptions input) throws IOException {
        if (json && csv) {
            throw new UsageException("--json and --csv both take standard output; use --out for one of them");
        }
        if (out != null && !OutputOptions.hasExtension(out, ".csv") && !OutputOptions.hasExtension(out, ".json")) {
            throw new UsageException(out + ": the name after --out must end in .csv or .json");
        }
        if (!csv) {
            output.checkStyle(out);
        }
        OutputOptions.protect(input, out);
        if (out != null) {
            Outputs.checkWritable(out);
        }
    }

    void save(Findings findings) {
        if (out != null && OutputOptions.hasExtension(out, ".json")) {
            Outputs.write(out, findings::writeJson);
        } else if (out != null) {
            Outputs.write(out, stream -> findings.writeCsv(output.style(), stream));
        }
    }

    void print(Findings findings, Terminal terminal) {
        if (!json && !csv) {
            terminal.print(findings.summary());
            return;
        }
        terminal.printDocument(json ? findings::writeJson : stream -> findings.writeCsv(output.style(), stream));
        findings.warnings().forEach(terminal::warn);
        if (findings.exitStatus() != ExitStatus.DONE) {
            terminal.error(findings.explanation());
        }
    }
}
