package org.palletpool.model.pool;

import org.palletpool.model.internal.Numbers;

/** Where a client is. All clients of a pool that have one use the same kind. */
public sealed interface Location {
    /** Degrees on the earth. Distances are great-circle km. */
    record LatLon(double lat, double lon) implements Location {
        /** Longitudes may be counted from -180 to 180 or from 0 to 360. */
        public LatLon {
            Numbers.requireBetween("latitude", lat, -90, 90);
            Numbers.requireBetween("longitude", lon, -180, 360);
        }
    }

    /** A point on a plane. Distances are Euclidean, in the unit of the coordinates. */
    record Point(double x, double y) implements Location {
        public Point {
            Numbers.requireBetween("x", x, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
            Numbers.requireBetween("y", y, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
        }
    }
}
