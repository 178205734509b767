package org.palletpool.model.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds the places j whose {@code worth_j - distance_ij} is high, without looking at them all. A box of the k-d tree is
 * skipped if even its highest worth cannot pay for the way there, or if its {@link Slopes slope} or its
 * {@link PriceMoves} rule it out.
 */
final class PriceMap {
    private final SpatialIndex index;
    private final Geometry places;
    private final int[] order;
    private final double[] worth;
    private final double[] highest;
    private final @Nullable Slopes slopes;
    private final @Nullable PriceMoves moves;
    private final double squaredDetour;

    /** Takes the worth of a pallet delivered to each place, and some trips that just pay for themselves. */
    PriceMap(SpatialIndex index, double[] worthAt, LaneList evenTrips, @Nullable PriceMoves moves) {
        this.moves = moves;
        this.index = index;
        places = index.places;
        squaredDetour = places.detour() * places.detour();
        order = index.order();
        worth = new double[order.length];
        highest = new double[2 * index.firstLeaf];
        for (int box = highest.length - 1; box >= 1; box--) {
            highest[box] =
                    box >= index.firstLeaf ? fill(box, worthAt) : Math.max(highest[2 * box], highest[2 * box + 1]);
        }
        slopes = evenTrips.size() == 0 ? null : new Slopes(index, worth, evenTrips);
    }

    private double fill(int leaf, double[] worthAt) {
        double best = Double.NEGATIVE_INFINITY;
        for (int k = index.begin[leaf]; k < index.end[leaf]; k++) {
            worth[k] = worthAt[order[k]];
            best = worth[k] > best ? worth[k] : best;
        }
        return best;
    }

    /**
     * Offers each other place at {@code worth - distance - cost}, as far as that is above the floor. It works outwards
     * from the place's own box, so that the floor rises early.
     */
    void search(int place, double cost, Offers offers) {
        int origin = index.rank(place);
        int leaf = index.leafOf(place);
        double least = scan(leaf, origin, cost, cost + offers.floor(), offers);
        for (int box = leaf; box > 1; box /= 2) {
            if (bound(box ^ 1, origin, least) > least) {
                least = visit(box ^ 1, origin, cost, least, offers);
            }
        }
    }

    /** Takes the more promising half first. Returns the least worth, net of the way, that is still wanted. */
    private double visit(int box, int origin, double cost, double least, Offers offers) {
        while (box < index.firstLeaf) {
            double left = bound(2 * box, origin, least);
            double right = bound(2 * box + 1, origin, least);
            box = left >= right ? 2 * box : 2 * box + 1;
            if (left > least && right > least) {
                least = visit(box, origin, cost, least, offers);
                box ^= 1;
            }
            if ((box % 2 == 0 ? left : right) <= least) {
                return least;
            }
        }
        return scan(box, origin, cost, least, offers);
    }

    private double scan(int leaf, int origin, double cost, double least, Offers offers) {
        for (int k = index.begin[leaf]; k < index.end[leaf]; k++) {
            if (mayCover(worth[k] - least, places.squaredChord(origin, k)) && k != origin) {
                least = Math.max(least, offer(k, origin, cost, offers));
            }
        }
        return least;
    }

    /** A first test that needs no root. */
    private boolean mayCover(double budget, double squaredChord) {
        return budget * Math.abs(budget) >= squaredDetour * squaredChord;
    }

    /** Returns a worth that is no longer wanted. If it is this place's own, rounding cannot let its ties through. */
    private double offer(int k, int origin, double cost, Offers offers) {
        double net = worth[k] - places.distance(origin, k);
        if (net - cost <= offers.floor()) {
            return net;
        }
        offers.offer(order[k], net - cost);
        return cost + offers.floor();
    }

    /** No place in the box is worth more, net of the way there. It does not bother to get further below the least. */
    private double bound(int box, int origin, double least) {
        if (moves != null && !moves.mayClear(box, moves.hurdle(order[origin]))) {
            return least;
        }
        double[] boxes = index.boxes;
        double x = boxes[6 * box] - places.x[origin];
        double y = boxes[6 * box + 1] - places.y[origin];
        double z = boxes[6 * box + 2] - places.z[origin];
        double dx = outside(x, boxes[6 * box + 3]);
        double dy = outside(y, boxes[6 * box + 4]);
        double dz = outside(z, boxes[6 * box + 5]);
        double squared = dx * dx + dy * dy + dz * dz;
        if (!mayCover(highest[box] - least, squared)) {
            return least;
        }
        double nearest = Math.sqrt(squared);
        double way = places.overChord(nearest);
        double level = highest[box] - way;
        if (level <= least || nearest == 0 || slopes == null || !slopes.isSteep(box)) {
            return level;
        }
        double sloping = slopes.highestSeenFrom(box, x, y, z, nearest) - way;
        return sloping < level ? sloping : level;
    }

    /** {@code max(0, |offset| - reach)} without a branch, and without what Math.max pays for NaN. */
    private static double outside(double offset, double reach) {
        double beyond = Math.abs(offset) - reach;
        return (beyond + Math.abs(beyond)) / 2;
    }
}
