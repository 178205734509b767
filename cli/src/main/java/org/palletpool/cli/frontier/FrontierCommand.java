package org.palletpool.cli.frontier;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.BackendOption;
import org.palletpool.cli.options.ClearFirstOption;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.ReportOption;
import org.palletpool.cli.options.TabularOutputOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.analysis.Frontier;
import org.palletpool.solvers.analysis.FrontierOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code frontier} command. */
@Command(
        name = "frontier",
        description = {
            "Trace the trade-off between pallet-km and remaining debt, for every mu.",
            "With --mu, the curve is also read at that value. Ctrl-C keeps the points so far."
        },
        footer = {
            "  palletpool frontier instances/data/westfalen",
            "  palletpool frontier instances/data/westfalen --mu 120 --out curve.csv",
            "  palletpool frontier instances/data/westfalen --km-cost 0.04 --debt-cost 3",
            "  palletpool frontier pool.json --penalty quadratic --points 12 --json"
        })
public final class FrontierCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final ModelOptions model;

    @Mixin
    private final ClearFirstOption clearFirst = new ClearFirstOption();

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "Stop at this many points, placed where the curve is least certain. "
                    + "Default: all, or 25 with the quadratic penalty.")
    private @Nullable Integer points;

    @Option(names = "--all-points", description = "List every point in the table, not just a dozen.")
    private boolean allPoints;

    @Mixin
    private final BackendOption backend = new BackendOption();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this time, with the points so far.")
    private @Nullable Duration timeLimit;

    @Mixin
    private final TabularOutputOptions output = new TabularOutputOptions();

    @Mixin
    private final ReportOption report = new ReportOption();

    private final Terminal terminal;

    public FrontierCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        output.check(input);
        report.check(input);
        FrontierOptions options = UsageException.ifRefused(this::options);
        Problem problem = model.problem(clearFirst.applyTo(input.read()));
        OptionalDouble mu =
                model.hasMu() ? OptionalDouble.of(problem.objective().mu()) : OptionalDouble.empty();
        FrontierResult result = new FrontierResult(trace(problem, options), mu, allPoints || points != null);
        if (!result.frontier().points().isEmpty()) {
            output.save(result);
        }
        output.print(result, terminal);
        report.save(input, () -> new FrontierReport(result));
        return result.exitStatus();
    }

    private FrontierOptions options() {
        FrontierOptions options = FrontierOptions.defaults();
        options = points == null ? options : options.withMostPoints(points);
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }

    private Frontier trace(Problem problem, FrontierOptions options) {
        Backend chosen = backend.choose(problem);
        try (ProgressLine progress = new ProgressLine(terminal)) {
            FrontierOptions watched = options.withProgressListener(soFar -> progress.show("Tracing: "
                    + Formatting.count(soFar.points(), "point") + ", gap " + Formatting.percent(soFar.gap())));
            return terminal.ctrlC().mayInterrupt(() -> Frontier.trace(problem, chosen, watched));
        }
    }
}
