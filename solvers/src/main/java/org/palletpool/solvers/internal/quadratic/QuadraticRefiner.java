package org.palletpool.solvers.internal.quadratic;

import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;

/**
 * A refiner that takes any estimate of a QP's optimum to one that meets the optimality conditions almost to the last
 * digit, by the proximal method of multipliers (Rockafellar, 1976). Each {@link ProximalStep} pays for moving values
 * and duals, so it is well posed even where columns have no square or rows depend on each other. That payment shrinks
 * from step to step.
 */
public final class QuadraticRefiner {
    private static final int MOST_STEPS = 200;
    private static final double FIRST_DAMPING = 1e-1;

    /** Its square is the reciprocal of the Newton system's condition number. */
    private static final double LEAST_DAMPING = 1e-6;

    private static final double BALANCE_FACTOR = 4;

    /** The values of an unbounded program grow without end, and so do the duals of an infeasible one. */
    private static final double DIVERGED = 1e30;

    private static final double ROW_TOLERANCE = 1e-9;
    private static final double RELATIVE_COST_TOLERANCE = 1e-12;
    private static final int ROUNDING_IN_ULPS = 4;

    private final StandardForm form;
    private final double[] values;
    private final double[] duals;
    private long iterations;

    /** Starts from a solver's values and row duals, or from 0 where those are of no use. */
    public QuadraticRefiner(Program program, double[] values, double[] duals) {
        boolean plausible = isPlausible(program, values, duals);
        form = new StandardForm(program);
        this.values = form.extend(plausible ? values : new double[values.length]);
        this.duals = plausible ? duals.clone() : new double[duals.length];
    }

    /** Where all prices may rise together, a solver can let them drift so far that their differences lose every digit. */
    private static boolean isPlausible(Program program, double[] values, double[] duals) {
        double allSlopes = IntStream.range(0, values.length)
                .mapToDouble(column -> Math.abs(program.cost(column) + 2 * program.squareCost(column) * values[column]))
                .sum();
        return Double.isFinite(allSlopes) && Arrays.stream(duals).allMatch(dual -> Math.abs(dual) <= allSlopes);
    }

    /**
     * Refines the estimate.
     *
     * @param mustStop asked before each Newton iteration, with the number of those before it
     * @param simplex solves an LP with the same rows, which unlike this method can prove that they have no solution
     */
    public Solution solve(LongPredicate mustStop, Supplier<Solution.Ending> simplex) {
        Solution refined = iterate(mustStop);
        if (refined.ending() != Solution.Ending.FAILED) {
            return refined;
        }
        return switch (simplex.get()) {
            case INFEASIBLE -> Solution.infeasible();
            case STOPPED -> Solution.stopped(null);
            case OPTIMAL, FAILED -> refined;
        };
    }

    private Solution iterate(LongPredicate mustStop) {
        double damping = FIRST_DAMPING;
        double balance = 1;
        for (int steps = 0; steps < MOST_STEPS && Math.max(scale(values), scale(duals)) < DIVERGED; steps++) {
            double[] residuals = form.times(values);
            double[] reducedCosts = reducedCosts();
            boolean feasible = rowsHold(residuals);
            boolean stationary = isStationary(reducedCosts);
            if (feasible && stationary) {
                return Solution.optimal(form.restrict(values)).withDuals(duals).withIterations(iterations);
            }
            // If the values or the duals alone are lagging, they get more freedom at the others' expense.
            balance *= feasible ? 1 / BALANCE_FACTOR : stationary ? BALANCE_FACTOR : 1;
            double costPerUnit = balance * scale(duals) / scale(values);
            ProximalStep step = new ProximalStep(
                    form, values, residuals, reducedCosts, damping * costPerUnit, damping / costPerUnit);
            do {
                if (mustStop.test(iterations++)) {
                    return Solution.stopped(feasible ? form.restrict(values) : null)
                            .withIterations(iterations);
                }
            } while (step.improve());
            step.applyTo(values, duals);
            damping = Math.max(LEAST_DAMPING, damping / 10);
        }
        return Solution.failed("the quadratic program does not settle, and may be unbounded");
    }

    private double[] reducedCosts() {
        double[] earned = form.transposedTimes(duals);
        double[] reduced = new double[form.columns];
        Arrays.setAll(reduced, j -> form.cost(j) + form.curvature(j) * values[j] - earned[j]);
        return reduced;
    }

    private boolean rowsHold(double[] residuals) {
        return IntStream.range(0, form.rows)
                .allMatch(row -> Math.abs(residuals[row]) <= ROW_TOLERANCE + rounding(form.largestTerm(row, values)));
    }

    /** Whether every column that would lower the objective by moving is stopped by a bound. */
    private boolean isStationary(double[] reducedCosts) {
        double tolerance = RELATIVE_COST_TOLERANCE * scale(duals);
        return IntStream.range(0, form.columns)
                .allMatch(j -> Math.abs(reducedCosts[j])
                                <= tolerance
                                        + rounding(Math.abs(form.cost(j)) + form.curvature(j) * Math.abs(values[j]))
                        || values[j] == (reducedCosts[j] > 0 ? form.lower(j) : form.upper(j)));
    }

    private static double rounding(double magnitude) {
        return ROUNDING_IN_ULPS * Math.ulp(magnitude);
    }

    private static double scale(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).reduce(1, Math::max);
    }
}
