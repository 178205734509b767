package org.palletpool.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.palletpool.model.pool.Scenario;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.analysis.Policy;
import org.palletpool.solvers.analysis.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = {
            "Plan period after period, and follow the debts as they age.",
            "The time limit holds for each plan. Ctrl-C keeps the periods so far."
        },
        footer = {
            "  palletpool simulate instances/data/westfalen --report year.html",
            "  palletpool simulate pool --periods weeks.csv --ageing capped:8 --csv",
            "  palletpool simulate pool --policy plain: --policy aged:ageing=linear,mu=10"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Mixin
    private final ScenarioOptions balances = new ScenarioOptions();

    @Option(
            names = "--policy",
            paramLabel = "NAME:OPTION=X,...",
            description = "Run a policy that differs in these model options, in ageing or in backend, "
                    + "as in aged:ageing=cyclic:4,mu=20. Repeatable.")
    private final List<String> policyTexts = new ArrayList<>();

    /** Declares the options that all policies share. {@link Policies} reads them again for each. */
    @Mixin
    @SuppressWarnings("UnusedVariable")
    private final PolicyOptions shared;

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final TableOutput output = new TableOutput();

    @Mixin
    private final ReportOption report = new ReportOption();

    private final Terminal terminal;

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
        this.shared = new PolicyOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        balances.nameTable(input);
        output.check(input);
        report.check(input);
        SolveOptions options = search.options();
        Policies policies = new Policies(policyTexts, spec.commandLine().getParseResult(), terminal);
        ScenarioOptions.Choice choice = balances.read(input);
        History history = new History(
                simulate(choice.scenario(), policies.on(choice.scenario().pool()), options), choice);
        if (history.hasPeriods()) {
            output.save(history);
        }
        output.print(history, terminal);
        report.save(input, () -> new HistoryReport(history));
        return history.exitStatus();
    }

    private Simulation simulate(Scenario scenario, List<Policy> policies, SolveOptions options) {
        try (ProgressLine progress = new ProgressLine(terminal)) {
            Simulation.Listener listener = (policy, period, result) -> progress.show("Simulating: period "
                    + (period + 1) + " of " + scenario.periods().size());
            return terminal.ctrlC().mayInterrupt(() -> Simulation.run(scenario, policies, options, listener));
        }
    }
}
