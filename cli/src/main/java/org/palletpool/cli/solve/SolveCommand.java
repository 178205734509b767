package org.palletpool.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.BackendOption;
import org.palletpool.cli.options.Converters.SolverOption;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.OutputOptions;
import org.palletpool.cli.options.PlainCommandLine;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.ReportOption;
import org.palletpool.cli.options.SearchOptions;
import org.palletpool.cli.options.StatementOptions;
import org.palletpool.cli.report.DistanceOnlyPlan;
import org.palletpool.cli.report.PlanReport;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Plans;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.analysis.Clearing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code solve} command. */
@Command(
        name = "solve",
        description = {
            "Find the best plan for a pool, and prove it.",
            "Ctrl-C stops the search and keeps the best plan so far."
        },
        footer = {
            "  palletpool solve instances/data/westfalen",
            "  palletpool solve instances/data/westfalen --mu 120 --out plan.xlsx",
            "  palletpool solve instances/data/westfalen --report plan.html",
            "  palletpool solve pool.xlsx --statements clients.html --language de",
            "  palletpool solve pool.json --backend highs --solver-option presolve=off",
            "  palletpool solve pool.json --gap 0.01 --time-limit 60 --json > plan.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
public final class SolveCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final ModelOptions model;

    @Option(
            names = "--clear-first",
            description = "Set off the debts that run in rings, plan on what is left, and say what that saved.")
    private boolean clearFirst;

    @Mixin
    private final BackendOption backend = new BackendOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(
            names = "--solver-option",
            paramLabel = "KEY=VALUE",
            description = "Pass an option on to the backend's solver. Repeatable.")
    private final List<SolverOption> solverOptions = new ArrayList<>();

    @Option(names = "--json", description = "Print the plan as JSON, in place of the summary.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "Write the plan to a .json, .csv or .xlsx file, or to a folder of CSV tables. "
                    + "A workbook or folder is also the next period's pool.")
    private @Nullable Path out;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final StatementOptions statements = new StatementOptions();

    private final Terminal terminal;

    public SolveCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    /** Takes its options from a plain command line, in place of picocli. */
    public SolveCommand with(PlainCommandLine line) {
        input.take(line);
        model.take(line);
        backend.take(line);
        json = line.json();
        out = line.out();
        return this;
    }

    @Override
    public Integer call() throws IOException {
        output.check(out, input);
        if (out != null) {
            Plans.checkWritable(out);
        }
        report.check(input);
        statements.check(input, report);
        SolveOptions options = search.options(solverOptions);
        long start = System.nanoTime();
        Pool pool = input.read();
        Duration readTime = Duration.ofNanos(System.nanoTime() - start);
        if (out != null) {
            Plans.checkWritable(out, pool);
        }

        Result result = solve(model.problem(pool), options);
        if (out != null) {
            save(result, readTime, out);
        }
        if (json) {
            printJson(result, readTime);
        } else {
            terminal.print(SolveSummary.of(result, options, readTime, out));
        }
        statements.save(input, result, terminal);
        report.save(
                input,
                () -> new PlanReport(
                        result, DistanceOnlyPlan.beside(result, search.options(), terminal), statements.language()));
        return ExitStatus.of(result);
    }

    private Result solve(Problem problem, SolveOptions options) {
        Backend chosen = backend.choose(problem);
        SetOff setOff = clearFirst ? Clearing.greatest(problem.pool()) : null;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            SolveOptions watched = options.withProgressListener(progress::show);
            return terminal.ctrlC()
                    .mayInterrupt(() -> setOff == null
                            ? chosen.solve(problem, watched)
                            : Clearing.solve(problem, setOff, chosen, watched));
        }
    }

    private void save(Result result, Duration readTime, Path file) {
        if (result.plan().isPresent()) {
            Plans.write(result, readTime, file, output.style()).forEach(terminal::warn);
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
