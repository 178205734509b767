package org.palletpool.solvers.highs;

import static org.palletpool.solvers.highs.Highs.AT_LOWER;
import static org.palletpool.solvers.highs.Highs.AT_UPPER;
import static org.palletpool.solvers.highs.Highs.BASIC;
import static org.palletpool.solvers.highs.Vectors.doubles;
import static org.palletpool.solvers.highs.Vectors.ints;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;

/**
 * One call of HiGHS's active-set solver, for the change from a feasible point towards the optimum.
 *
 * <p>That solver's thresholds are absolute, and it goes astray on any direction that it takes for flat: it cycles, or
 * prints to standard output. So flat columns get some curvature around the point (a proximal term), and the units are
 * chosen so that it sees numbers of the same size however small the remaining error is.
 */
final class ActiveSetStep {
    static final String ITERATION_LIMIT = "qp_iteration_limit";
    static final String DUAL_TOLERANCE = "dual_feasibility_tolerance";

    /** In HiGHS's units. It takes a direction for flat if curvature times reduced cost squared is below 1e-7. */
    private static final double LEAST_CURVATURE = 1e-2;

    private static final double LEAST_REDUCED_COST = 1e-2;

    /** The error that a step starts with, in HiGHS's units. More would gain more digits, but let rounding show. */
    private static final double DUAL_ERROR = 1e5;

    /** Enough to hold a column at its bound, and far from what HiGHS takes for infinite. */
    private static final double MOST_COST = 1e12;

    /** The added curvature is small beside the weakest square, yet not lost in the rounding of the strongest. */
    private static final double SHARE_OF_WEAKEST = 1e-6;

    private static final double SHARE_OF_STRONGEST = 1e-9;

    /** A step that could go further than this many times the largest value would not resolve the values. */
    private static final double MOST_REACH = 1e3;

    /** Nothing interrupts the solver, so a call must end by itself. */
    private static final int ITERATIONS = 1000;

    /** The pivots that find a basis move nothing, and every call repeats them. */
    private static final int ITERATIONS_PER_ROW = 2;

    private final Iterate point;
    private final double leastCurvature;
    private final double priceUnit;
    private final double valueUnit;

    /** A caution above 1 makes the step shorter, and better conditioned. */
    ActiveSetStep(Iterate point, double caution) {
        this.point = point;
        double error = point.dualError();
        DoubleSummaryStatistics squares = Arrays.stream(doubles(point.columns, point::curvature))
                .filter(curvature -> curvature > 0)
                .summaryStatistics();
        double forConditioning = Math.max(SHARE_OF_WEAKEST * squares.getMin(), SHARE_OF_STRONGEST * squares.getMax());
        double forReach = error / (MOST_REACH * Math.max(1, point.largestValue()));
        leastCurvature = caution * Math.max(forConditioning, forReach);
        priceUnit = error / DUAL_ERROR;
        valueUnit = priceUnit * LEAST_CURVATURE / leastCurvature;
    }

    /** Moves the point, unless HiGHS ends without an answer. */
    Outcome take(Highs highs) {
        int iterations = ITERATIONS + ITERATIONS_PER_ROW * point.matrix.rows;
        highs.configure(Map.of(ITERATION_LIMIT, Integer.toString(iterations), "qp_regularization_value", "0"));
        // The user's values for these two hold for the whole program, and are applied between steps.
        highs.set(DUAL_TOLERANCE, Double.toString(LEAST_REDUCED_COST));
        highs.set(QuadraticLimit.OPTION, Integer.toString(point.columns));
        if (!highs.load(model())) {
            return Outcome.FAILED;
        }
        highs.startAt(new double[point.columns]);
        highs.startWith(ints(point.columns, this::status), ints(point.matrix.rows, row -> AT_LOWER));
        Outcome outcome = highs.run();
        if (highs.hasValues() && !move(highs.values(), highs.duals(), highs.basis())) {
            return Outcome.FAILED;
        }
        return outcome;
    }

    private Model model() {
        double[] reducedCosts = point.reducedCosts();
        Model model = new Model(point.matrix);
        Arrays.setAll(model.cost, j -> Math.max(-MOST_COST, Math.min(MOST_COST, reducedCosts[j] / priceUnit)));
        Arrays.setAll(model.lower, j -> -point.roomBelow(j) / valueUnit);
        Arrays.setAll(model.upper, j -> point.roomAbove(j) / valueUnit);
        model.curvature =
                doubles(point.columns, j -> LEAST_CURVATURE * Math.max(1, point.curvature(j) / leastCurvature));
        return model;
    }

    private int status(int j) {
        return point.roomBelow(j) == 0 ? AT_LOWER : point.roomAbove(j) == 0 ? AT_UPPER : BASIC;
    }

    /** Returns false for an answer that is not finite. Columns that HiGHS holds at a bound land on it exactly. */
    private boolean move(double[] changes, double[] dualChanges, int[] basis) {
        if (!Double.isFinite(
                Arrays.stream(changes).sum() + Arrays.stream(dualChanges).sum())) {
            return false;
        }
        for (int j = 0; j < point.columns; j++) {
            point.move(
                    j,
                    switch (basis[j]) {
                        case AT_LOWER -> -point.roomBelow(j);
                        case AT_UPPER -> point.roomAbove(j);
                        default -> changes[j] * valueUnit;
                    });
        }
        for (int row = 0; row < dualChanges.length; row++) {
            point.moveDual(row, dualChanges[row] * priceUnit);
        }
        return true;
    }
}
