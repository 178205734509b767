package org.palletpool.solvers.scip;

import java.util.Arrays;

/** How SCIP sees the columns: as so many units from an origin of whole numbers. */
final class Frame {
    final double[] origin;
    final double unit;

    Frame(double[] near, double unit) {
        this.origin = Arrays.stream(near).map(Math::rint).toArray();
        this.unit = unit;
    }

    /** Whether it is too coarse to show whole numbers, so that the program is relaxed. */
    boolean isCoarse() {
        return unit > 1;
    }
}
