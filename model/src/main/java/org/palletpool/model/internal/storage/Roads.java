package org.palletpool.model.internal.storage;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.geometry.Geometry;

/**
 * The lengths of all lanes: the table where it lists the pair, else the geometry, else closed.
 *
 * @param placeless the clients whose place in the geometry is only a stand-in, and gives no lanes; do not change it
 */
public record Roads(
        DistanceTable table,
        Capacities capacities,
        @Nullable Geometry geometry,
        BitSet placeless) {
    public Roads(DistanceTable table, Capacities capacities, @Nullable Geometry geometry) {
        this(table, capacities, geometry, new BitSet());
    }

    /** Infinite if the lane is closed, as the one from a client to itself always is. */
    public double distance(int from, int to) {
        if (from == to) {
            return Double.POSITIVE_INFINITY;
        }
        double listed = table.lookUp(from, to);
        if (!Double.isNaN(listed)) {
            return listed;
        }
        return geometry == null || placeless.get(from) || placeless.get(to)
                ? Double.POSITIVE_INFINITY
                : geometry.distance(from, to);
    }

    /** The same lanes, each 0 long if it is open. */
    public Roads withoutLengths() {
        return new Roads(
                table.withoutLengths(),
                capacities,
                geometry == null ? null : Geometry.plane(new double[geometry.size()], new double[geometry.size()]),
                placeless);
    }

    public boolean isOpen(int from, int to) {
        return distance(from, to) < Double.POSITIVE_INFINITY;
    }
}
