package org.palletpool.model.internal.encoding;

import java.util.stream.IntStream;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The charges that could take the place of a network's bounds, at the prices of its plan: per pallet on a lane, out of
 * or into a client, or unmet. A charge is positive for an upper bound, and negative for a lower one.
 */
final class BoundCharges {
    private static final double LOAD_NOISE = 1e-6;

    private final Problem network;
    private final Plan plan;
    private final PlanDuals duals;

    /** What it takes to leave one more pallet unmet. */
    private final double priceOfShortage;

    BoundCharges(Problem network, Plan plan) {
        this.network = network;
        this.plan = plan;
        duals = new PlanDuals(network, plan);
        priceOfShortage = network.shortageCost()
                .orElseGet(() -> IntStream.range(0, plan.pool().size())
                        .filter(client -> plan.unmet(client)
                                > (double) network.clientBounds().floor(RuleColumn.SHORTFALL, client) + LOAD_NOISE)
                        .mapToDouble(plan::price)
                        .min()
                        .orElse(duals.lanes().highestPrice()));
    }

    /** Takes a column of the rules that stands for the plan. */
    double on(Label column) {
        int i = column.indexes().get(0);
        return switch (RuleColumn.of(column)) {
            case SHIPMENT -> onLane(i, column.indexes().get(1));
            case OUTFLOW -> duals.priceOfSending(i);
            case INFLOW -> duals.priceOfReceiving(i);
            default -> plan.price(i) - priceOfShortage;
        };
    }

    private double onLane(int from, int to) {
        if (!network.lanes().lane(from, to).isOpen()) {
            return 0;
        }
        boolean sharesPenalty = network.objective().accounting() == Accounting.NET;
        return margin(from, to)
                - (sharesPenalty && from > to ? -slope(to, from, true) : slope(from, to, sharesPenalty));
    }

    /** What a pallet on the lane gains before the penalty. */
    private double margin(int from, int to) {
        return duals.lanes().gain(from, to) - network.lanes().lane(from, to).unitCost();
    }

    /** Of the penalty's slopes at the load, the nearest to the margin. If the way back shares it, that must be content too. */
    private double slope(int from, int to, boolean isShared) {
        ArcCost lane = network.lanes().lane(from, to);
        ArcCost back = network.lanes().lane(to, from);
        double load = plan.shipped(from, to);
        double slope = lane.isOpen() ? margin(from, to) : -margin(to, from);
        if (isShared && back.isOpen()) {
            double returned = plan.shipped(to, from);
            load -= returned - (double) back.lower();
            slope = returned < back.limit() - LOAD_NOISE ? Math.min(slope, -margin(to, from)) : slope;
            slope = returned > (double) back.lower() + LOAD_NOISE ? Math.max(slope, -margin(to, from)) : slope;
        }
        ArcCost penalty = lane.penaltyAlone();
        return Math.max(penalty.slopeBelow(load), Math.min(penalty.slopeAbove(load), slope));
    }
}
