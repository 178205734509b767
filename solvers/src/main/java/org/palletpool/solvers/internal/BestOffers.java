package org.palletpool.solvers.internal;

import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Offers;
import org.palletpool.model.internal.Parallel;
import org.palletpool.solvers.internal.LanePricer.Known;

/** Each client's few most gainful lanes, best first, found on all cores. */
final class BestOffers {
    private final int[] tour;
    private final int wanted;
    private final BooleanSupplier stop;

    /** The offers are kept by position on the tour, so that two threads do not write to one cache line. */
    private final int[] positionOf;

    private final int[] partners;
    private final int[] count;
    private final double[] bestGain;

    BestOffers(int[] tour, int wanted, BooleanSupplier stop) {
        this.tour = tour;
        this.wanted = wanted;
        this.stop = stop;
        positionOf = new int[tour.length];
        for (int position = 0; position < tour.length; position++) {
            positionOf[tour[position]] = position;
        }
        partners = new int[tour.length * wanted];
        count = new int[tour.length];
        bestGain = new double[tour.length];
    }

    /** Replaces all offers. The clients that are not to be searched have none. Known takes the client first. */
    void find(LaneSearch search, Known known, double leastGain, IntPredicate searched) {
        Parallel.forChunks(tour.length, (begin, end) -> {
            Ranking ranking = new Ranking(known, leastGain);
            boolean stopped = stop.getAsBoolean();
            for (int k = begin; k < end; k++) {
                boolean wantsOffers = !stopped && searched.test(tour[k]);
                count[k] = wantsOffers ? ranking.rank(k, search) : 0;
            }
        });
    }

    int count(int client) {
        return count[positionOf[client]];
    }

    /** Whether there may have been more. */
    boolean isFull(int client) {
        return count(client) == wanted;
    }

    int partner(int client, int rank) {
        return partners[positionOf[client] * wanted + rank];
    }

    /** Zero without an offer. */
    double bestGain(int client) {
        return count(client) == 0 ? 0 : bestGain[positionOf[client]];
    }

    boolean includes(int client, int partner) {
        for (int rank = 0; rank < count(client); rank++) {
            if (partner(client, rank) == partner) {
                return true;
            }
        }
        return false;
    }

    private final class Ranking implements Offers {
        private final Known known;
        private final double leastGain;
        private final double[] gains = new double[wanted];
        private int client;
        private int first;
        private int ranked;
        private double floor;

        Ranking(Known known, double leastGain) {
            this.known = known;
            this.leastGain = leastGain;
        }

        int rank(int position, LaneSearch search) {
            client = tour[position];
            first = position * wanted;
            ranked = 0;
            floor = leastGain;
            search.at(client, this);
            bestGain[position] = gains[0];
            return ranked;
        }

        @Override
        public double floor() {
            return floor;
        }

        @Override
        public void offer(int partner, double gain) {
            if (known.has(client, partner)) {
                return;
            }
            int at = ranked < wanted ? ranked++ : wanted - 1;
            for (; at > 0 && gains[at - 1] < gain; at--) {
                gains[at] = gains[at - 1];
                partners[first + at] = partners[first + at - 1];
            }
            gains[at] = gain;
            partners[first + at] = partner;
            floor = ranked < wanted ? leastGain : gains[wanted - 1];
        }
    }
}
