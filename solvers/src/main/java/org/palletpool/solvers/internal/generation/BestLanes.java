package org.palletpool.solvers.internal.generation;

import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.geometry.Candidates;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.pricing.LaneSearch;
import org.palletpool.model.internal.pricing.LayeredSearch;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.solvers.internal.generation.LanePricer.Known;

/** Each client's few most gainful lanes, best first, found on all cores. */
public final class BestLanes {
    /** Sampling draws from this many times the lanes that are wanted. */
    private static final int SAMPLED = 5;

    private final int[] tour;
    private final int wanted;
    private final int enough;
    private final BooleanSupplier stop;

    /** The offers are kept by position on the tour, so that two threads do not write to one cache line. */
    private final int[] positionOf;

    private final int[] partners;
    private final int[] count;
    private final double[] bestGain;

    static BestLanes single(int[] tour) {
        return new BestLanes(tour, 1, Integer.MAX_VALUE, () -> false);
    }

    /**
     * The best of the first few that turn up. Where many lanes pay, making sure of the very best costs far more. On long
     * hauls the best of all senders end at the same few receivers, so there they are sampled.
     */
    static BestLanes goodFew(int[] tour, int wanted, BooleanSupplier stop) {
        return new BestLanes(tour, wanted, wanted + wanted / 2, stop);
    }

    /** The very best that a search has, even if they lose. */
    public static BestLanes best(int[] tour, int wanted, LaneSearch search, BooleanSupplier stop) {
        BestLanes offers = new BestLanes(tour, wanted, Integer.MAX_VALUE, stop);
        offers.find(search, Known.NOTHING, Double.NEGATIVE_INFINITY);
        return offers;
    }

    /** Each client's very best plain lanes out and in, even if they lose. With types, the clients are accounts. */
    public static PairList around(
            LaneCosts lanes, ReducedCosts out, ReducedCosts in, int wanted, BooleanSupplier stop) {
        PairList found = new PairList();
        LayeredSearch outgoing = LayeredSearch.outgoing(lanes, out);
        LayeredSearch incoming = LayeredSearch.incoming(lanes, in);
        for (int type = 0; type < lanes.layers().size(); type++) {
            int[] tour = lanes.layers().get(type).tour();
            int first = type * tour.length;
            BestLanes receivers = best(tour, wanted, outgoing.inType(type), stop);
            BestLanes senders = best(tour, wanted, incoming.inType(type), stop);
            for (int site = 0; site < tour.length; site++) {
                for (int rank = 0; rank < receivers.count(site); rank++) {
                    found.add(first + site, first + receivers.partner(site, rank));
                }
                for (int rank = 0; rank < senders.count(site); rank++) {
                    found.add(first + senders.partner(site, rank), first + site);
                }
            }
        }
        return found;
    }

    private BestLanes(int[] tour, int wanted, int enough, BooleanSupplier stop) {
        this.tour = tour;
        this.wanted = wanted;
        this.enough = enough;
        this.stop = stop;
        positionOf = new int[tour.length];
        for (int position = 0; position < tour.length; position++) {
            positionOf[tour[position]] = position;
        }
        partners = new int[tour.length * wanted];
        count = new int[tour.length];
        bestGain = new double[tour.length];
    }

    /** Replaces all offers. Known takes the client first. */
    void find(LaneSearch search, Known known, double leastGain) {
        boolean sampled = enough < Integer.MAX_VALUE && search.hasLongHauls();
        Parallel.forChunks(tour.length, (begin, end) -> {
            Ranking ranking = sampled ? new Sampling(known, leastGain) : new Ranking(known, leastGain);
            boolean stopped = stop.getAsBoolean();
            for (int k = begin; k < end; k++) {
                count[k] = stopped ? 0 : ranking.rank(k, search);
            }
        });
    }

    public int count(int client) {
        return count[positionOf[client]];
    }

    /** Whether there may have been more. */
    boolean isFull(int client) {
        return count(client) == wanted;
    }

    boolean isAnyFull() {
        for (int offers : count) {
            if (offers == wanted) {
                return true;
            }
        }
        return false;
    }

    public int partner(int client, int rank) {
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

    private class Ranking implements Candidates {
        private final Known known;
        private final double[] gains = new double[wanted];
        final double leastGain;
        int client;
        int offered;
        private int first;
        private double floor;

        Ranking(Known known, double leastGain) {
            this.known = known;
            this.leastGain = leastGain;
        }

        int rank(int position, LaneSearch search) {
            client = tour[position];
            first = position * wanted;
            offered = 0;
            floor = leastGain;
            search.at(client, this);
            bestGain[position] = gains[0];
            return Math.min(offered, wanted);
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
            int at = Math.min(offered++, wanted - 1);
            if (offered > wanted && gain <= gains[at]) {
                return;
            }
            for (; at > 0 && gains[at - 1] < gain; at--) {
                gains[at] = gains[at - 1];
                partners[first + at] = partners[first + at - 1];
            }
            gains[at] = gain;
            partners[first + at] = partner;
            floor = offered < wanted ? leastGain : gains[wanted - 1];
        }

        @Override
        public boolean hasEnough() {
            return offered >= enough;
        }
    }

    /** Ranks the paying lanes by a hash, which is the same in every run. */
    private final class Sampling extends Ranking {
        Sampling(Known known, double leastGain) {
            super(known, leastGain);
        }

        @Override
        public double floor() {
            return leastGain;
        }

        @Override
        public void offer(int partner, double gain) {
            super.offer(partner, (double) ((client * 0x9E3779B97F4A7C15L + partner) * 0xC2B2AE3D27D4EB4FL));
        }

        @Override
        public boolean hasEnough() {
            return offered >= SAMPLED * wanted;
        }
    }
}
