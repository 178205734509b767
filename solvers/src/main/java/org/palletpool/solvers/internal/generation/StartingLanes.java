package org.palletpool.solvers.internal.generation;

import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;

/** The lanes that a restricted problem gets before there are any prices. */
final class StartingLanes {
    private static final int NEAR_LANES = 2;

    private StartingLanes() {}

    /**
     * The nearest lanes between surplus and need, which are those that pay best if need alone has a price; and the
     * lanes of a greedy plan, so that the first prices already come from a feasible one.
     */
    static PairList nearest(Network network, Layer layer, LanePricer.Known known, BooleanSupplier stop) {
        Flow flow = Flow.cheapest(network);
        double highPrice = layer.lanes().beyondDearestLane();
        double[] excess = flow.excess();
        double[] prices = new double[excess.length];
        for (int node = 0; node < prices.length; node++) {
            boolean lacks = network.layerOf(node) == layer.number() && excess[layer.home(network.siteOf(node))] < 0;
            prices[node] = lacks ? highPrice : 0;
        }
        PairList start =
                new LanePricer(layer.lanes(), NEAR_LANES, known, stop).payingLanes(layer.reducedCosts(prices), 0);
        PairList greedy = GreedyCompletion.match(flow, layer);
        for (int k = 0; k < greedy.size(); k++) {
            start.add(greedy.from(k), greedy.to(k));
        }
        return start;
    }
}
