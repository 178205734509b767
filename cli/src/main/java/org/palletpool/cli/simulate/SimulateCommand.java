package org.palletpool.cli.simulate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.ReportOption;
import org.palletpool.cli.options.SearchOptions;
import org.palletpool.cli.options.TabularOutputOptions;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.pool.Scenario;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.analysis.Policy;
import org.palletpool.solvers.analysis.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code simulate} command. */
@Command(
        name = "simulate",
        description = {
            "Plan period after period, and follow the debts as they age.",
            "The time limit holds for each plan or schedule. Ctrl-C keeps the periods so far."
        },
        footer = {
            "  palletpool simulate instances/data/westfalen --report year.html",
            "  palletpool simulate pool --periods weeks.csv --ageing capped:8 --csv",
            "  palletpool simulate pool --policy plain: --policy aged:ageing=linear,mu=10",
            "  palletpool simulate pool --policy blind:horizon=1 --policy ahead:horizon=3"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the spec
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final ScenarioOptions balances = new ScenarioOptions();

    @Option(
            names = "--policy",
            paramLabel = "NAME:OPTION=X,...",
            description = "Run a policy that differs in these model options, in ageing, horizon or backend, "
                    + "as in aged:ageing=cyclic:4,mu=20. Repeatable.")
    private final List<String> policyTexts = new ArrayList<>();

    /** Declares the options that all policies share. {@link PolicyParser} reads them again for each. */
    @Mixin
    @SuppressWarnings("UnusedVariable")
    private final PolicyOptions shared;

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final TabularOutputOptions output = new TabularOutputOptions();

    @Mixin
    private final ReportOption report = new ReportOption();

    private final Terminal terminal;

    public SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
        this.shared = new PolicyOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        balances.nameTable(input);
        output.check(input);
        report.check(input);
        SolveOptions options = search.options();
        PolicyParser policies = new PolicyParser(policyTexts, spec.commandLine().getParseResult(), terminal);
        ScenarioOptions.PeriodBalances choice = balances.read(input, policies.anyDrawsScenarios());
        SimulationResult result =
                new SimulationResult(simulate(choice.scenario(), policies.on(choice), options), choice);
        if (result.hasPeriods()) {
            output.save(result);
        }
        output.print(result, terminal);
        report.save(input, () -> new SimulationReport(result));
        return result.exitStatus();
    }

    private Simulation simulate(Scenario scenario, List<Policy> policies, SolveOptions options) {
        try (ProgressLine progress = new ProgressLine(terminal)) {
            Simulation.Listener listener = (policy, period, solved) -> progress.show("Simulating: period "
                    + (period + 1) + " of " + scenario.periods().size());
            return terminal.ctrlC().mayInterrupt(() -> Simulation.run(scenario, policies, options, listener));
        }
    }
}
