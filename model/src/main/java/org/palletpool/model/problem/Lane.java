package org.palletpool.model.problem;

import org.palletpool.model.internal.Curve;
import org.palletpool.model.internal.Internal;

/**
 * The convex cost of shipping {@code x >= 0} pallets from one client to another, up to a limit:
 * {@code distance * x + weight * phi(target - x)}.
 */
public final class Lane {
    private final double distance;
    private final long target;
    private final double weight;
    private final Curve phi;
    private final double limit;

    @Internal
    public Lane(double distance, long target, double weight, Curve phi, double limit) {
        this.distance = distance;
        this.target = target;
        this.weight = weight;
        this.phi = phi;
        this.limit = limit;
    }

    /** Infinite if the lane is closed. */
    public double distance() {
        return distance;
    }

    public boolean isOpen() {
        return distance < Double.POSITIVE_INFINITY;
    }

    /** The most whole pallets that its capacity and the credit limit allow. Infinite if there is neither. */
    public double limit() {
        return limit;
    }

    /** The load that settles the debt. Under net accounting it is negative on the lane from creditor to debtor. */
    public long target() {
        return target;
    }

    /** The factor on phi: {@code mu * w_ij}. */
    public double weight() {
        return weight;
    }

    /** How much this load changes the lane's penalty, compared with shipping nothing. */
    public double penaltyChange(double pallets) {
        return weight * phi.change((double) target, pallets);
    }

    /** What one more pallet costs on top of a whole load. */
    public double marginalCost(long pallets) {
        long beyond = pallets - target;
        return distance + weight * (beyond >= 0 ? phi.step(beyond) : -phi.step(-beyond - 1));
    }

    /**
     * The smallest load that does best when each pallet gains the given amount by making the trip. It is infinite if
     * ever more pallets keep paying, and there is no limit.
     */
    public double bestLoad(double gain) {
        return Math.min(limit, bestUnlimitedLoad(gain));
    }

    /** Whether only a limit could keep the load from growing for ever at this gain. */
    @Internal
    public boolean paysWithoutEnd(double gain) {
        return bestUnlimitedLoad(gain) == Double.POSITIVE_INFINITY;
    }

    private double bestUnlimitedLoad(double gain) {
        double margin = gain - distance;
        if (weight == 0 || !isOpen()) {
            return margin > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return Math.max(0, target + phi.whereSlopeIs(margin / weight));
    }
}
