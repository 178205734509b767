package org.palletpool.model.internal.geometry;

import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;

/**
 * Places as points in space: a plane lies at z = 0, and the earth is a sphere round the origin. The straight line
 * between two points then bounds their distance on both, and the date line and the poles are nothing special.
 */
public final class Geometry {
    public static final double EARTH_RADIUS_KM = 6371.0088;

    final double[] x;
    final double[] y;
    final double[] z;
    private final boolean globe;
    private final double detour;
    private @Nullable KdTree index;

    private Geometry(double[] x, double[] y, double[] z, boolean globe, double detour) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.globe = globe;
        this.detour = detour;
    }

    public static Geometry plane(double[] x, double[] y) {
        return new Geometry(x, y, new double[x.length], false, 1);
    }

    /** StrictMath keeps the distances, and so the plan, the same on every machine. */
    public static Geometry globe(double[] lat, double[] lon) {
        int size = lat.length;
        Geometry globe = new Geometry(new double[size], new double[size], new double[size], true, 1);
        for (int i = 0; i < size; i++) {
            double ring = EARTH_RADIUS_KM * StrictMath.cos(Math.toRadians(lat[i]));
            globe.x[i] = ring * StrictMath.cos(Math.toRadians(lon[i]));
            globe.y[i] = ring * StrictMath.sin(Math.toRadians(lon[i]));
            globe.z[i] = EARTH_RADIUS_KM * StrictMath.sin(Math.toRadians(lat[i]));
        }
        return globe;
    }

    /** Roads are no shorter than the straight line, and a factor such as 30 is a percentage given by mistake. */
    public static double requireDetour(double factor) {
        return Numbers.requireBetween("detour", factor, 1, 10);
    }

    /** Built on first use, and shared by every problem on these places. */
    public synchronized KdTree index() {
        if (index == null) {
            index = new KdTree(this);
        }
        return index;
    }

    /** The same places, with every distance longer by this factor. */
    public Geometry withDetour(double factor) {
        return new Geometry(x, y, z, globe, factor);
    }

    public double detour() {
        return detour;
    }

    public int size() {
        return x.length;
    }

    /** The geometry whose k-th place is this one's {@code places[k]}. */
    public Geometry select(int[] places) {
        int size = places.length;
        Geometry selected = new Geometry(new double[size], new double[size], new double[size], globe, detour);
        for (int k = 0; k < size; k++) {
            selected.x[k] = x[places[k]];
            selected.y[k] = y[places[k]];
            selected.z[k] = z[places[k]];
        }
        return selected;
    }

    /** The geometry whose k-th place lies this share of the way from {@code first[k]} to {@code second[k]}. */
    public Geometry between(int[] first, int[] second, double[] share) {
        Geometry between = select(first);
        for (int k = 0; k < first.length; k++) {
            between.x[k] += share[k] * (x[second[k]] - x[first[k]]);
            between.y[k] += share[k] * (y[second[k]] - y[first[k]]);
            between.z[k] += share[k] * (z[second[k]] - z[first[k]]);
        }
        return between;
    }

    Vector3 place(int place) {
        return new Vector3(x[place], y[place], z[place]);
    }

    public double distance(int from, int to) {
        return distance(from, this, to);
    }

    /** The distance to a place of another geometry of the same kind. */
    public double distance(int from, Geometry other, int to) {
        double dx = x[from] - other.x[to];
        double dy = y[from] - other.y[to];
        double dz = z[from] - other.z[to];
        return overChord(Math.sqrt(dx * dx + dy * dy + dz * dz));
    }

    double squaredChord(int from, int to) {
        double dx = x[from] - x[to];
        double dy = y[from] - y[to];
        double dz = z[from] - z[to];
        return dx * dx + dy * dy + dz * dz;
    }

    /** The distance between two places that are this far apart in a straight line. It is never less. */
    double overChord(double chord) {
        return detour * (globe ? 2 * EARTH_RADIUS_KM * arcsine(Math.min(1, chord / (2 * EARTH_RADIUS_KM))) : chord);
    }

    /** Within a country the series is exact to the last digit, and many times faster than the JDK's native call. */
    private static double arcsine(double sine) {
        if (sine > 0.1) {
            return StrictMath.asin(sine);
        }
        double s = sine * sine;
        double tail = 35.0 / 1152 + s * (63.0 / 2816 + s * (231.0 / 13312 + s * (143.0 / 10240)));
        return sine + sine * s * (1.0 / 6 + s * (3.0 / 40 + s * (5.0 / 112 + s * tail)));
    }
}
