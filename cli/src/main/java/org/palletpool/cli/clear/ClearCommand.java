package org.palletpool.cli.clear;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.OutputOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.SetOffs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.verify.SetOff;
import org.palletpool.solvers.analysis.Clearing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code clear} command. */
@Command(
        name = "clear",
        description = {
            "Cancel the debts that run in rings, as far as possible, and prove it.",
            "No pallet moves, no debt rises, and no client's net position changes."
        },
        footer = {
            "  palletpool clear instances/data/westfalen",
            "  palletpool clear instances/data/westfalen --out cleared.xlsx",
            "  palletpool clear pool.json --for Essen"
        })
public final class ClearCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Option(names = "--for", paramLabel = "ID", description = "Show this client's notices, and no other's.")
    private @Nullable String client;

    @Option(names = "--json", description = "Print JSON, in place of the summary.")
    private boolean json;

    @Option(names = "--csv", description = "Print every debt as CSV, in place of the summary.")
    private boolean csv;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "Write a .json, .csv or .xlsx file, or a folder of CSV tables. "
                    + "A workbook or folder is also the pool after the set-off.")
    private @Nullable Path out;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Option(
            names = "--periods",
            paramLabel = "TABLE",
            description = "The file or sheet with each period's balances, which --out keeps.")
    private @Nullable String periods;

    private final Terminal terminal;

    public ClearCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        input.alsoRead(periods);
        checkOptions();
        Scenario scenario =
                writesAPool() ? input.readScenario() : Scenario.of(input.read(), List.of(), period -> new long[0]);
        Pool pool = scenario.pool();
        if (client != null && !pool.types().merged().contains(client)) {
            throw new UsageException("the pool has no client '" + client + "'; give --for a client's id");
        }
        SetOff setOff = Clearing.greatest(pool);
        if (out != null) {
            SetOffs.write(setOff, scenario, out, output.style()).forEach(terminal::warn);
        }
        print(setOff);
        return ExitStatus.DONE;
    }

    private boolean writesAPool() {
        return out != null && !out.toString().matches("(?is).*\\.(json|csv)");
    }

    private void checkOptions() throws IOException {
        if (periods != null && !writesAPool()) {
            throw new UsageException("--periods has no effect here, since --out names no workbook or folder");
        }
        if (json && csv) {
            throw new UsageException("--json and --csv both take standard output; use --out for one of them");
        }
        if (client != null && (json || csv || out != null)) {
            throw new UsageException("--json, --csv and --out hold every client's notices; leave out them or --for");
        }
        if (!csv) {
            output.checkStyle(out);
        }
        OutputOptions.protect(input, out);
        if (out != null) {
            SetOffs.checkWritable(out);
        }
    }

    private void print(SetOff setOff) {
        if (json) {
            terminal.printDocument(stream -> SetOffs.writeJson(setOff, stream));
        } else if (csv) {
            terminal.printDocument(stream -> SetOffs.writeCsv(setOff, output.style(), stream));
        } else if (client != null) {
            terminal.print(SetOffSummary.forClient(setOff, client));
        } else {
            terminal.print(SetOffSummary.of(setOff, out));
            return;
        }
        setOff.before().warnings().forEach(terminal::warn);
    }
}
