package org.palletpool.model.verify;

import java.util.stream.IntStream;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.pricing.ReducedCosts;

/**
 * What round trips take off a bound under net accounting. They bear no penalty, so the lanes of a pair choose their
 * loads by themselves only if none pays. Only a rule can make one pay, by rewarding what a client handles or what a lane carries.
 */
final class RoundTripRegret {
    private final LaneCosts lanes;
    private final ReducedCosts reduced;
    private final SafetyMargin margin;
    private final double slack;

    RoundTripRegret(LaneCosts lanes, ReducedCosts reduced, SafetyMargin margin, double slack) {
        this.lanes = lanes;
        this.reduced = reduced;
        this.margin = margin;
        this.slack = slack;
    }

    double total() {
        double sum = 0;
        for (int i = 0; i < lanes.clients() && sum < Double.POSITIVE_INFINITY; i++) {
            int from = i;
            IntStream partners = isRewarded(from)
                    ? IntStream.range(0, lanes.clients())
                    : reduced.chargedLanes(from).keySet().stream().mapToInt(to -> to);
            sum += partners.filter(to -> from < to || (from > to && !looksAt(to, from)))
                    .mapToDouble(to -> ofPair(from, to))
                    .sum();
        }
        return sum;
    }

    private boolean isRewarded(int client) {
        return reduced.gainOfPassing(client) > 0;
    }

    private boolean looksAt(int from, int to) {
        return isRewarded(from) || reduced.chargedLanes(from).containsKey(to);
    }

    private double ofPair(int from, int to) {
        Direction there = new Direction(lanes.lane(from, to), reduced.gain(from, to));
        Direction back = new Direction(lanes.lane(to, from), reduced.gain(to, from));
        double cost = there.lane.unitCost() + back.lane.unitCost();
        double excess = there.gain + back.gain - cost;
        if (!(excess > slack)) {
            margin.addExcess(from, excess, cost);
            return 0;
        }
        // The trip pays until one of the lanes is full.
        double together = Math.min(whenFull(there, back), whenFull(back, there));
        double apart = least(there) + least(back) - there.lane.penalty((double) there.lane.lower());
        margin.addTerm(from, Math.abs(together) + Math.abs(apart));
        return Double.isFinite(apart - together) ? Math.max(0, apart - together) : Double.POSITIVE_INFINITY;
    }

    private record Direction(ArcCost lane, double gain) {}

    /** The least that the pair comes to if the one lane carries its limit. */
    private double whenFull(Direction full, Direction other) {
        double limit = full.lane.limit();
        if (Double.isInfinite(limit)) {
            return limit;
        }
        ArcCost shifted = other.lane.withTarget(other.lane.target() + (long) limit - full.lane.lower());
        return (full.lane.unitCost() - full.gain) * limit + least(new Direction(shifted, other.gain));
    }

    /** A gain within the slack is in the margin of the lane itself. */
    private double least(Direction direction) {
        ArcCost lane = direction.lane;
        double load = lane.bestLoad(direction.gain);
        load = Double.isFinite(load) ? load : lane.bestLoad(direction.gain - slack);
        return Double.isFinite(load)
                ? (lane.unitCost() - direction.gain) * load + lane.penalty(load)
                : Double.NEGATIVE_INFINITY;
    }
}
