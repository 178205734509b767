package org.palletpool.model.internal;

/**
 * A balanced k-d tree over places. Box 1 holds them all, box {@code b} splits into {@code 2b} and {@code 2b + 1}, and
 * each box is a run of {@link #order}.
 */
public final class SpatialIndex {
    private static final int LEAF_SIZE = 12;

    /** The places in the tree's order. */
    final Geometry places;

    final int firstLeaf;
    final int[] begin;
    final int[] end;

    /** Six numbers per box: its centre, then half its extent, each along x, y and z. */
    final double[] boxes;

    private final int[] order;
    private final int[] rank;
    private final int[] leaf;

    public SpatialIndex(Geometry geometry) {
        int size = geometry.size();
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * ((size + LEAF_SIZE - 1) / LEAF_SIZE) - 1));
        begin = new int[2 * firstLeaf];
        end = new int[2 * firstLeaf];
        boxes = new double[12 * firstLeaf];
        order = new int[size];
        for (int i = 0; i < size; i++) {
            order[i] = i;
        }
        end[1] = size;
        double[][] axes = {geometry.x, geometry.y, geometry.z};
        for (int box = 1; box < 2 * firstLeaf; box++) {
            int widest = measure(box, axes);
            if (box < firstLeaf) {
                split(box, axes[widest]);
            }
        }
        places = geometry.select(order);
        rank = new int[size];
        leaf = new int[size];
        for (int box = firstLeaf; box < 2 * firstLeaf; box++) {
            enter(box);
        }
    }

    private void enter(int box) {
        for (int position = begin[box]; position < end[box]; position++) {
            rank[order[position]] = position;
            leaf[order[position]] = box;
        }
    }

    /** The places, renumbered in {@link #order}. */
    public Geometry places() {
        return places;
    }

    double distance(int from, int to) {
        return places.distance(rank[from], rank[to]);
    }

    int leafOf(int place) {
        return leaf[place];
    }

    /** The places, such that neighbours mostly stand close together. Do not change the array. */
    public int[] order() {
        return order;
    }

    /** Where a place stands in {@link #order}. */
    public int rank(int place) {
        return rank[place];
    }

    /** No two places are further apart. */
    public double diameter() {
        return places.overChord(2 * Math.sqrt(boxes[9] * boxes[9] + boxes[10] * boxes[10] + boxes[11] * boxes[11]));
    }

    /** Records the box's bounds, and returns its widest axis. */
    private int measure(int box, double[][] axes) {
        int widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            measure(box, axis, axes[axis]);
            widest = boxes[6 * box + 3 + axis] > boxes[6 * box + 3 + widest] ? axis : widest;
        }
        return widest;
    }

    private void measure(int box, int axis, double[] coordinate) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int k = begin[box]; k < end[box]; k++) {
            double value = coordinate[order[k]];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        double centre = (low + high) / 2;
        boxes[6 * box + axis] = centre;
        // The margin keeps rounding from pushing the near side of a very long box away.
        boxes[6 * box + 3 + axis] = Math.max(high - centre, centre - low) * (1 + 0x1p-50);
    }

    private void split(int box, double[] coordinate) {
        int middle = (begin[box] + end[box]) >>> 1;
        select(coordinate, begin[box], end[box] - 1, middle);
        begin[2 * box] = begin[box];
        end[2 * box] = middle;
        begin[2 * box + 1] = middle;
        end[2 * box + 1] = end[box];
    }

    /** Hoare's quickselect. It stops at equal keys, so clients on one spot split evenly. */
    private void select(double[] key, int low, int high, int wanted) {
        while (low < high) {
            // A scrambled pivot, so that no natural order of the input is a worst case.
            long scrambled = (low * 0x9E3779B97F4A7C15L + high * 0xC2B2AE3D27D4EB4FL) >>> 33;
            double pivot = key[order[low + (int) (scrambled % (high - low + 1))]];
            int left = low;
            int right = high;
            while (left <= right) {
                while (key[order[left]] < pivot) {
                    left++;
                }
                while (key[order[right]] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = order[left];
                    order[left++] = order[right];
                    order[right--] = swapped;
                }
            }
            low = right < wanted ? left : low;
            high = wanted < left ? right : high;
        }
    }
}
