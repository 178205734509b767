package org.palletpool.model.problem;

import java.util.stream.IntStream;
import org.palletpool.model.internal.Numbers;

/**
 * The trucks that carry a problem's pallets. A lane takes as few as hold its load, so they follow from the shipments.
 *
 * @param capacity the pallets that one truck holds
 * @param cost what one truck costs per unit of distance, where a pallet costs 1
 */
public record Trucks(long capacity, double cost) {
    /** A fractional load may exceed its trucks by this many pallets, as it may miss any row. */
    private static final double TOLERANCE = 1e-6;

    public Trucks {
        Numbers.requireBetween("the truck capacity", (double) capacity, 1, (double) Numbers.LARGEST);
        cost = Numbers.requireNonNegative("the truck cost", cost);
    }

    /** The trucks that carry this many pallets on one lane. */
    public long count(double pallets) {
        if (pallets <= (double) capacity) {
            return pallets > TOLERANCE ? 1 : 0;
        }
        return (long) Math.ceil((pallets - TOLERANCE) / (double) capacity);
    }

    /** The trucks on all lanes of a plan. They carry mixed loads. */
    public long count(Plan plan) {
        Plan loads = plan.merged();
        return IntStream.range(0, loads.lanes().size())
                .mapToLong(lane -> count(loads.load(lane)))
                .sum();
    }

    /** The share of their room that this many pallets take up in their trucks, from 0 to 1. */
    public double fill(double pallets) {
        return share(pallets, count(pallets));
    }

    /** The share of their room that a plan's pallets take up in all its trucks, or 0 if it has none. */
    public double fill(Plan plan) {
        return share(plan.palletsMoved(), count(plan));
    }

    private double share(double pallets, long trucks) {
        return trucks == 0 ? 0 : Math.min(1, pallets / ((double) trucks * (double) capacity));
    }
}
