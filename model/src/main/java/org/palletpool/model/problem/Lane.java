package org.palletpool.model.problem;

import org.palletpool.model.internal.cost.ArcCost;

/**
 * The convex cost of shipping {@code x >= 0} pallets from one client to another, up to a limit:
 * {@code (distance + surcharge) * x + weight * phi(target - x)}.
 */
public final class Lane {
    private final ArcCost cost;

    Lane(ArcCost cost) {
        this.cost = cost;
    }

    /** Infinite if the lane is closed. */
    public double distance() {
        return cost.length();
    }

    public boolean isOpen() {
        return cost.isOpen();
    }

    /** What its contract adds to the distance for each pallet. */
    public double surcharge() {
        return cost.surcharge();
    }

    /** The pallets that its contract asks for. */
    public long atLeast() {
        return cost.lower();
    }

    /** The most whole pallets that its capacity, its contract and the credit limit allow. Infinite if there is none. */
    public double limit() {
        return cost.limit();
    }

    /** The load that settles the debt. Under net accounting it is negative on the lane from creditor to debtor. */
    public long target() {
        return cost.target();
    }

    /** The factor on phi beyond the target: {@code mu * w_ij}, times the receiver's risk. */
    public double weight() {
        return cost.weightAbove();
    }

    /** The factor on phi short of the target: {@code mu * w_ij}, times the sender's risk. */
    public double weightBelowTarget() {
        return cost.weightBelow();
    }

    /** How much this load changes the lane's penalty, compared with shipping nothing. */
    public double penaltyChange(double pallets) {
        return cost.penaltyChange(pallets);
    }

    /** What one more pallet costs on top of a whole load. */
    public double marginalCost(long pallets) {
        return cost.marginalCost(pallets);
    }

    /**
     * The smallest load that does best when each pallet gains the given amount by making the trip. It is infinite if
     * ever more pallets keep paying, and there is no limit.
     */
    public double bestLoad(double gain) {
        return cost.bestLoad(gain);
    }
}
