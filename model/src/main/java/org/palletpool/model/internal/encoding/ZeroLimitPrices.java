package org.palletpool.model.internal.encoding;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.pricing.LaneSearch;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.problem.Problem;

/**
 * Prices for clients that may send nothing, or receive nothing. The network leaves out their lanes, but a proof covers
 * all lanes. So each such limit gets the least multiplier at which none of them pays.
 */
final class ZeroLimitPrices {
    private final Problem problem;
    private final LaneCosts lanes;
    private final double[] sending;
    private final double[] receiving;

    /** Takes the prices of sending and of receiving, which it changes. */
    ZeroLimitPrices(Problem problem, double[] sending, double[] receiving) {
        this.problem = problem;
        this.lanes = problem.lanes();
        this.sending = sending;
        this.receiving = receiving;
    }

    /** The lanes in use only speed it up. */
    void fillIn(Pairs used) {
        fillIn(true, client -> problem.mostSent(client) == 0, used);
        fillIn(false, client -> problem.mostReceived(client) == 0, used);
    }

    private void fillIn(boolean outgoing, IntPredicate isClosed, Pairs used) {
        int[] closed = Arrays.stream(lanes.tour()).filter(isClosed).toArray();
        if (closed.length == 0) {
            return;
        }
        ReducedCosts reduced = new ReducedCosts(sending, sending, receiving, Map.of()).along(used);
        LaneSearch search = outgoing ? LaneSearch.outgoing(lanes, reduced) : LaneSearch.incoming(lanes, reduced);
        double[] gain = new double[sending.length];
        Parallel.forChunks(closed.length, (begin, end) -> {
            for (int k = begin; k < end; k++) {
                gain[closed[k]] = search.bestGain(closed[k]);
            }
        });
        Pairs listed = lanes.listedLanes();
        for (int k = 0; k < listed.size(); k++) {
            int client = outgoing ? listed.first(k) : listed.second(k);
            if (isClosed.test(client) && lanes.listedLane(k).limit() > 0) {
                gain[client] = Math.max(
                        gain[client],
                        reduced.gain(listed.first(k), listed.second(k))
                                - lanes.listedLane(k).slopeAbove(0));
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
