package org.palletpool.solvers.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Offers;
import org.palletpool.model.internal.Parallel;

/** Each client's few most gainful lanes, best first, found on all cores. */
final class BestOffers {
    static final int NONE = -1;

    /** Tells the lanes that are not to be offered. */
    interface Known {
        boolean has(int client, int partner);
    }

    private final Known known;
    private final int wanted;
    private final int[] partners;
    private final double[] gains;

    /** Once told to stop, the search ends early and the result is incomplete. */
    BestOffers(LaneSearch search, Known known, int[] tour, int wanted, double leastGain, BooleanSupplier stop) {
        this.known = known;
        this.wanted = wanted;
        partners = new int[tour.length * wanted];
        gains = new double[partners.length];
        Arrays.fill(partners, NONE);
        Arrays.fill(gains, leastGain);
        Parallel.forChunks(tour.length, (begin, end) -> {
            if (!stop.getAsBoolean()) {
                for (int k = begin; k < end; k++) {
                    search.at(tour[k], new Ranking(tour[k]));
                }
            }
        });
    }

    /** The partner on the client's lane of this rank, or {@link #NONE}. */
    int partner(int client, int rank) {
        return partners[client * wanted + rank];
    }

    double gain(int client, int rank) {
        return gains[client * wanted + rank];
    }

    boolean includes(int client, int partner) {
        for (int rank = 0; rank < wanted; rank++) {
            if (partner(client, rank) == partner) {
                return true;
            }
        }
        return false;
    }

    private final class Ranking implements Offers {
        private final int client;
        private final int first;

        Ranking(int client) {
            this.client = client;
            this.first = client * wanted;
        }

        @Override
        public double floor() {
            return gains[first + wanted - 1];
        }

        @Override
        public void offer(int partner, double gain) {
            if (known.has(client, partner)) {
                return;
            }
            int at = first + wanted - 1;
            for (; at > first && gains[at - 1] < gain; at--) {
                gains[at] = gains[at - 1];
                partners[at] = partners[at - 1];
            }
            gains[at] = gain;
            partners[at] = partner;
        }
    }
}
