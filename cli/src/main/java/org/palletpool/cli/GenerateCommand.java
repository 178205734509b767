package org.palletpool.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.Family;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code generate} command. */
@Command(
        name = "generate",
        description = {"Write a synthetic pool.", "The same arguments give the same pool."},
        footer = {
            "  palletpool generate clustered --clients 10000 --out big-pool",
            "  palletpool generate hubs --clients 500 --seed 7 --out hubs.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
final class GenerateCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FAMILY",
            description = {
                "uniform    clients anywhere",
                "clustered  clients around towns",
                "drift      surplus in the south, need in the north",
                "hubs       a few depots hold most surplus and debts"
            })
    private Family family;

    @Option(names = "--clients", paramLabel = "N", required = true, description = "The number of clients.")
    private int clients;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "Any whole number. Default: 1.")
    private long seed;

    @Option(names = "--terms", description = "Add made-up limits, risks and contracts that leave it feasible.")
    private boolean terms;

    @Option(names = "--types", description = "Spread the pallets over three grades, with repairs.")
    private boolean types;

    @Option(
            names = "--out",
            paramLabel = "POOL",
            required = true,
            description = "A .json or .xlsx file, or a folder for CSV tables.")
    private Path out;

    private final Terminal terminal;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Pool plain = UsageException.ifRefused(
                () -> terms ? family.generateWithTerms(clients, seed) : family.generate(clients, seed));
        Pool pool = types ? Family.withTypes(plain, seed) : plain;
        createFoldersAbove();
        Pools.writeCopy(pool, out, CsvStyle.PLAIN);
        terminal.print("Wrote " + SummaryParts.size(pool) + " to " + out + ".\n");
        return ExitStatus.DONE;
    }

    private void createFoldersAbove() {
        // If this fails, the writing says which folder is missing.
        out.toAbsolutePath().resolveSibling("").toFile().mkdirs();
    }
}
