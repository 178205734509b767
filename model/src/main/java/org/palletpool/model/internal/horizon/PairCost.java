package org.palletpool.model.internal.horizon;

import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.problem.Problem;

/**
 * What a pair of clients costs through time. Its debt is what the first owes the second, so a load <em>there</em> lowers it,
 * and one <em>back</em> raises it.
 *
 * @param there the cost of a pallet from the first to the second, or infinity; with trucks, without them
 * @param least the lowest debt that the credit limit allows, which is 0 or less
 */
public record PairCost(double there, double back, ArcCost lane, double opening, double least, double most) {
    public static PairCost of(Problem settings, int first, int second) {
        LaneCosts lanes = settings.lanes();
        ArcCost there = lanes.lane(first, second);
        double opening = (double) settings.pool().owed(first, second);
        return new PairCost(
                there.unitCost(),
                lanes.lane(second, first).unitCost(),
                there.penaltyAlone().withTarget(0),
                opening,
                Math.min(opening, -settings.creditLimit(second)),
                Math.max(opening, settings.creditLimit(first)));
    }

    /** The same with its penalty times a factor. */
    PairCost times(double factor) {
        return new PairCost(there, back, new ArcCost(0, 0, 0, factor * lane.weightBelow(), factor * lane.weightAbove(), lane.phi(), 0, 0), opening, least, most);
    }

    /** For one period. */
    public double penalty(double debt) {
        return lane.penalty(-debt);
    }

    /** The penalty's slope just above a debt. */
    public double slopeAbove(double debt) {
        return -lane.slopeBelow(-debt);
    }

    /** What each further pallet of a huge debt with this sign costs in a period. It is infinite where a limit or a curve stops the debt. */
 public double slopeFarOut(int sign) { return isStraight() && Double.isInfinite(sign > 0 ? most : least) ? penalty(sign) : Double.POSITIVE_INFINITY; }

 /** Whether it is the same for each further pallet on either side of 0. */
    public boolean isStraight() {
        return lane.phi().isLinear() || lane.weight() == 0;
    }
}
