package org.palletpool.solvers.internal.quadratic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One step of the {@link QuadraticRefiner}. If the duals change by dy, each value's best change is known outright, and the step
 * is the dy at which the rows all but hold:
 *
 * <pre>
 * dx(dy) = (A' dy - reducedCosts) / (curvature + valueDamping),   cut off at the bounds
 * residuals + A dx(dy) + dualDamping * dy = 0
 * </pre>
 *
 * <p>That equation is the gradient of a convex function, and is linear while the same columns are cut off. So Newton's
 * method with a line search ends after finitely many iterations. Working in changes keeps the last steps exact.
 */
final class ProximalStep {
    private static final int MOST_ITERATIONS = 200;
    private static final int BISECTIONS = 50;

    private final StandardForm form;
    private final double[] residuals;
    private final double dualDamping;
    private final double[] dampedCurvature;
    private final double[] leastChange;
    private final double[] mostChange;
    private final double[] dualChange;

    /** Each value's best change if it had no bounds. */
    private final double[] unbounded;

    private int iterations;

    ProximalStep(
            StandardForm form,
            double[] values,
            double[] residuals,
            double[] reducedCosts,
            double valueDamping,
            double dualDamping) {
        this.form = form;
        this.residuals = residuals;
        this.dualDamping = dualDamping;
        dampedCurvature = perColumn(j -> form.curvature(j) + valueDamping);
        leastChange = perColumn(j -> form.lower(j) - values[j]);
        mostChange = perColumn(j -> form.upper(j) - values[j]);
        unbounded = perColumn(j -> -reducedCosts[j] / dampedCurvature[j]);
        dualChange = new double[form.rows];
    }

    /** Takes one Newton iteration, and returns whether another is called for. */
    boolean improve() {
        double[] before = perColumn(this::side);
        double[] weights = perColumn(j -> before[j] == 0 ? 1 / dampedCurvature[j] : 0);
        double[] shortfall = shortfall();
        double[] direction = form.solveNormal(weights, dualDamping, shortfall);
        double[] priceChange = form.transposedTimes(direction);
        double length = length(dot(direction, shortfall), dualDamping * dot(direction, direction), priceChange);
        Arrays.setAll(dualChange, row -> dualChange[row] + length * direction[row]);
        Arrays.setAll(unbounded, j -> unbounded[j] + length * priceChange[j] / dampedCurvature[j]);
        return ++iterations < MOST_ITERATIONS && !Arrays.equals(before, perColumn(this::side));
    }

    /** A value that is cut off lands on its bound exactly. */
    void applyTo(double[] values, double[] duals) {
        Arrays.setAll(values, j -> form.clamp(j, values[j] + unbounded[j]));
        Arrays.setAll(duals, row -> duals[row] + dualChange[row]);
    }

    /** By how much the equation's left side is below 0. */
    private double[] shortfall() {
        double[] moved = form.times(perColumn(j -> cutOff(j, unbounded[j])));
        double[] shortfall = new double[form.rows];
        Arrays.setAll(shortfall, row -> -(residuals[row] + moved[row] + dualDamping * dualChange[row]));
        return shortfall;
    }

    /** How much of the Newton step to take: as far as the function falls, but no more than all of it. */
    private double length(double descent, double dualCurvature, double[] priceChange) {
        double falling = 0;
        double rising = 1;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (falling + rising) / 2;
            if (middle * dualCurvature + slopeFromValues(middle, priceChange) < descent) {
                falling = middle;
            } else {
                rising = middle;
            }
        }
        return rising;
    }

    private double slopeFromValues(double length, double[] priceChange) {
        double slope = 0;
        for (int j = 0; j < unbounded.length; j++) {
            slope += priceChange[j]
                    * (cutOff(j, unbounded[j] + length * priceChange[j] / dampedCurvature[j])
                            - cutOff(j, unbounded[j]));
        }
        return slope;
    }

    /** -1 or 1 for a column that is cut off at its lower or upper bound, and 0 for a free one. */
    private double side(int j) {
        return unbounded[j] <= leastChange[j] ? -1 : unbounded[j] >= mostChange[j] ? 1 : 0;
    }

    private double cutOff(int j, double change) {
        return Math.max(leastChange[j], Math.min(mostChange[j], change));
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }

    private double[] perColumn(IntToDoubleFunction value) {
        double[] vector = new double[form.columns];
        Arrays.setAll(vector, value);
        return vector;
    }
}
