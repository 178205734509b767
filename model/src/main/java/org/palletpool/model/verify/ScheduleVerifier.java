package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.HorizonDuals;
import org.palletpool.model.internal.horizon.PairCost;
import org.palletpool.model.internal.horizon.PeriodEquations;
import org.palletpool.model.internal.horizon.RunningDebts;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.schedule.Schedule;

/**
 * The judge of any schedule. It checks every period of every scenario, works out the expected cost, and turns the prices into a
 * lower bound over all pairs. A schedule without prices gets the bound of prices that are 0.
 */
public final class ScheduleVerifier {
    private final Horizon horizon;
    private final Schedule schedule;
    private final Problem settings;
    private final Pool pool;
    private final double tolerance;
    private final double[] values;
    private final RunningDebts debts;
    private final List<PairCost> pairs;
    private final List<Violation> violations = new ArrayList<>();

    private ScheduleVerifier(Horizon horizon, Schedule schedule) {
        this.horizon = horizon;
        this.schedule = schedule;
        settings = schedule.problem().settings();
        pool = settings.pool();
        tolerance = Tolerances.row(settings.domain());
        values = horizon.values(schedule);
        debts = new RunningDebts(schedule);
        pairs = IntStream.range(0, debts.pairs().size())
                .mapToObj(k -> PairCost.of(
                        settings, debts.pairs().first(k), debts.pairs().second(k)))
                .toList();
    }

    public static ScheduleVerdict verify(Schedule schedule) {
        Horizon horizon = new Horizon(schedule.problem());
        ScheduleVerifier verifier = new ScheduleVerifier(horizon, schedule);
        return verifier.verdict(new HorizonDuals(horizon, horizon.multipliers(schedule), verifier.values).lowerBound());
    }

    /** The rows and the costs alone, without a bound. */
    @Internal
    public static ScheduleVerdict check(Horizon horizon, Schedule schedule) {
        return new ScheduleVerifier(horizon, schedule).verdict(Double.NEGATIVE_INFINITY);
    }

    private ScheduleVerdict verdict(double lowerBound) {
        List<ScheduleVerdict.Totals> periods = new ArrayList<>();
        for (int node = 0; node < horizon.nodes(); node++) {
            List<Violation> broken = RowCheck.ofLoads(settings, schedule.plans().get(node));
            checkClients(node, broken);
            checkRows(node, broken);
            checkDebts(node, broken);
            String place = schedule.problem().tree().describe(node) + ", ";
            broken.forEach(one -> violations.add(new Violation(place + one.row(), one.amount(), one.message())));
            periods.add(totals(node));
        }
        return new ScheduleVerdict(schedule, List.copyOf(violations), periods, lowerBound, false);
    }

    private void checkClients(int node, List<Violation> broken) {
        PeriodEquations period = horizon.period(node);
        for (int i = 0; i < pool.size(); i++) {
            double stock = values[period.stock[i].column()];
            if (!(stock >= -tolerance)) {
                broken.add(new Violation(
                        RowNames.balance(pool, i), -stock, "ends " + Phrases.count(-stock, "pallet") + " short"));
            }
            checkColumn(
                    period.unmet[i], RowNames.unmet(pool, i), settings.domain() == Domain.INTEGER, tolerance, broken);
        }
        period.variables.forEach((name, variable) -> checkColumn(
                variable,
                "variable[" + name + "]",
                horizon.program().isInteger(variable.column()),
                Tolerances.RULE,
                broken));
    }

    private void checkColumn(Variable variable, String name, boolean isWhole, double within, List<Violation> broken) {
        double value = values[variable.column()];
        RuleCheck.checkRange(
                name,
                value,
                horizon.program().lower(variable.column()),
                horizon.program().upper(variable.column()),
                within,
                broken);
        if (isWhole && value != Math.rint(value)) {
            broken.add(new Violation(
                    name, Math.abs(value - Math.rint(value)), Numbers.plain(value) + " is not a whole number"));
        }
    }

    /** The balances hold by the way that the stock was worked out. */
    private void checkRows(int node, List<Violation> broken) {
        PeriodEquations period = horizon.period(node);
        Program program = horizon.program();
        for (int k = 0; k < period.rowNames.size(); k++) {
            int row = period.firstRow + pool.size() + k;
            RuleCheck.checkRange(
                    period.rowNames.get(k),
                    RuleCheck.activity(program, row, values),
                    program.rowLower(row),
                    program.rowUpper(row),
                    Tolerances.RULE,
                    broken);
        }
    }

    private void checkDebts(int node, List<Violation> broken) {
        for (int k = 0; k < pairs.size(); k++) {
            double debt = debts.debt(k, node);
            double allowed = debt > 0 ? pairs.get(k).most() : -pairs.get(k).least();
            if (Math.abs(debt) > allowed + tolerance) {
                String first = pool.client(debts.pairs().first(k)).id();
                String second = pool.client(debts.pairs().second(k)).id();
                broken.add(new Violation(
                        "debt[" + (debt > 0 ? first + " -> " + second : second + " -> " + first) + "]",
                        Math.abs(debt) - allowed,
                        "is " + Numbers.plain(Math.abs(debt)) + ", but the credit limit allows "
                                + Numbers.plain(allowed)));
            }
        }
    }

    private ScheduleVerdict.Totals totals(int node) {
        Plan plan = schedule.plans().get(node);
        Problem own = schedule.problem().ofNode(node);
        Costs costs = new Costs(settings, plan, new RuleCheck(own, new PlanDuals(own, plan)).cost());
        PeriodEquations period = horizon.period(node);
        return new ScheduleVerdict.Totals(
                costs.transport,
                IntStream.range(0, pairs.size())
                        .mapToDouble(k -> pairs.get(k).penalty(debts.debt(k, node)))
                        .sum(),
                costs.surcharges + costs.trucks + costs.purchases + costs.conversions + costs.rules,
                plan.palletsMoved(),
                Arrays.stream(period.stock)
                        .mapToDouble(stock -> values[stock.column()])
                        .sum(),
                Arrays.stream(period.unmet)
                        .mapToDouble(unmet -> values[unmet.column()])
                        .sum(),
                IntStream.range(0, pairs.size())
                        .mapToDouble(k -> Math.abs(debts.debt(k, node)))
                        .sum());
    }
}
