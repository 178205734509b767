package org.palletpool.model.internal.cost;

/**
 * The bounds and the convex cost of a load {@code x} on one arc: {@code length * x + weight * phi(target - x)}.
 *
 * @param length infinite if the arc is closed
 * @param limit a whole number, or infinity
 */
public record ArcCost(double length, long target, double weight, PenaltyFunction phi, long lower, double limit) {
    /** An arc that costs the same for each unit. */
    public static ArcCost linear(double length, long lower, double limit) {
        return new ArcCost(length, 0, 0, PenaltyFunction.LINEAR, lower, limit);
    }

    public boolean isOpen() {
        return length < Double.POSITIVE_INFINITY;
    }

    /** How much this load changes the penalty, compared with no load. */
    public double penaltyChange(double load) {
        return weight * phi.change((double) target, load);
    }

    /** What one more unit costs on top of a whole load. */
    public double marginalCost(long load) {
        long beyond = load - target;
        return length + weight * (beyond >= 0 ? phi.step(beyond) : -phi.step(-beyond - 1));
    }

    /** The slope just above any load. */
    public double slopeAbove(double load) {
        return length + weight * phi.slopeAbove(load - (double) target);
    }

    /** The slope just below any load. */
    public double slopeBelow(double load) {
        return length - weight * phi.slopeAbove((double) target - load);
    }

    /** The smallest load that does best when each unit gains this much. It is infinite if ever more pay, without limit. */
    public double bestLoad(double gain) {
        return Math.min(limit, Math.max((double) lower, bestUnlimitedLoad(gain)));
    }

    /** Whether only a limit could keep the load from growing for ever at this gain. */
    public boolean paysWithoutEnd(double gain) {
        return bestUnlimitedLoad(gain) == Double.POSITIVE_INFINITY;
    }

    private double bestUnlimitedLoad(double gain) {
        double margin = gain - length;
        if (weight == 0 || !isOpen()) {
            return margin > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return (double) target + phi.whereSlopeIs(margin / weight);
    }
}
