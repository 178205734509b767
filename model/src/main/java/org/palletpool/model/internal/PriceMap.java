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

    /** A search with scratch space of its own, for one thread. */
    public Search newSearch() {
        return new Search();
    }

    /** Walks the tree depth first, the more promising half of each box first. */
    public final class Search {
        private final int[] boxes = new int[Integer.SIZE];
        private final double[] bounds = new double[Integer.SIZE];

        private Search() {}

        /** Offers each other place at {@code worth - distance - cost}, as far as that is above the floor. */
        public void from(int place, double cost, Offers offers) {
            int origin = index.rank(place);
            boxes[0] = 1;
            bounds[0] = highest[1];
            double least = cost + offers.floor();
            for (int top = 0; top >= 0; ) {
                int box = boxes[top];
                if (bounds[top] <= least) {
                    top--;
                } else if (box < index.firstLeaf) {
                    split(top++, origin);
                } else {
                    top--;
                    least = scan(box, origin, cost, offers);
                }
            }
        }

        private void split(int top, int origin) {
            int left = 2 * boxes[top];
            double leftBound = bound(left, origin);
            double rightBound = bound(left + 1, origin);
            int better = leftBound >= rightBound ? 0 : 1;
            boxes[top + better] = left + 1;
            bounds[top + better] = rightBound;
            boxes[top + 1 - better] = left;
            bounds[top + 1 - better] = leftBound;
        }

        private double scan(int leaf, int origin, double cost, Offers offers) {
            double floor = offers.floor();
            for (int k = index.begin[leaf]; k < index.end[leaf]; k++) {
                double gain = worth[k] - cost - places.distance(origin, k);
                if (gain > floor && k != origin) {
                    offers.offer(order[k], gain);
                    floor = offers.floor();
                }
            }
            return cost + floor;
        }
    }

    private double bound(int box, int origin) {
        double[] boxes = index.boxes;
        double dx = outside(places.x[origin] - boxes[6 * box], boxes[6 * box + 3]);
        double dy = outside(places.y[origin] - boxes[6 * box + 1], boxes[6 * box + 4]);
        double dz = outside(places.z[origin] - boxes[6 * box + 2], boxes[6 * box + 5]);
        return highest[box] - places.overChord(Math.sqrt(dx * dx + dy * dy + dz * dz));
    }

    /** {@code max(0, |offset| - reach)} without a branch, and without what Math.max pays for NaN. */
    private static double outside(double offset, double reach) {
        double beyond = Math.abs(offset) - reach;
        return (beyond + Math.abs(beyond)) / 2;
    }
}
