package org.palletpool.solvers.internal.simplex;

/**
 * The unit that turns costs into whole numbers, so that every comparison in the simplex is exact and ties cannot make it
 * cycle. The unit is the finest power of two at which no cycle's cost can overflow.
 */
final class CostScale {
    private static final int BITS = 61;

    /** Room for the network to grow before all its costs need a coarser unit. */
    private static final int SPARE_BITS = 2;

    private final int nodes;
    private final double ceiling;
    private double sum;
    private double unit;
    private int scaled;

    CostScale(int nodes, double ceiling) {
        this.nodes = nodes;
        this.ceiling = ceiling;
    }

    double unit() {
        return unit;
    }

    /** Gives every arc its cost in units. Arcs from {@code first} on are real ones; those before end at the root. */
    void apply(Arcs arcs, int first) {
        for (int arc = Math.max(first, scaled); arc < arcs.size; arc++) {
            sum += Math.abs(clamped(arcs.realCost[arc]));
        }
        // A cycle passes the root, each other node and each arc at most once.
        double dearestCycle = 2 * ceiling + Math.min(sum, 3 * ceiling * nodes);
        if (!(dearestCycle < Math.scalb(unit, BITS))) {
            unit = Math.max(Double.MIN_NORMAL, Math.scalb(1.0, Math.getExponent(dearestCycle) + 1 + SPARE_BITS - BITS));
            scaled = 0;
        }
        for (; scaled < arcs.size; scaled++) {
            double units = clamped(arcs.realCost[scaled]) / unit;
            // A cost too small for the unit keeps its sign.
            arcs.cost[scaled] = (long) (Math.abs(units) < 1 ? Math.signum(units) : Math.rint(units));
        }
    }

    /** No optimal price is further from 0 than the ceiling, so an arc far beyond it is empty or full whatever it costs. */
    private double clamped(double cost) {
        return Math.max(-3 * ceiling, Math.min(3 * ceiling, cost));
    }
}
