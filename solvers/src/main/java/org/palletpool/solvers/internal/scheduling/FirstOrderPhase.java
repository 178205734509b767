package org.palletpool.solvers.internal.scheduling;

import java.util.Arrays;

import java.util.HashMap;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Label;
import java.util.Map;
import java.util.OptionalDouble;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Run;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.formulation.ScheduleFormulation;

/** The generation of loads by {@link PrimalDualGradient}. It proves a bound, and finds the loads that an optimum is likely to use. */
final class FirstOrderPhase {
    private static final int FIRST_STEPS = Integer.getInteger("fs",200);
    private static final int MOST_STEPS = Integer.getInteger("ms",2400);
    private static final double GROWTH = 1.3;
    private static final int MOST_ROUNDS = 40;

    /** From this gap on, a simplex method does better. */
    private static final double NEAR_ENOUGH = 4e-4;

    /** A reduced cost, as a share of the load's own. */
 private static final double NEARLY_PAYS = Integer.getInteger("np",10)/1000.0;

 private static final double TRACE = 1e-3;

 private final SearchState state;
    private final Map<Label, Double> duals = new HashMap<>();
    private double primalWeight = Integer.getInteger("pw",5);

    FirstOrderPhase(SearchState state) {
        this.state = state;
    }

    /** Returns a schedule near the relaxation's optimum, which is not quite feasible. It has a trace on each load that nearly pays. */
    Schedule approach(Schedule start, Run part) {
        Schedule current = start; Schedule widened = start;
        double steps = FIRST_STEPS;
        for (int round = 0; round < MOST_ROUNDS && !part.mustStop() && !state.isDone(); round++) {
            long t0=System.nanoTime(); //DBG
            ScheduleFormulation formulation = new ScheduleFormulation(state.horizon, state.known.all(), false, OptionalDouble.empty());
            Program program = formulation.program();
            double[] start0 = formulation.values(current);
            long t1=System.nanoTime(); //DBG
            PrimalDualGradient method = advance(program, start0, (int) steps, part);
            long t2=System.nanoTime(); //DBG
            current = formulation.schedule(method.values());
            double boundBefore = state.best.provedBound();
 state.price(formulation.multipliers(method.duals()), current);
            widened = formulation.schedule(widened(program, method));
 double objective = program.objective(method.values());
            if (Boolean.getBoolean("dbg")) System.err.printf("t=%.1f pdhg rows %d cols %d it %d build %.2f it %.2f price %.2f w %.3f obj %.1f bound %.1f gap %.5f%n", state.run.elapsed().toMillis()/1e3, program.rows(), program.columns(), (int) steps, (t1-t0)/1e9,(t2-t1)/1e9,(System.nanoTime()-t2)/1e9, primalWeight, objective, state.best.provedBound(), 1-state.best.provedBound()/objective); //DBG
            double enough = Math.max(NEAR_ENOUGH, state.run.options().gap() / 2) * Math.abs(objective);
 if (Math.abs(objective - state.best.provedBound()) <= enough && state.best.provedBound() - boundBefore <= enough / 4) {
 break;
            }
            steps = Math.min(MOST_STEPS, GROWTH * steps);
        }
        return widened; }

 private double[] widened(Program program, PrimalDualGradient method) {
   double[] values = method.values();
   Arrays.setAll(values, column -> values[column] < TRACE && method.reducedCost(column) < NEARLY_PAYS * program.cost(column) ? TRACE : values[column]);
   return values;
 }

    /** A row's dual shrinks with the probability of its node, which is its first index. */
    private PrimalDualGradient advance(Program program, double[] values, int steps, Run part) {
        double[] start = IntStream.range(0, program.rows()).mapToDouble(row -> duals.getOrDefault(program.rowLabel(row), duals.isEmpty() ? 0 : Double.NaN)).toArray();
        PrimalDualGradient method = new PrimalDualGradient(program, values, start, row -> state.horizon.probability(program.rowLabel(row).indexes().get(0)), primalWeight);
        state.report(method.advance(steps, part::mustStop));
        primalWeight = method.primalWeight();
        double[] reached = method.duals();
        IntStream.range(0, reached.length).forEach(row -> duals.put(program.rowLabel(row), reached[row]));
        return method;
    }
}
