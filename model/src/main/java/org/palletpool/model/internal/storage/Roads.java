package org.palletpool.model.internal.storage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.geometry.Geometry;

/**
 * The lengths of all lanes: the table where it lists the pair, else the geometry, else closed.
 *
 * @param placeless the clients whose place in the geometry is only a stand-in, and gives no lanes; do not change it
 * @param clientsPerType 0 without types. With them, lanes run between the accounts of one type, as between their clients.
 */
public record Roads(
        DistanceTable table,
        Capacities capacities,
        @Nullable Geometry geometry,
        BitSet placeless,
        int clientsPerType) {
    public Roads(DistanceTable table, Capacities capacities, @Nullable Geometry geometry, BitSet placeless) {
        this(table, capacities, geometry, placeless, 0);
    }

    public Roads(DistanceTable table, Capacities capacities, @Nullable Geometry geometry) {
        this(table, capacities, geometry, new BitSet());
    }

    /** The same lanes once for each type. A capacity counts all types together, so it is not theirs. */
    public Roads forEachType(int clients) {
        return new Roads(table, Capacities.NONE, geometry, placeless, clients);
    }

    /** Those of one type, between the clients themselves. */
    public Roads ofOneType() {
        return new Roads(table, capacities, geometry, placeless);
    }

    /** The first account of this one's type. */
    public int firstOfType(int account) {
        return clientsPerType == 0 ? 0 : account - account % clientsPerType;
    }

    /** In order, all to which a lane from here may be open. Without a geometry, those are the listed ones. */
    public IntStream partners(int from) {
        int first = firstOfType(from);
        return geometry == null
                ? Arrays.stream(table.destinations(from - first)).map(client -> first + client)
                : IntStream.range(first, first + geometry.size());
    }

    /** Infinite if the lane is closed, as the one from a client to itself always is. */
    public double distance(int from, int to) {
        if (clientsPerType == 0) {
            return betweenClients(from, to);
        }
        int first = firstOfType(from);
        return firstOfType(to) == first ? betweenClients(from - first, to - first) : Double.POSITIVE_INFINITY;
    }

    private double betweenClients(int from, int to) {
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
                placeless,
                clientsPerType);
    }

    public boolean isOpen(int from, int to) {
        return distance(from, to) < Double.POSITIVE_INFINITY;
    }
}
