package org.palletpool.model.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds the plain lanes whose first pallet pays at given prices: listed lanes by a scan, the others through a {@link
 * PriceMap}. Any number of threads may search at once.
 */
public final class LaneSearch {
    private final Lanes lanes;
    private final DistanceTable table;
    private final double[] prices;
    private final double[] worth;
    private final @Nullable PriceMap map;

    public LaneSearch(Lanes lanes, double[] prices) {
        this.lanes = lanes;
        this.table = lanes.roads().table();
        this.prices = prices;
        worth = new double[prices.length];
        for (int i = 0; i < worth.length; i++) {
            worth[i] = prices[i] - lanes.toll(i);
        }
        SpatialIndex index = lanes.index();
        map = index == null ? null : new PriceMap(index, worth);
    }

    /** Offers the open plain lanes out of a client, each at minus the reduced cost of its first pallet. */
    public void from(int client, Offers offers) {
        double cost = prices[client] + lanes.toll(client);
        int[] listed = table.destinations(client);
        double[] distances = table.distances(client);
        for (int k = 0; k < listed.length; k++) {
            double gain = worth[listed[k]] - cost - distances[k];
            if (gain > offers.floor() && lanes.debtLanes().find(client, listed[k]) < 0) {
                offers.offer(listed[k], gain);
            }
        }
        if (map != null && listed.length < worth.length - 1) {
            map.search(client, cost, new Unlisted(client, offers));
        }
    }

    /** Passes on only the lanes whose cost the geometry really gives. */
    private final class Unlisted implements Offers {
        private final int from;
        private final Offers offers;

        Unlisted(int from, Offers offers) {
            this.from = from;
            this.offers = offers;
        }

        @Override
        public double floor() {
            return offers.floor();
        }

        @Override
        public void offer(int to, double gain) {
            if (lanes.debtLanes().find(from, to) < 0 && Double.isNaN(table.lookUp(from, to))) {
                offers.offer(to, gain);
            }
        }
    }
}
