package org.palletpool.cli;

import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import picocli.CommandLine.Option;

/** The choice of one backend. */
final class BackendOption {
    private static final String AUTO = "auto";

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "One that 'palletpool backends' lists. Default: auto, the best that fits.")
    private String name = AUTO;

    Backend choose(Problem problem) {
        return name.equals(AUTO) ? Backends.bestFor(problem) : UsageException.ifRefused(() -> Backends.named(name));
    }
}
