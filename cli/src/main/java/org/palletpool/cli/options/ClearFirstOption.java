package org.palletpool.cli.options;

import org.palletpool.model.pool.Pool;
import org.palletpool.solvers.analysis.Clearing;
import picocli.CommandLine.Option;

/** The option to pose the problem on the debts that a set-off leaves. */
public final class ClearFirstOption {
    @Option(names = "--clear-first", description = "Set off the debts that run in rings, and go on with what is left.")
    private boolean clearFirst;

    public Pool applyTo(Pool pool) {
        return clearFirst ? Clearing.cleared(pool) : pool;
    }
}
