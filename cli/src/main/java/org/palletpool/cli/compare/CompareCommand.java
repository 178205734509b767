package org.palletpool.cli.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.palletpool.cli.options.ClearFirstOption;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.ReportOption;
import org.palletpool.cli.options.SearchOptions;
import org.palletpool.cli.options.SolverCommandOption;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.CrossCheck;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.command.CommandBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code compare} command. */
@Command(
        name = "compare",
        description = {
            "Solve a pool on several backends, and check that they agree.",
            "Ctrl-C stops the search and keeps what is done."
        },
        footer = {
            "  palletpool compare instances/data/westfalen",
            "  palletpool compare pool.json --backends flow,highs --time-limit 60 --json"
        })
public final class CompareCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final ModelOptions model;

    @Mixin
    private final ClearFirstOption clearFirst = new ClearFirstOption();

    @Option(
            names = "--backends",
            paramLabel = "NAME",
            split = ",",
            description = "The backends to run, in this order. Default: all that fit and start no other program.")
    private final List<String> names = new ArrayList<>();

    @Mixin
    private final SolverCommandOption command = new SolverCommandOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(names = "--json", description = "Print the comparison as JSON, in place of the table.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    private final Terminal terminal;

    public CompareCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        report.check(input);
        SolveOptions options = search.options();
        Problem problem = model.problem(clearFirst.applyTo(input.read()));
        Comparison comparison = new Comparison(crossCheck(problem, options), !names.isEmpty());
        if (json) {
            printJson(comparison);
        } else {
            terminal.print(ComparisonSummary.of(comparison, options));
        }
        report.save(input, () -> ComparisonReport.of(comparison, options, terminal));
        return comparison.conclusion().exitStatus();
    }

    private CrossCheck crossCheck(Problem problem, SolveOptions options) {
        List<Backend> backends = names.isEmpty() ? usual(problem) : fitting(command.named(names), problem);
        try (ProgressLine progress = new ProgressLine(terminal)) {
            return terminal.ctrlC()
                    .mayInterrupt(
                            () -> CrossCheck.run(problem, backends, options.withProgressListener(progress::show)));
        }
    }

    /** What a comparison takes and finds should not depend on the programs that happen to be installed. */
    private List<Backend> usual(Problem problem) {
        return Stream.concat(
                        Backends.all().stream().filter(backend -> !backend.isExternal()),
                        fitting(command.backend().stream().toList(), problem).stream())
                .toList();
    }

    /** Refuses a wrong choice before the other backends have taken their time. */
    private static List<Backend> fitting(List<Backend> chosen, Problem problem) {
        for (Backend backend : chosen) {
            backend.refusal(problem).ifPresent(reason -> {
                throw new UsageException(reason
                        + (backend instanceof CommandBackend ? "" : "; leave out --backends to run all that fit"));
            });
        }
        return chosen;
    }

    private void printJson(Comparison comparison) {
        terminal.printDocument(stream -> ComparisonJson.write(comparison, stream));
        comparison.warnings().forEach(terminal::warn);
        if (comparison.conclusion().exitStatus() != ExitStatus.DONE) {
            terminal.error(comparison.explanation());
        }
    }
}
