package org.palletpool.model.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;

/**
 * The search for a cut that shows a network infeasible: all nodes that could pass a unit to one that lacks some, found
 * backwards through the residual network. If the flow meets as much demand as any can, the arcs into them are full.
 */
public final class CutSearch {
    private final Network network;
    private final Flow flow;
    private final double tolerance;

    /** The residual arcs, each from its head to its tail. */
    private final Pairs backwards;

    private final BitSet reached = new BitSet();

    /** By layer, the sites whose lanes lead nowhere new. */
    private final BitSet[] reachedSenders;

    private final int[] queue;
    private int queued;

    private CutSearch(Flow flow, double tolerance) {
        this.network = flow.network();
        this.flow = flow;
        this.tolerance = tolerance;
        PairList arcs = new PairList();
        new ResidualArcs(flow, tolerance).forEach((from, to, cost, lessens) -> arcs.add(to, from));
        backwards = arcs.distinct(network.nodes() + 1);
        reachedSenders = new BitSet[network.layers().size()];
        Arrays.setAll(reachedSenders, layer -> withoutLanes(network.layers().get(layer)));
        queue = new int[network.nodes()];
    }

    private static BitSet withoutLanes(Layer layer) {
        BitSet sites = new BitSet();
        IntStream.range(0, layer.sites())
                .filter(site -> layer.sender(site) == Network.NONE)
                .forEach(sites::set);
        return sites;
    }

    /** The nodes behind the cut. Loads are taken to be right within the tolerance. */
    public static BitSet behindCut(Flow flow, double tolerance) {
        CutSearch search = new CutSearch(flow, tolerance);
        double[] excess = flow.excess();
        Network network = flow.network();
        for (int arc = 0; arc < network.arcs(); arc++) {
            double overload = Math.max(0, flow.on(arc) - network.cost(arc).limit());
            excess[network.tail(arc)] += overload;
            excess[network.head(arc)] -= overload;
        }
        for (int node = 0; node < excess.length; node++) {
            if (excess[node] < -tolerance) {
                search.reach(node);
            }
        }
        for (int next = 0; next < search.queued; next++) {
            search.reachTails(search.queue[next]);
        }
        return search.reached;
    }

    private void reachTails(int node) {
        for (int k = backwards.start(node); k < backwards.start(node + 1); k++) {
            reach(backwards.second(k));
        }
        int site = network.siteOf(node);
        if (site != Network.NONE && network.layers().get(network.layerOf(node)).receiver(site) == node) {
            reachPlainSenders(network.layers().get(network.layerOf(node)), site);
        }
    }

    private void reachPlainSenders(Layer layer, int site) {
        LoadList.Sums used = flow.plainLanes(layer);
        layer.lanes().forEachPlainSender(site, reachedSenders[layer.number()], sender -> {
            ArcCost lane = layer.lanes().plainLane(sender, site);
            if (lane.isOpen() && used.on(sender, site) < lane.limit() - tolerance) {
                reach(layer.sender(sender));
            }
        });
    }

    private void reach(int node) {
        if (node < network.nodes() && !reached.get(node)) {
            reached.set(node);
            queue[queued++] = node;
            int site = network.siteOf(node);
            if (site != Network.NONE
                    && network.layers().get(network.layerOf(node)).sender(site) == node) {
                reachedSenders[network.layerOf(node)].set(site);
            }
        }
    }
}
