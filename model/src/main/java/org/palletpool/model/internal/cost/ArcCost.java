package org.palletpool.model.internal.cost;

/**
 * The bounds and the convex cost of a load {@code x} on one arc: {@code (length + surcharge) * x + weight * phi(target - x)}.
 * The weight may differ below and above the target.
 *
 * @param length infinite if the arc is closed
 * @param limit a whole number, or infinity
 */
public record ArcCost(
        double length,
        double surcharge,
        long target,
        double weightBelow,
        double weightAbove,
        PenaltyFunction phi,
        long lower,
        double limit) {
    /** An arc that costs the same for each unit. */
    public static ArcCost linear(double length, long lower, double limit) {
        return new ArcCost(length, 0, 0, 0, 0, PenaltyFunction.LINEAR, lower, limit);
    }

    public boolean isOpen() {
        return length < Double.POSITIVE_INFINITY;
    }

    public double unitCost() {
        return length + surcharge;
    }

    /** The greater of the two weights. */
    public double weight() {
        return Math.max(weightBelow, weightAbove);
    }

    /** The same bounds and target with a {@link #weight} of 1, and no other cost. */
    public ArcCost shape() {
        double weight = weight();
        return new ArcCost(
                0,
                0,
                target,
                weight == 0 ? 1 : weightBelow / weight,
                weight == 0 ? 1 : weightAbove / weight,
                phi,
                lower,
                limit);
    }

    /** The same without its length and surcharge. */
    public ArcCost penaltyAlone() {
        return new ArcCost(0, 0, target, weightBelow, weightAbove, phi, lower, limit);
    }

    public ArcCost withTarget(long other) {
        return new ArcCost(length, surcharge, other, weightBelow, weightAbove, phi, lower, limit);
    }

    public double penalty(double load) {
        return (load < (double) target ? weightBelow : weightAbove) * phi.at((double) target - load);
    }

    /** How much this load changes the penalty, compared with no load. */
    public double penaltyChange(double load) {
        return penaltyChange(0, load);
    }

    /** How the penalty changes from one load to another, without losing a small step beside a large target. */
    public double penaltyChange(double from, double to) {
        boolean below = Math.max(from, to) <= (double) target;
        if (below || Math.min(from, to) >= (double) target || weightBelow == weightAbove) {
            return (below ? weightBelow : weightAbove) * phi.change((double) target - from, to - from);
        }
        return penalty(to) - penalty(from);
    }

    /** What one more unit costs on top of a whole load. */
    public double marginalCost(long load) {
        long beyond = load - target;
        return unitCost() + (beyond >= 0 ? weightAbove * phi.step(beyond) : -weightBelow * phi.step(-beyond - 1));
    }

    /** The slope just above any load. */
    public double slopeAbove(double load) {
        return unitCost()
                + (load < (double) target ? weightBelow : weightAbove) * phi.slopeAbove(load - (double) target);
    }

    /** The slope just below any load. */
    public double slopeBelow(double load) {
        return unitCost()
                - (load <= (double) target ? weightBelow : weightAbove) * phi.slopeAbove((double) target - load);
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
        double margin = gain - unitCost();
        double weight = margin > 0 ? weightAbove : weightBelow;
        if (weight == 0 || !isOpen()) {
            return margin > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return (double) target + phi.whereSlopeIs(margin / weight);
    }
}
