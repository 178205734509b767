package org.palletpool.cli.simulate;

import java.util.Map;
import java.util.Optional;
import org.palletpool.cli.options.BackendOption;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.simulate.ScenarioOptions.PeriodBalances;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.ProblemSettings;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.analysis.Ageing;
import org.palletpool.solvers.analysis.Lookahead;
import org.palletpool.solvers.analysis.Policy;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options in which the policies of a simulation may differ. */
final class PolicyOptions {
    @Option(
            names = "--ageing",
            paramLabel = "RULE",
            converter = AgeingRule.class,
            description = "How a debt's weight grows: linear (default), capped:N, or cyclic:N, which wraps round to 1. "
                    + "Turns --age-weighted on.")
    private Ageing ageing = Ageing.LINEAR;

    @Option(
            names = "--clear-first",
            negatable = true,
            description = "Set off the debts that run in rings before each plan.")
    private boolean clearFirst;

    @Mixin
    private final LookaheadOptions ahead = new LookaheadOptions();

    @Mixin
    private final ModelOptions model;

    @Mixin
    private final BackendOption backend = new BackendOption();

    PolicyOptions(Terminal terminal) {
        this.model = new ModelOptions(terminal);
    }

    boolean drawsScenarios() {
        return ahead.drawsScenarios();
    }

    Policy policy(String name, Pool pool, PeriodBalances balances) {
        Optional<Lookahead> lookahead = UsageException.ifRefused(() -> ahead.on(balances));
        Problem problem = lookahead.isEmpty() ? model.problem(pool) : model.override(netByDefault(pool));
        Backend chosen = lookahead.filter(rolling -> rolling.horizon() > 1).isPresent()
                ? backend.choose(onePeriod(problem, balances.scenario()))
                : backend.choose(problem);
        return UsageException.ifRefused(() -> new Policy(name, problem, ageing, chosen, clearFirst, lookahead));
    }

    private static Problem netByDefault(Pool pool) {
        Problem usual = ProblemSettings.problem(pool, Map.of());
        return usual.withObjective(usual.objective().withAccounting(Accounting.NET));
    }

    /** Which backend can take a schedule depends on its settings, and not on its length. */
    private static ScheduleProblem onePeriod(Problem problem, Scenario balances) {
        Scenario first = Scenario.of(problem.pool(), balances.periods().subList(0, 1), balances::balances);
        return UsageException.ifRefused(() -> ScheduleProblem.of(problem, ScenarioTree.of(first)));
    }

    static final class AgeingRule implements ITypeConverter<Ageing> {
        @Override
        public Ageing convert(String text) {
            if (text.equalsIgnoreCase("linear")) {
                return Ageing.LINEAR;
            }
            if (!text.matches("(?i)(capped|cyclic):0*[1-9]\\d{0,8}")) {
                throw new TypeConversionException(
                        "'" + text + "' is not linear, capped:N or cyclic:N, where N is a whole number from 1");
            }
            String[] parts = text.split(":", 2);
            int periods = Integer.parseInt(parts[1]);
            return parts[0].equalsIgnoreCase("capped") ? Ageing.capped(periods) : Ageing.cyclic(periods);
        }
    }
}
