package org.palletpool.solvers.scip;

import java.util.Arrays;

/** The shift and scale of the columns for SCIP: each is so many units from an origin of whole numbers. */
final class ColumnTransform {
    final double[] origin;
    final double unit;

    ColumnTransform(double[] near, double unit) {
        this.origin = Arrays.stream(near).map(Math::rint).toArray();
        this.unit = unit;
    }

    /** Whether it is too coarse to show whole numbers, so that the program is relaxed. */
    boolean isCoarse() {
        return unit > 1;
    }
}
