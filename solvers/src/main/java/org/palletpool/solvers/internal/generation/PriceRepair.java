package org.palletpool.solvers.internal.generation;

import java.util.Arrays;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.geometry.Candidates;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.pricing.LaneSearch;
import org.palletpool.model.internal.pricing.ReducedCosts;

/** The lowering of unfinished prices until they give a Lagrangian bound. */
final class PriceRepair {
    /** One pass settles a metric network, and a second confirms it. Detours and listed arcs can take a few more. */
    private static final int PASSES = 6;

    private static final int SAMPLE = 256;
    private static final int MOST_PAYING_IN_SAMPLE = 200 * SAMPLE;

    private PriceRepair() {}

    /** Lowers each price to the cheapest way of bringing in a unit, so that no arc pays without end. */
    static double[] lowered(Flow flow, double[] start) {
        Network network = flow.network();
        double[] prices = new double[start.length];
        Arrays.setAll(prices, node -> network.keepsSurplus(node) ? Math.max(0, start[node]) : start[node]);
        double noise = 1e-9 * Arrays.stream(prices).max().orElse(0);
        boolean changed = true;
        for (int pass = 0; changed && pass < PASSES; pass++) {
            double[] before = prices.clone();
            for (Layer layer : network.layers()) {
                lowerByPlainLanes(layer, layer.reducedCosts(before).along(flow.plainLoads(layer)), noise, prices);
            }
            for (int arc = 0; arc < network.arcs(); arc++) {
                ArcCost cost = network.cost(arc);
                if (network.isLane(arc) || cost.limit() == Double.POSITIVE_INFINITY) {
                    double delivered = prices[network.tail(arc)] + cost.marginalCost(Math.max(0, cost.target()));
                    prices[network.head(arc)] = Math.min(prices[network.head(arc)], delivered);
                }
            }
            changed = !Arrays.equals(prices, before);
        }
        return prices;
    }

    private static void lowerByPlainLanes(Layer layer, ReducedCosts costs, double noise, double[] prices) {
        BestLanes in = BestLanes.single(layer.lanes().tour());
        in.find(LaneSearch.incoming(layer.lanes(), costs), LanePricer.Known.NOTHING, noise);
        for (int site = 0; site < layer.sites(); site++) {
            if (in.count(site) > 0) {
                int node = layer.receiver(site);
                prices[node] = Math.max(0, Math.min(prices[node], prices[layer.home(site)]) - in.bestGain(site));
            }
        }
    }

    /** The verifier visits every curved lane that pays, and wild prices make that n² lanes. A sample tells. */
    static boolean fewLanesPay(Layer layer, double[] prices) {
        LaneSearch search = LaneSearch.outgoing(layer.lanes(), layer.reducedCosts(prices));
        class Count implements Candidates {
            long offered;

            @Override
            public double floor() {
                return offered > MOST_PAYING_IN_SAMPLE ? Double.POSITIVE_INFINITY : 0;
            }

            @Override
            public void offer(int partner, double gain) {
                offered++;
            }
        }
        Count paying = new Count();
        for (int k = 0; k < SAMPLE; k++) {
            search.at((int) ((long) k * layer.sites() / SAMPLE), paying);
        }
        return paying.offered <= MOST_PAYING_IN_SAMPLE;
    }
}
