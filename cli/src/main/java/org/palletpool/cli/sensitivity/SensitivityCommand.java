package org.palletpool.cli.sensitivity;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.BackendOption;
import org.palletpool.cli.options.ClearFirstOption;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.TabularOutputOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.analysis.Sensitivity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code sensitivity} command. */
@Command(
        name = "sensitivity",
        description = {
            "Say what each rule costs, how far mu can move, and why a lane is not used.",
            "Each range is found by solving again. Ctrl-C keeps the ranges so far."
        },
        footer = {
            "  palletpool sensitivity instances/data/westfalen",
            "  palletpool sensitivity instances/data/westfalen --lane K1002 K1010",
            "  palletpool sensitivity pool --rules rules.txt --rule ramp --json"
        })
public final class SensitivityCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final ModelOptions model;

    @Mixin
    private final ClearFirstOption clearFirst = new ClearFirstOption();

    @Option(
            names = "--rule",
            paramLabel = "NAME",
            description = "A rule to list, with its range. Repeatable. Default: all, with a range for the "
                    + SensitivityTables.RULES_RANGED + " dearest of those that bind.")
    private final List<String> rules = new ArrayList<>();

    @Option(
            names = "--lane",
            arity = "2",
            paramLabel = "FROM TO",
            hideParamSyntax = true,
            description = "A lane to price. Repeatable. Default: those with a debt that the plan leaves unused.")
    private final List<String> laneEnds = new ArrayList<>();

    @Option(
            names = "--lane-type",
            paramLabel = "TYPE",
            description = "Price the lanes in this pallet type. Repeatable. Default: in all.")
    private final List<String> laneTypes = new ArrayList<>();

    @Mixin
    private final BackendOption backend = new BackendOption();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop each solve after this time.")
    private @Nullable Duration timeLimit;

    @Mixin
    private final TabularOutputOptions output = new TabularOutputOptions();

    private final Terminal terminal;

    public SensitivityCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        output.check(input);
        Problem problem = model.problem(clearFirst.applyTo(input.read()));
        LaneChoice lanes = UsageException.ifRefused(() -> LaneChoice.of(problem.pool(), laneEnds, laneTypes));
        Backend chosen = backend.choose(problem);
        SolveOptions options = timeLimit == null
                ? SolveOptions.defaults()
                : SolveOptions.defaults().withTimeLimit(timeLimit);
        SensitivityTables tables;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            tables = terminal.ctrlC()
                    .mayInterrupt(() -> tables(problem, lanes, chosen, options.withProgressListener(progress::show)));
        }
        SensitivityResult result = new SensitivityResult(tables);
        if (tables.result().status() == Status.OPTIMAL) {
            output.save(result);
        }
        output.print(result, terminal);
        return result.exitStatus();
    }

    private SensitivityTables tables(Problem problem, LaneChoice lanes, Backend chosen, SolveOptions options) {
        Result result = chosen.solve(problem, options);
        return result.status() == Status.OPTIMAL
                ? UsageException.ifRefused(
                        () -> SensitivityTables.of(Sensitivity.of(result, chosen, options), rules, lanes))
                : SensitivityTables.withoutOptimum(result);
    }
}
