package org.palletpool.cli.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the periods table. */
public final class PeriodsOption {
    @Option(
            names = "--periods",
            paramLabel = "TABLE",
            description = "The file or sheet with the balances of a schedule's periods.")
    private @Nullable String table;

    /** Call it first, so that no output replaces the table. */
    public void nameTable(PoolOptions input) {
        input.alsoRead(table);
    }
}
