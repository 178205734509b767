package org.palletpool.cli.options;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.Converters.SolverOption;
import org.palletpool.solvers.SolveOptions;
import picocli.CommandLine.Option;

/** The options that say how far any backend searches. */
public final class SearchOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop a backend's search after this time, with its best plan so far. "
                    + "Default: none, or 60 with trucks or lots on more than 20 clients.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description = "Accept a plan that is proved to be this close to the optimum: 0.01 is 1%%. Default: 0.")
    private @Nullable Double gap;

    @Option(names = "--all-lanes", description = "Start with every lane, in place of generating those that pay.")
    private boolean allLanes;

    public SolveOptions options(List<SolverOption> ofSolver) {
        SolveOptions options = options();
        for (SolverOption option : ofSolver) {
            options = options.withSolverOption(option.key(), option.value());
        }
        return options;
    }

    public SolveOptions options() {
        SolveOptions options =
                UsageException.ifRefused(() -> SolveOptions.defaults().withGap(gap == null ? 0 : gap));
        if (timeLimit != null) {
            options = options.withTimeLimit(timeLimit);
        }
        return allLanes ? options.withAllLanes() : options;
    }
}
