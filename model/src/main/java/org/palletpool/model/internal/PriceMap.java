package org.palletpool.model.internal;

/**
 * Finds the places j whose {@code worth_j - distance_ij} is high, without looking at them all: each box of a k-d tree
 * knows its highest worth, and is skipped if even that cannot pay for the way there.
 */
public final class PriceMap {
    private final SpatialIndex index;
    private final Geometry places;
    private final int[] order;
    private final double[] worth;
    private final double[] highest;

    /** Takes the worth of a pallet delivered to each place. */
    public PriceMap(SpatialIndex index, double[] worthAt) {
        this.index = index;
        places = index.places;
        order = index.order();
        worth = new double[order.length];
        highest = new double[2 * index.firstLeaf];
        for (int box = highest.length - 1; box >= index.firstLeaf; box--) {
            highest[box] = Double.NEGATIVE_INFINITY;
            for (int k = index.begin[box]; k < index.end[box]; k++) {
                worth[k] = worthAt[order[k]];
                highest[box] = Math.max(highest[box], worth[k]);
            }
        }
        for (int box = index.firstLeaf - 1; box >= 1; box--) {
            highest[box] = Math.max(highest[2 * box], highest[2 * box + 1]);
        }
    }

    /** Offers each other place at {@code worth - distance - cost}, as far as that is above the floor. */
    public void search(int from, double cost, Offers offers) {
        int origin = index.rank(from);
        if (bound(1, origin) - cost > offers.floor()) {
            visit(1, origin, cost, offers);
        }
    }

    private void visit(int box, int origin, double cost, Offers offers) {
        if (box >= index.firstLeaf) {
            for (int k = index.begin[box]; k < index.end[box]; k++) {
                double gain = worth[k] - cost - places.distance(origin, k);
                if (gain > offers.floor() && k != origin) {
                    offers.offer(order[k], gain);
                }
            }
            return;
        }
        double left = bound(2 * box, origin) - cost;
        double right = bound(2 * box + 1, origin) - cost;
        int better = left >= right ? 2 * box : 2 * box + 1;
        if (Math.max(left, right) > offers.floor()) {
            visit(better, origin, cost, offers);
            if (Math.min(left, right) > offers.floor()) {
                visit(better ^ 1, origin, cost, offers);
            }
        }
    }

    private double bound(int box, int origin) {
        double[] boxes = index.boxes;
        double dx = Math.max(0, Math.abs(places.x[origin] - boxes[6 * box]) - boxes[6 * box + 3]);
        double dy = Math.max(0, Math.abs(places.y[origin] - boxes[6 * box + 1]) - boxes[6 * box + 4]);
        double dz = Math.max(0, Math.abs(places.z[origin] - boxes[6 * box + 2]) - boxes[6 * box + 5]);
        return highest[box] - places.overChord(Math.sqrt(dx * dx + dy * dy + dz * dz));
    }
}
