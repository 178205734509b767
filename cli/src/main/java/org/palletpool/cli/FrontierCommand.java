package org.palletpool.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.analysis.Frontier;
import org.palletpool.solvers.analysis.FrontierOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "frontier",
        description = {
            "Trace the trade-off between pallet-km and remaining debt, for every mu.",
            "With --mu, the curve is also read at that value. Ctrl-C keeps the points so far."
        },
        footer = {
            "  palletpool frontier instances/data/westfalen",
            "  palletpool frontier instances/data/westfalen --mu 120 --out curve.csv",
            "  palletpool frontier pool.json --penalty quadratic --points 12 --json"
        })
final class FrontierCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final ModelOptions model;

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "Stop at this many points, placed where the curve is least certain. "
                    + "Default: all, or 25 with the quadratic penalty.")
    private @Nullable Integer points;

    @Mixin
    private final BackendOption backend = new BackendOption();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this time, with the points so far.")
    private @Nullable Duration timeLimit;

    @Mixin
    private final TableOutput output = new TableOutput();

    @Mixin
    private final ReportOption report = new ReportOption();

    private final Terminal terminal;

    FrontierCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        output.check(input);
        report.check(input);
        FrontierOptions options = UsageException.ifRefused(this::options);
        Problem problem = model.problem(input.read());
        OptionalDouble mu =
                model.hasMu() ? OptionalDouble.of(problem.objective().mu()) : OptionalDouble.empty();
        Curve curve = new Curve(trace(problem, options), mu);
        if (!curve.frontier().points().isEmpty()) {
            output.save(curve);
        }
        output.print(curve, terminal);
        report.save(input, () -> new CurveReport(curve));
        return curve.exitStatus();
    }

    private FrontierOptions options() {
        FrontierOptions options = FrontierOptions.defaults();
        options = points == null ? options : options.withMostPoints(points);
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }

    private Frontier trace(Problem problem, FrontierOptions options) {
        Backend chosen = backend.choose(problem);
        try (ProgressLine progress = new ProgressLine(terminal)) {
            FrontierOptions watched = options.withProgressListener(soFar -> progress.show(
                    "Tracing: " + Figures.count(soFar.points(), "point") + ", gap " + Figures.percent(soFar.gap())));
            return terminal.ctrlC().mayInterrupt(() -> Frontier.trace(problem, chosen, watched));
        }
    }
}
