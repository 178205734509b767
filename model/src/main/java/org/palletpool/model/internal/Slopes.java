package org.palletpool.model.internal;

/**
 * For each box of a k-d tree, a tilted plane that lies above the worth of all its places.
 *
 * <p>Where pallets cross the country, worth rises by a kilometre per kilometre. A box's highest worth is then at its far
 * end, and says little about a trip to its near end. Worth rises along the trips that break even, so they give the tilt.
 * Any tilt is valid: a poor one only prunes less.
 */
final class Slopes {
    /** On a gentler slope, the plane is no better than the highest worth. */
    private static final double STEEP = 0.5;

    /** Planes pay for their making if the usual trip is this many times as long as the gap between places. */
    private static final double LONG = 2.5;

    private static final int SAMPLE = 128;

    private final SpatialIndex index;
    private final Geometry places;

    /** Four numbers per box: the rise along x, y and z, and the height at its centre. Infinite if it is not steep. */
    private final double[] planes;

    /** Takes the worths in the index's order. */
    Slopes(SpatialIndex index, double[] worth, LaneList evenTrips) {
        this.index = index;
        places = index.places;
        planes = new double[8 * index.firstLeaf];
        for (int trip = 0; trip < evenTrips.size(); trip++) {
            add(evenTrips.from(trip), evenTrips.to(trip));
        }
        for (int box = 2 * index.firstLeaf - 1; box >= 1; box--) {
            for (int k = 0; k < 4; k++) {
                planes[4 * (box / 2) + k] += planes[4 * box + k];
            }
            fit(box, worth);
        }
    }

    static boolean matter(Trips trips, SpatialIndex index) {
        double length = 0;
        for (int k = 0; k < SAMPLE && trips.size() > 0; k++) {
            int trip = (int) ((long) k * trips.size() / SAMPLE);
            length += index.distance(trips.from(trip), trips.to(trip));
        }
        return length / SAMPLE > LONG * index.diameter() / Math.sqrt(index.order().length);
    }

    /** Until it is fitted, a box holds the sum of the trips that end in it, and of their lengths. */
    private void add(int from, int to) {
        int at = 4 * index.leafOf(to);
        int start = index.rank(from);
        int end = index.rank(to);
        double x = places.x[end] - places.x[start];
        double y = places.y[end] - places.y[start];
        double z = places.z[end] - places.z[start];
        planes[at] += x;
        planes[at + 1] += y;
        planes[at + 2] += z;
        planes[at + 3] += Math.sqrt(x * x + y * y + z * z);
    }

    private void fit(int box, double[] worth) {
        double x = planes[4 * box] / planes[4 * box + 3];
        double y = planes[4 * box + 1] / planes[4 * box + 3];
        double z = planes[4 * box + 2] / planes[4 * box + 3];
        planes[4 * box] = x;
        planes[4 * box + 1] = y;
        planes[4 * box + 2] = z;
        planes[4 * box + 3] = x * x + y * y + z * z > STEEP * STEEP ? height(box, worth) : Double.POSITIVE_INFINITY;
    }

    private double height(int box, double[] worth) {
        double height = Double.NEGATIVE_INFINITY;
        for (int k = index.begin[box]; k < index.end[box]; k++) {
            double rise = planes[4 * box] * (places.x[k] - index.boxes[6 * box])
                    + planes[4 * box + 1] * (places.y[k] - index.boxes[6 * box + 1])
                    + planes[4 * box + 2] * (places.z[k] - index.boxes[6 * box + 2]);
            double needed = worth[k] - places.detour() * rise;
            height = needed > height ? needed : height;
        }
        return height;
    }

    boolean isSteep(int box) {
        return planes[4 * box + 3] < Double.POSITIVE_INFINITY;
    }

    /**
     * Bounds a place's worth, less how much further it is than the nearest point of its box. The box's centre lies at x,
     * y and z from the viewer. No place is nearer than its projection on that line of sight.
     */
    double highestSeenFrom(int box, double x, double y, double z, double nearest) {
        double centre = Math.sqrt(x * x + y * y + z * z);
        double perLength = 1 / centre;
        double askew = Math.abs(planes[4 * box] - x * perLength) * index.boxes[6 * box + 3]
                + Math.abs(planes[4 * box + 1] - y * perLength) * index.boxes[6 * box + 4]
                + Math.abs(planes[4 * box + 2] - z * perLength) * index.boxes[6 * box + 5];
        return planes[4 * box + 3] + places.detour() * (askew + nearest - centre);
    }
}
