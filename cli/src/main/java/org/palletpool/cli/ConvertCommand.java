package org.palletpool.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.OutputOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code convert} command. */
@Command(
        name = "convert",
        description = {
            "Write a pool in its clean form, as it was understood.",
            "The copy is kept only if it reads back as the same pool."
        },
        footer = {
            "  palletpool convert export.xlsx --out pool",
            "  palletpool convert pool --out pool.json",
            "  palletpool convert pool.json --out tables --csv-style german"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
final class ConvertCommand implements Callable<Integer> {
    @Option(
            names = "--out",
            paramLabel = "PATH",
            required = true,
            description = "A .json or .xlsx file, or a folder for CSV tables.")
    private Path out;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Option(names = "--periods", paramLabel = "TABLE", description = "The file or sheet with each period's balances.")
    private @Nullable String periods;

    private final Terminal terminal;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        input.alsoRead(periods);
        output.check(out, input);
        Scenario scenario = input.readScenario();
        Pool pool = scenario.pool();
        pool.warnings().forEach(terminal::warn);
        Pools.writeCopy(scenario, out, output.style()).forEach(terminal::warn);
        int count = scenario.periods().size();
        String more = count == 0 ? "" : ", with " + Formatting.count(count, "period") + ",";
        terminal.print("Wrote " + SummaryParts.size(pool) + more + " to " + out + ".\n");
        return ExitStatus.DONE;
    }
}
