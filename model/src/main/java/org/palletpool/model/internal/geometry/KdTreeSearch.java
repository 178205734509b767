package org.palletpool.model.internal.geometry;

import org.jspecify.annotations.Nullable;

/** A {@link GainSearch} on the k-d tree. A box is bounded by its highest worth, less the way to its nearest point. */
public final class KdTreeSearch extends GainSearch {
    private final double[] shapes;

    public KdTreeSearch(KdTree index, double[] worthAt, @Nullable PriceChanges moves) {
        super(index.boxes, index.places(), worthAt, moves);
        shapes = index.shapes;
    }

    @Override
    double bestIn(int box, int origin, double least) {
        double x = outside(shapes[6 * box] - places.x[origin], shapes[6 * box + 3]);
        double y = outside(shapes[6 * box + 1] - places.y[origin], shapes[6 * box + 4]);
        double z = outside(shapes[6 * box + 2] - places.z[origin], shapes[6 * box + 5]);
        double squared = x * x + y * y + z * z;
        return mayCover(highest[box] - least, squared) ? highest[box] - places.overChord(Math.sqrt(squared)) : least;
    }
}
