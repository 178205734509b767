package org.palletpool.model.internal.geometry;

/** A k-d tree over places: a {@link BoxTree} whose boxes are halved along their widest axis. */
public final class KdTree {
    private static final int LEAF_SIZE = 12;

    final BoxTree boxes;

    /** Six numbers per box: its centre, then half its extent, each along x, y and z. */
    final double[] shapes;

    private final Geometry places;

    public KdTree(Geometry geometry) {
        boxes = new BoxTree(geometry.size(), LEAF_SIZE);
        shapes = new double[6 * boxes.count()];
        double[][] axes = {geometry.x, geometry.y, geometry.z};
        for (int box = 1; box < boxes.count(); box++) {
            int widest = measure(box, axes);
            if (box < boxes.firstLeaf) {
                boxes.split(box, axes[widest]);
            }
        }
        places = geometry.select(boxes.order);
        boxes.close(place -> place);
    }

    /** The places, renumbered in {@link #order}. */
    public Geometry places() {
        return places;
    }

    public double distance(int from, int to) {
        return places.distance(rank(from), rank(to));
    }

    /** The places, such that neighbours mostly stand close together. Do not change the array. */
    public int[] order() {
        return boxes.order;
    }

    /** Where a place stands in {@link #order}. */
    public int rank(int place) {
        return boxes.rank[place];
    }

    /** No two places are further apart. */
    public double diameter() {
        return places.overChord(
                2 * Math.sqrt(shapes[9] * shapes[9] + shapes[10] * shapes[10] + shapes[11] * shapes[11]));
    }

    /** Records the box's bounds, and returns its widest axis. */
    private int measure(int box, double[][] axes) {
        int widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            measure(box, axis, axes[axis]);
            widest = shapes[6 * box + 3 + axis] > shapes[6 * box + 3 + widest] ? axis : widest;
        }
        return widest;
    }

    private void measure(int box, int axis, double[] coordinate) {
        int[] order = boxes.order;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int k = boxes.begin[box], end = boxes.end[box]; k < end; k++) {
            double value = coordinate[order[k]];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        double centre = (low + high) / 2;
        shapes[6 * box + axis] = centre;
        // The margin keeps rounding from pushing the near side of a very long box away.
        shapes[6 * box + 3 + axis] = Math.max(high - centre, centre - low) * (1 + 0x1p-50);
    }
}
