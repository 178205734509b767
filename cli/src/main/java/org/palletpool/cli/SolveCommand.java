package org.palletpool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.Plans;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = {
            "Find the best plan for a pool, and prove it.",
            "Ctrl-C stops the search and keeps the best plan so far."
        },
        footer = {
            "  palletpool solve instances/data/westfalen",
            "  palletpool solve instances/data/westfalen --mu 120 --out plan.csv",
            "  palletpool solve pool.json --time-limit 60 --json > plan.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
final class SolveCommand implements Callable<Integer> {
    private static final String AUTO = "auto";

    @Parameters(paramLabel = "POOL", description = "A folder of CSV tables, or a .json file.")
    private Path poolPath;

    @Mixin
    private final ModelOptions model;

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            defaultValue = AUTO,
            description = "The solver. Default: auto, the best one that fits.")
    private String backendName;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop the search after this time, with the best plan so far.")
    private @Nullable Duration timeLimit;

    @Option(names = "--json", description = "Print the plan as JSON, in place of the summary.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the plan to a .json or .csv file.")
    private @Nullable Path out;

    private final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        if (out != null) {
            checkWritable(out);
        }
        long start = System.nanoTime();
        Pool pool = Pools.read(poolPath);
        Duration readTime = Duration.ofNanos(System.nanoTime() - start);

        Result result = solve(model.problem(pool));
        if (out != null) {
            save(result, readTime, out);
        }
        if (json) {
            printJson(result, readTime);
        } else {
            terminal.print(SolveSummary.of(result, readTime, out));
        }
        return ExitStatus.of(result);
    }

    private void checkWritable(Path file) throws IOException {
        if (Files.exists(file) && Files.exists(poolPath) && Files.isSameFile(file, poolPath)) {
            throw new UsageException(file + " is the pool itself; write the plan to another file");
        }
        Plans.checkWritable(file);
    }

    private Result solve(Problem problem) {
        Backend backend = backendName.equals(AUTO)
                ? Backends.bestFor(problem)
                : UsageException.ifRefused(() -> Backends.named(backendName));
        try (ProgressLine progress = new ProgressLine(terminal)) {
            SolveOptions options = limits().withProgressListener(progress::show);
            return terminal.ctrlC().mayInterrupt(() -> backend.solve(problem, options));
        }
    }

    private SolveOptions limits() {
        return timeLimit == null
                ? SolveOptions.defaults()
                : SolveOptions.defaults().withTimeLimit(timeLimit);
    }

    private void save(Result result, Duration readTime, Path file) {
        if (result.plan().isPresent()) {
            Plans.write(result, readTime, file);
        } else {
            terminal.warn("There is no plan, so " + file + " was not written.");
        }
    }

    private void printJson(Result result, Duration readTime) {
        terminal.printDocument(stream -> Plans.writeJson(result, readTime, stream));
        result.warnings().forEach(terminal::warn);
        if (ExitStatus.of(result) != ExitStatus.DONE) {
            terminal.error(result.explanation());
        }
    }
}
