package org.palletpool.solvers.internal;

import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.SpatialIndex;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.internal.WholeModel;
import org.palletpool.model.problem.Problem;

/** Picks the lanes that a restricted problem should get. */
final class LanePricer {
    private static final int NEAR_LANES = 2;

    private final Problem problem;
    private final Lanes lanes;
    private final int[] tour;
    private final RestrictedProblem restricted;
    private final BooleanSupplier stop;

    LanePricer(Problem problem, RestrictedProblem restricted, BooleanSupplier stop) {
        this.restricted = restricted;
        this.problem = problem;
        this.lanes = problem.lanes();
        this.tour = lanes.tour();
        this.stop = stop;
    }

    /** More than the first pallet costs on any open plain lane. */
    double dearestLane() {
        double toll = 0;
        double longest = 0;
        for (int client : tour) {
            toll = Math.max(toll, lanes.toll(client));
            for (double distance : lanes.roads().table().distances(client)) {
                longest = distance > longest && distance < Double.POSITIVE_INFINITY ? distance : longest;
            }
        }
        SpatialIndex index = lanes.index();
        double cost = Math.max(longest, index == null ? 0 : index.diameter()) + 2 * toll;
        return cost > 0 ? 2 * cost : 1;
    }

    /**
     * The nearest lanes between surplus and need, which are those that pay best if need alone has a price; and the
     * lanes of a greedy plan, so that the first prices already come from a feasible one.
     */
    LaneList startingLanes(double highPrice) {
        double[] stock = stockAfterCheapRepayments();
        double[] prices = new double[stock.length];
        for (int i = 0; i < prices.length; i++) {
            prices[i] = stock[i] < 0 ? highPrice : 0;
        }
        LaneList start = bestLanes(new Tariff(prices), NEAR_LANES, 0);
        GreedyMatching.match(lanes, stock, (from, to, pallets) -> start.add(from, to));
        return start;
    }

    LaneList allLanes() {
        Pairs open = new WholeModel(problem).lanes();
        LaneList all = new LaneList();
        for (int k = 0; k < open.size(); k++) {
            all.add(open.first(k), open.second(k));
        }
        return all;
    }

    private double[] stockAfterCheapRepayments() {
        double[] stock = new double[tour.length];
        for (int i = 0; i < stock.length; i++) {
            stock[i] = (double) problem.pool().client(i).balance();
        }
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            double load = lanes.debtLane(k).bestLoad(0);
            stock[debts.first(k)] -= load;
            stock[debts.second(k)] += load;
        }
        return stock;
    }

    /** Each client's best few new plain lanes whose first pallet pays. */
    LaneList payingLanes(Tariff tariff) {
        return bestLanes(tariff, restricted.lanesPerRound(), restricted.resolution());
    }

    /** Looks from both ends, since a depot needs far more lanes than its own best few. */
    private LaneList bestLanes(Tariff tariff, int each, double leastGain) {
        BestOffers out =
                new BestOffers(LaneSearch.outgoing(lanes, tariff), restricted::has, tour, each, leastGain, stop);
        BestOffers in = new BestOffers(
                LaneSearch.incoming(lanes, tariff),
                (to, from) -> restricted.has(from, to),
                tour,
                each,
                leastGain,
                stop);
        LaneList best = new LaneList();
        for (int client : tour) {
            collect(client, each, out, in, best);
        }
        return best;
    }

    private static void collect(int client, int each, BestOffers out, BestOffers in, LaneList best) {
        for (int rank = 0; rank < each; rank++) {
            int receiver = out.partner(client, rank);
            if (receiver != BestOffers.NONE) {
                best.add(client, receiver);
            }
            int sender = in.partner(client, rank);
            if (sender != BestOffers.NONE && !out.includes(sender, client)) {
                best.add(sender, client);
            }
        }
    }
}
