package org.palletpool.model.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds the plain lanes whose first pallet pays at given prices: listed lanes by a scan, the others through a {@link
 * PriceMap}. Any number of threads may search at once.
 */
public final class LaneSearch {
    private final Lanes lanes;
    private final DistanceTable table;
    private final boolean outgoing;

    /** What the far end of a lane adds to its gain, and what the near end takes away. */
    private final double[] worth;

    private final double[] cost;
    private final @Nullable PriceMap map;

    private LaneSearch(Lanes lanes, Tariff tariff, boolean outgoing) {
        this.lanes = lanes;
        this.table = lanes.roads().table();
        this.outgoing = outgoing;
        worth = new double[lanes.clients()];
        cost = new double[lanes.clients()];
        for (int i = 0; i < worth.length; i++) {
            worth[i] = (outgoing ? tariff.receiving[i] : -tariff.sending[i]) - lanes.toll(i);
            cost[i] = (outgoing ? tariff.sending[i] : -tariff.receiving[i]) + lanes.toll(i);
        }
        SpatialIndex index = lanes.index();
        map = index == null ? null : new PriceMap(index, worth);
    }

    /** A search for the lanes out of a client. */
    public static LaneSearch outgoing(Lanes lanes, Tariff tariff) {
        return new LaneSearch(lanes, tariff, true);
    }

    /** A search for the lanes into a client. */
    public static LaneSearch incoming(Lanes lanes, Tariff tariff) {
        return new LaneSearch(lanes, tariff, false);
    }

    /** Offers the client's open plain lanes, each at minus the reduced cost of its first pallet. */
    public void at(int client, Offers offers) {
        int[] listed = table.destinations(client);
        double[] distances = table.distances(client);
        for (int k = 0; k < listed.length; k++) {
            int partner = listed[k];
            double gain = worth[partner] - cost[client] - (outgoing ? distances[k] : table.lookUp(partner, client));
            if (gain > offers.floor() && isPlain(client, partner)) {
                offers.offer(partner, gain);
            }
        }
        if (map != null && listed.length < worth.length - 1) {
            map.newSearch().from(client, cost[client], new Unlisted(client, offers));
        }
    }

    private boolean isPlain(int client, int partner) {
        return lanes.debtLanes().find(outgoing ? client : partner, outgoing ? partner : client) < 0;
    }

    /** Passes on only the lanes whose cost the geometry really gives. */
    private final class Unlisted implements Offers {
        private final int client;
        private final Offers offers;

        Unlisted(int client, Offers offers) {
            this.client = client;
            this.offers = offers;
        }

        @Override
        public double floor() {
            return offers.floor();
        }

        @Override
        public void offer(int partner, double gain) {
            if (isPlain(client, partner) && Double.isNaN(table.lookUp(client, partner))) {
                offers.offer(partner, gain);
            }
        }
    }
}
