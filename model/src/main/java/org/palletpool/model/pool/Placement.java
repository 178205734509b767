package org.palletpool.model.pool;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.internal.storage.Capacities;
import org.palletpool.model.internal.storage.DistanceTable;
import org.palletpool.model.internal.storage.Roads;

/** The places of a pool's clients: all of one kind, except that a former client has none. */
final class Placement {
    private Placement() {}

    /**
     * Refuses a client that is not placed like the earlier ones. Only a balance of 0 tells a former client from one
     * whose coordinates were forgotten.
     *
     * @param pattern the first client that has a place or a balance, if there is one yet
     * @return the pattern for the next client
     */
    static @Nullable Client require(Client client, @Nullable Client pattern) {
        if (client.location() == null && client.balance() == 0) {
            return pattern;
        }
        if (pattern == null) {
            return client;
        }
        if (!kind(client).equals(kind(pattern))) {
            boolean lacksOne = client.location() == null || pattern.location() == null;
            throw new IllegalArgumentException("client '" + client.id() + "' has " + kind(client) + ", but '"
                    + pattern.id() + "' has " + kind(pattern) + "; place all clients in the same way"
                    + (lacksOne ? ", or give a former client the balance 0" : ""));
        }
        return pattern;
    }

    private static String kind(Client client) {
        if (client.location() == null) {
            return "no coordinates";
        }
        return client.location() instanceof Location.LatLon ? "lat and lon" : "x and y";
    }

    static Roads roads(List<Client> clients, DistanceTable table, Capacities capacities, double detour) {
        List<Location> places =
                clients.stream().map(Client::location).filter(Objects::nonNull).toList();
        if (places.isEmpty()) {
            return new Roads(table, capacities, null);
        }
        BitSet placeless = new BitSet();
        double[] first = new double[clients.size()];
        double[] second = new double[clients.size()];
        for (int i = 0; i < first.length; i++) {
            Location location = clients.get(i).location();
            if (location == null) {
                // Borrowed places leave the spatial index as wide and as even as it is.
                placeless.set(i);
                location = places.get(i % places.size());
            }
            if (location instanceof Location.LatLon place) {
                first[i] = place.lat();
                second[i] = place.lon();
            } else if (location instanceof Location.Point place) {
                first[i] = place.x();
                second[i] = place.y();
            }
        }
        Geometry geometry = places.get(0) instanceof Location.LatLon
                ? Geometry.globe(first, second)
                : Geometry.plane(first, second);
        return new Roads(table, capacities, geometry.withDetour(detour), placeless);
    }
}
