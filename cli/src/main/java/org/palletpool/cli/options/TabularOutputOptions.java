package org.palletpool.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.output.TabularResult;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Outputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The output options of a command with a {@link TabularResult}. */
public final class TabularOutputOptions {
    @Option(names = "--json", description = "Print JSON, in place of the table.")
    private boolean json;

    @Option(names = "--csv", description = "Print CSV, in place of the table.")
    private boolean csv;

    @Option(names = "--out", paramLabel = "FILE", description = "Write a .csv or .json file as well.")
    private @Nullable Path out;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public void check(PoolOptions input) throws IOException {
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

    public void save(TabularResult result) {
        if (out != null && OutputOptions.hasExtension(out, ".json")) {
            Outputs.write(out, result::writeJson);
        } else if (out != null) {
            Outputs.write(out, stream -> result.writeCsv(output.style(), stream));
        }
    }

    public void print(TabularResult result, Terminal terminal) {
        if (!json && !csv) {
            terminal.print(result.summary());
            return;
        }
        terminal.printDocument(json ? result::writeJson : stream -> result.writeCsv(output.style(), stream));
        result.warnings().forEach(terminal::warn);
        if (result.exitStatus() != ExitStatus.DONE) {
            terminal.error(result.explanation());
        }
    }
}
