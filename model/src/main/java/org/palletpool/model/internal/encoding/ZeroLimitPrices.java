package org.palletpool.model.internal.encoding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntPredicate;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.pricing.LayeredSearch;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.problem.Problem;

/**
 * Prices for clients that may send nothing, or receive nothing. The network leaves out their lanes, but a proof covers
 * all lanes. So each such limit gets the least multiplier at which none of them pays.
 */
final class ZeroLimitPrices {
    private final Problem problem;
    private final LaneCosts lanes;
    private final double[] prices;
    private final double[] sending;
    private final double[] receiving;

    /** Takes the clients' prices, and those of sending and of receiving, which it changes. */
    ZeroLimitPrices(Problem problem, double[] prices, double[] sending, double[] receiving) {
        this.prices = prices;
        this.problem = problem;
        this.lanes = problem.lanes();
        this.sending = sending;
        this.receiving = receiving;
    }

    /** The lanes in use only speed it up. */
    void fillIn(Pairs used) {
        fillIn(true, client -> problem.mostSent(client) == 0, used);
        BitSet closed = new BitSet();
        for (int client = 0; client < receiving.length; client++) {
            // Shortest paths give no price to a limit that contracts use up.
            if (problem.mostReceived(client) == 0 || receiving[client] == Double.NEGATIVE_INFINITY) {
                closed.set(client);
                receiving[client] = prices[client];
            }
        }
        fillIn(false, closed::get, used);
    }

    private void fillIn(boolean outgoing, IntPredicate isClosed, Pairs used) {
        int[] closed = Arrays.stream(lanes.tour()).filter(isClosed).toArray();
        if (closed.length == 0) {
            return;
        }
        ReducedCosts reduced = new ReducedCosts(prices, sending, receiving, Map.of()).along(used);
        LayeredSearch search =
                outgoing ? LayeredSearch.outgoing(lanes, reduced) : LayeredSearch.incoming(lanes, reduced);
        double[] gain = new double[sending.length];
        Parallel.forChunks(closed.length, (begin, end) -> {
            for (int k = begin; k < end; k++) {
                gain[closed[k]] = search.bestGain(closed[k]);
            }
        });
        Pairs listed = lanes.listedLanes();
        for (int k = 0; k < listed.size(); k++) {
            int client = outgoing ? listed.first(k) : listed.second(k);
            if (isClosed.test(client)) {
                ArcCost lane = lanes.listedLane(k);
                double more = reduced.gain(listed.first(k), listed.second(k)) - lane.slopeAbove((double) lane.lower());
                gain[client] = lane.limit() > (double) lane.lower() ? Math.max(gain[client], more) : gain[client];
            }
        }
        for (int client : closed) {
            if (outgoing) {
                sending[client] += gain[client];
            } else {
                receiving[client] -= gain[client];
            }
        }
    }
}
