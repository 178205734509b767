package org.palletpool.solvers.internal.scheduling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.ScheduleFormulation;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.solvers.Run;

/** The generation of loads by {@link PrimalDualGradient}. It proves a bound, and finds the loads that an optimum is likely to use. */
final class FirstOrderPhase {
    private static final int FIRST_STEPS = 200;
    private static final int MOST_STEPS = 2400;
    private static final double GROWTH = 1.3;
    private static final int MOST_ROUNDS = 40;

    /** After these, a round drops the loads that are far from paying. */
    private static final int ROUNDS_OF_GROWTH = 2;

    /** From this gap on, a simplex method does better. */
    private static final double NEAR_ENOUGH = 4e-4;

    /** A reduced cost, as a share of the load's own, below which it goes on to the simplex method. */
    private static final double NEARLY_PAYS = 0.01;

    /** And one below which it stays for the next round. */
    private static final double MAY_PAY = 0.3;

    private static final double TRACE = 1e-3;

    private final SearchState state;
    private final Map<Label, Double> duals = new HashMap<>();
    private double primalWeight = 5;

    FirstOrderPhase(SearchState state) {
        this.state = state;
    }

    /** Returns a schedule near the relaxation's optimum, which is not quite feasible. It has a trace on each load that nearly pays. */
    Schedule approach(Schedule start, OptionalDouble ceiling, Run part) {
        state.keepOnly(start, true);
        Schedule current = start;
        Schedule widened = start;
        double steps = FIRST_STEPS;
        double objectiveBefore = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && !part.mustStop() && !state.isDone(); round++) {
            ScheduleFormulation formulation = new ScheduleFormulation(state.horizon, state.known.all(), false, ceiling);
            Program program = formulation.program();

            PrimalDualGradient method = advance(program, formulation.values(current), (int) steps, part);
            current = formulation.schedule(method.values());
            if (round >= ROUNDS_OF_GROWTH) {
                state.keepOnly(formulation.schedule(widened(program, method, MAY_PAY)), true);
            }
            double boundBefore = state.best.provedBound();
            state.price(formulation.multipliers(method.duals()), current);
            widened = formulation.schedule(widened(program, method, NEARLY_PAYS));
            double objective = program.objective(method.values());
            double enough = Math.max(NEAR_ENOUGH, state.run.options().gap() / 2) * Math.abs(objective);
            if (objective - state.best.provedBound() <= enough
                    && Math.abs(objective - objectiveBefore) <= 2 * enough
                    && state.best.provedBound() - boundBefore <= enough / 4) {
                break;
            }
            objectiveBefore = objective;
            steps = Math.min(MOST_STEPS, GROWTH * steps);
        }
        return widened;
    }

    private double[] widened(Program program, PrimalDualGradient method, double share) {
        double[] values = method.values();
        Arrays.setAll(
                values,
                column -> values[column] < TRACE && method.reducedCost(column) < share * program.cost(column)
                        ? TRACE
                        : values[column]);
        return values;
    }

    /** A row's dual shrinks with the probability of its node, which is its first index. */
    private PrimalDualGradient advance(Program program, double[] values, int steps, Run part) {
        double[] start = IntStream.range(0, program.rows())
                .mapToDouble(row -> duals.getOrDefault(program.rowLabel(row), duals.isEmpty() ? 0 : Double.NaN))
                .toArray();
        PrimalDualGradient method = new PrimalDualGradient(
                program,
                values,
                start,
                row -> state.horizon.probability(program.rowLabel(row).indexes().get(0)),
                primalWeight);
        state.report(method.advance(steps, part::mustStop));
        primalWeight = method.primalWeight();
        double[] reached = method.duals();
        IntStream.range(0, reached.length).forEach(row -> duals.put(program.rowLabel(row), reached[row]));
        return method;
    }
}
