package org.palletpool.solvers.highs;

import static org.palletpool.solvers.highs.Vectors.doubles;

import java.util.Arrays;

/** The two moves towards a QP's optimum that are linear programs. Their columns are the changes of the values. */
final class SimplexSteps {
    /** On larger bounds, rounding exceeds the simplex's tolerances, and it finds rays that are not there. */
    private static final double LARGEST_VALUE = 1e6;

    private SimplexSteps() {}

    /** Meets the rows by the least total change. */
    static Outcome repair(Highs highs, Iterate point) {
        Model model = new Model(point.matrix.withNegatives());
        Arrays.fill(model.cost, 1);
        Arrays.setAll(model.upper, k -> k % 2 == 0 ? point.roomAbove(k / 2) : point.roomBelow(k / 2));
        model.rowLower = doubles(point.matrix.rows, point::shortfall);
        model.rowUpper = model.rowLower;
        Outcome outcome = highs.solve(model);
        if (outcome == Outcome.OPTIMAL) {
            double[] changes = highs.values();
            for (int j = 0; j < point.columns; j++) {
                point.move(j, changes[2 * j] - changes[2 * j + 1]);
            }
        }
        return outcome;
    }

    /** Moves the columns without a square to their best values, however far, while the others stay. */
    static Outcome slide(Highs highs, Iterate point) {
        double unit = Math.scalb(1.0, Math.max(0, Math.getExponent(point.largestValue() / LARGEST_VALUE)));
        Model model = new Model(point.matrix);
        for (int j = 0; j < point.columns; j++) {
            if (point.curvature(j) == 0) {
                model.cost[j] = point.cost(j);
                model.lower[j] = -point.roomBelow(j) / unit;
                model.upper[j] = point.roomAbove(j) / unit;
            }
        }
        Outcome outcome = highs.solve(model);
        if (outcome == Outcome.OPTIMAL) {
            double[] changes = highs.values();
            for (int j = 0; j < point.columns; j++) {
                point.move(j, changes[j] * unit);
            }
        }
        return outcome;
    }
}
