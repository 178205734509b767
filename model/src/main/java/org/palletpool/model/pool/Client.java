package org.palletpool.model.pool;

import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;

/**
 * A company in the pool.
 *
 * @param id any text that is unique in the pool
 * @param balance pallets to spare if positive, pallets needed if negative
 * @param location null if a table gives the distances, or for a former client, which has only debts
 * @param name what people call it, if that is not the id
 * @param className the group whose weight its debts take
 */
public record Client(
        String id,
        long balance,
        @Nullable Location location,
        @Nullable String name,
        @Nullable String className) {
    public Client {
        if (id.isBlank()) {
            throw new IllegalArgumentException("a client's id is empty");
        }
        Numbers.requireBetween("balance", (double) balance, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
    }

    /** A client with no location, name or class. */
    public static Client of(String id, long balance) {
        return new Client(id, balance, null, null, null);
    }

    /** This client at a place on the earth. */
    public Client atLatLon(double lat, double lon) {
        return new Client(id, balance, new Location.LatLon(lat, lon), name, className);
    }

    /** This client at a point on a plane. */
    public Client atPoint(double x, double y) {
        return new Client(id, balance, new Location.Point(x, y), name, className);
    }

    /** This client as a member of a class. */
    public Client inClass(String className) {
        return new Client(id, balance, location, name, className);
    }

    /** The pallets that it lacks, or 0. */
    public long need() {
        return Math.max(0, -balance);
    }
}
