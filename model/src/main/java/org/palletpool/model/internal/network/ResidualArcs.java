package org.palletpool.model.internal.network;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.geometry.Candidates;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.pricing.LaneSearch;
import org.palletpool.model.internal.pricing.ReducedCosts;

/**
 * The residual network of a flow: the ways to change it by one unit, each with its cost. A root follows the nodes, and
 * stands for their surplus. The free arcs to it are not listed, and nor are the empty plain lanes, which are too many.
 *
 * @param leeway a fractional load this close to a bend or a bound counts as being there
 */
public record ResidualArcs(Flow flow, double leeway) {
    /** Receives residual arcs. */
    public interface Visitor {
        /** An arc that lessens a load runs against its direction. */
        void visit(int from, int to, double cost, boolean lessens);
    }

    /** Tells whether an empty plain lane between two nodes is worth opening. Any thread may ask. */
    public interface Wanted {
        boolean test(int from, int to, double cost);
    }

    public int root() {
        return flow.network().nodes();
    }

    public void forEach(Visitor visitor) {
        Network network = flow.network();
        double[] excess = flow.excess();
        for (int node = 0; node < excess.length; node++) {
            if (excess[node] > leeway) {
                visitor.visit(root(), node, 0, false);
            }
        }
        for (int arc = 0; arc < network.arcs(); arc++) {
            visit(network.tail(arc), network.head(arc), network.cost(arc), flow.on(arc), visitor);
        }
        for (Layer layer : network.layers()) {
            LoadList.Sums used = flow.plainLanes(layer);
            for (int k = 0; k < used.pairs().size(); k++) {
                int from = used.pairs().first(k);
                int to = used.pairs().second(k);
                if (layer.connects(from, to)) {
                    visit(
                            layer.sender(from),
                            layer.receiver(to),
                            layer.lanes().plainLane(from, to),
                            used.loads()[k],
                            visitor);
                }
            }
        }
    }

    /** Visits only those of the listed arcs that are no lanes. */
    public void forEachBesideLanes(Visitor visitor) {
        Network network = flow.network();
        for (int arc = 0; arc < network.arcs(); arc++) {
            if (!network.isLane(arc)) {
                visit(network.tail(arc), network.head(arc), network.cost(arc), flow.on(arc), visitor);
            }
        }
    }

    private void visit(int tail, int head, ArcCost cost, double load, Visitor visitor) {
        if (load < cost.limit() - leeway && cost.isOpen()) {
            visitor.visit(tail, head, cost.slopeAbove(load + leeway), false);
        }
        if (load > (double) cost.lower() + leeway) {
            visitor.visit(head, tail, -cost.slopeBelow(load - leeway), true);
        }
    }

    /**
     * Visits for each site the wanted empty plain lane that gains most, if any gains. Returns whether there was one.
     *
     * @param sending the price at each node for what leaves it
     * @param receiving the same for what reaches it
     */
    public boolean forBestOpenings(double[] sending, double[] receiving, Wanted wanted, Visitor visitor) {
        boolean any = false;
        for (Layer layer : flow.network().layers()) {
            double[] leaving = bySite(layer, layer::sender, sending, Double.POSITIVE_INFINITY);
            double[] arriving = bySite(layer, layer::receiver, receiving, Double.NEGATIVE_INFINITY);
            LaneSearch search =
                    LaneSearch.outgoing(layer.lanes(), new ReducedCosts(arriving, leaving, arriving, Map.of()));
            BestOpening[] best = new BestOpening[layer.sites()];
            Arrays.setAll(best, from -> new BestOpening(layer, from, wanted));
            Parallel.forChunks(best.length, (begin, end) -> {
                for (int from = begin; from < end; from++) {
                    search.at(from, best[from]);
                }
            });
            for (BestOpening lane : best) {
                if (lane.gain > 0) {
                    visitor.visit(layer.sender(lane.from), layer.receiver(lane.to), lane.cost(lane.to), false);
                    any = true;
                }
            }
        }
        return any;
    }

    private static double[] bySite(Layer layer, IntUnaryOperator nodeOf, double[] prices, double otherwise) {
        return IntStream.range(0, layer.sites())
                .map(nodeOf)
                .mapToDouble(node -> node == Network.NONE ? otherwise : prices[node])
                .toArray();
    }

    private final class BestOpening implements Candidates {
        private final Layer layer;
        private final LoadList.Sums used;
        private final Wanted wanted;
        final int from;
        int to;
        double gain;

        BestOpening(Layer layer, int from, Wanted wanted) {
            this.layer = layer;
            this.used = flow.plainLanes(layer);
            this.from = from;
            this.wanted = wanted;
        }

        double cost(int partner) {
            return layer.lanes().plainLane(from, partner).slopeAbove(leeway);
        }

        @Override
        public double floor() {
            return gain;
        }

        @Override
        public void offer(int partner, double offered) {
            if (used.on(from, partner) == 0
                    && wanted.test(layer.sender(from), layer.receiver(partner), cost(partner))) {
                to = partner;
                gain = offered;
            }
        }
    }
}
