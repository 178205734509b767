package org.palletpool.cli.schedule;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.BackendOption;
import org.palletpool.cli.options.Converters.SolverOption;
import org.palletpool.cli.options.HorizonOptions;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.OutputOptions;
import org.palletpool.cli.options.PeriodsOption;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.ReportOption;
import org.palletpool.cli.options.SearchOptions;
import org.palletpool.cli.options.StatementOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.output.ScheduleSummary;
import org.palletpool.cli.report.Language;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Plans;
import org.palletpool.instances.Schedules;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Foresight;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.ScheduleOutcome;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.analysis.InformationValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code schedule} command. */
@Command(
        name = "schedule",
        description = {
            "Plan several periods and scenarios in one model, with a proved bound.",
            "Ctrl-C stops the search and keeps the best schedule so far."
        },
        footer = {
            "  palletpool schedule instances/data/westfalen-weeks --horizon 4",
            "  palletpool schedule pool --time-limit 60 --out weeks.xlsx --plan monday.json",
            "  palletpool schedule pool --scenarios 8 --spread 0.3 --report weeks.html"
        })
public final class ScheduleCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final PeriodsOption periods = new PeriodsOption();

    @Mixin
    private final HorizonOptions horizon = new HorizonOptions();

    @Mixin
    private final ModelOptions model;

    @Mixin
    private final BackendOption backend = new BackendOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(
            names = "--solver-option",
            paramLabel = "KEY=VALUE",
            description = "Pass an option on to the backend's solver. Repeatable.")
    private final List<SolverOption> solverOptions = new ArrayList<>();

    @Option(
            names = "--no-foresight",
            description =
                    "Skip the further searches for the value of the stochastic solution and of perfect information.")
    private boolean noForesight;

    @Option(names = "--json", description = "Print the schedule as JSON, in place of the summary.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "Write the schedule to a .json, .csv or .xlsx file, or to a folder of CSV tables. "
                    + "A workbook or folder is also the first period's plan.")
    private @Nullable Path out;

    @Option(names = "--plan", paramLabel = "PATH", description = "Write the first period alone, as solve's --out does.")
    private @Nullable Path plan;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final StatementOptions statements = new StatementOptions();

    private final Terminal terminal;

    public ScheduleCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        periods.nameTable(input);
        checkOutputs();
        SolveOptions options = search.options(solverOptions);
        ScenarioTree tree = horizon.tree(input.readScenario());
        if ((plan != null || statements.areAskedFor()) && !tree.hasOneRoot()) {
            throw new UsageException(
                    "the scenarios differ in the first period, so there is no one plan for --plan or --statements");
        }
        Problem settings = model.problem(tree.pool());
        ScheduleOutcome outcome = schedule(UsageException.ifRefused(() -> ScheduleProblem.of(settings, tree)), options);
        save(outcome);
        if (json) {
            printJson(outcome);
        } else {
            terminal.print(ScheduleSummary.of(outcome, options));
        }
        report.save(input, () -> new ScheduleReport(outcome));
        outcome.result().firstPeriod().ifPresent(first -> statements.save(input, first, terminal));
        return ExitStatus.of(outcome.result());
    }

    private void checkOutputs() throws IOException {
        List<Path> paths = Stream.of(out, plan).filter(Objects::nonNull).toList();
        if (paths.stream()
                        .map(path -> path.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < paths.size()) {
            throw new UsageException("--out and --plan both name " + out + "; give each its own");
        }
        output.checkStyle(paths.stream()
                .filter(path -> !path.toString().matches("(?i).*\\.(json|xlsx)"))
                .findFirst()
                .orElse(null));
        for (Path path : paths) {
            OutputOptions.protect(input, path);
            Plans.checkWritable(path);
        }
        report.check(input);
        statements.check(input, report);
        checkLanguage();
    }

    private void checkLanguage() {
        if (report.file().isPresent() && statements.language() != Language.ENGLISH) {
            if (!statements.areAskedFor()) {
                throw new UsageException(
                        "the report of a schedule is in English only, so --language has no effect without --statements");
            }
            terminal.warn("The report of a schedule is in English only. --language holds for the statements.");
        }
    }

    private ScheduleOutcome schedule(ScheduleProblem problem, SolveOptions options) {
        Backend chosen = backend.choose(problem);
        try (ProgressLine progress = new ProgressLine(terminal)) {
            SolveOptions watched = options.withProgressListener(progress::show);
            return terminal.ctrlC().mayInterrupt(() -> {
                ScheduleResult result = UsageException.ifRefused(() -> chosen.schedule(problem, watched));
                return new ScheduleOutcome(result, foresight(result, chosen, watched), horizon.drawing());
            });
        }
    }

    /** It gets the time that the schedule has left. */
    private Optional<Foresight> foresight(ScheduleResult result, Backend chosen, SolveOptions options) {
        Optional<Duration> left = options.timeLimit().map(limit -> limit.minus(result.solveTime()));
        if (noForesight
                || left.filter(time -> time.compareTo(Duration.ZERO) <= 0).isPresent()
                || result.limit().equals(Optional.of(Limit.INTERRUPT))) {
            return Optional.empty();
        }
        return InformationValue.of(
                result, chosen, left.map(options::withTimeLimit).orElse(options));
    }

    private void save(ScheduleOutcome outcome) {
        if (outcome.result().verdict().isEmpty()) {
            Stream.of(out, plan)
                    .filter(Objects::nonNull)
                    .forEach(path -> terminal.warn("There is no schedule, so " + path + " was not written."));
            if (statements.areAskedFor()) {
                terminal.warn("There is no schedule, so the statements were not written.");
            }
            return;
        }
        if (out != null) {
            Schedules.write(outcome, out, output.style()).forEach(terminal::warn);
        }
        if (plan != null) {
            Plans.write(outcome.result().firstPeriod().orElseThrow(), Duration.ZERO, plan, output.style())
                    .forEach(terminal::warn);
        }
    }

    private void printJson(ScheduleOutcome outcome) {
        terminal.printDocument(stream -> Schedules.writeJson(outcome, stream));
        outcome.result().warnings().forEach(terminal::warn);
        if (ExitStatus.of(outcome.result()) != ExitStatus.DONE) {
            terminal.error(outcome.result().explanation());
        }
    }
}
