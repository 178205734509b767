package org.palletpool.solvers.ojalgo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;

/**
 * Takes any estimate of a quadratic program's optimum to one that meets the optimality conditions almost to the last
 * digit, by the proximal method of multipliers (Rockafellar, 1976). Each {@link ProximalStep} pays for moving values
 * and duals, so it is well posed even where columns have no square or rows depend on each other. That payment shrinks
 * from step to step.
 */
final class Polish {
    private static final int MOST_STEPS = 200;
    private static final double FIRST_DAMPING = 1e-1;

    /** Its square is the reciprocal of the Newton system's condition number. */
    private static final double LEAST_DAMPING = 1e-6;

    private static final double TILT = 4;

    /** The values of an unbounded program grow without end, and so do the duals of an infeasible one. */
    private static final double DIVERGED = 1e30;

    private static final double ROW_TOLERANCE = 1e-9;
    private static final double RELATIVE_COST_TOLERANCE = 1e-12;
    private static final int ROUNDING_IN_ULPS = 4;

    private final StandardForm form;
    private final Settings settings;
    private final double[] values;
    private final double[] duals;
    private long iterations;

    Polish(Program program, Estimate estimate, Settings settings) {
        this.form = new StandardForm(program);
        this.settings = settings;
        values = form.extend(estimate.values);
        duals = estimate.duals.clone();
    }

    Solution solve() {
        double damping = FIRST_DAMPING;
        double tilt = 1;
        for (int steps = 0; steps < MOST_STEPS && Math.max(scale(values), scale(duals)) < DIVERGED; steps++) {
            double[] residuals = form.times(values);
            double[] reducedCosts = reducedCosts();
            boolean feasible = rowsHold(residuals);
            boolean stationary = nothingPays(reducedCosts);
            if (feasible && stationary) {
                return Solution.optimal(form.restrict(values)).withDuals(duals).withIterations(iterations);
            }
            // If the values or the duals alone are lagging, they get more freedom at the others' expense.
            tilt *= feasible ? 1 / TILT : stationary ? TILT : 1;
            double costPerUnit = tilt * scale(duals) / scale(values);
            ProximalStep step = new ProximalStep(
                    form, values, residuals, reducedCosts, damping * costPerUnit, damping / costPerUnit);
            do {
                if (settings.mustStop(iterations++)) {
                    return Solution.stopped(null).withIterations(iterations);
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
    private boolean nothingPays(double[] reducedCosts) {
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
