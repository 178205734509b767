package org.palletpool.solvers.internal.generation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;

/** A greedy way to meet a flow's deficits from surpluses close by on the tour, in linear time. It is quick, not good. */
final class GreedyCompletion {
    /** A site gives up after this many closed or narrow lanes, which keeps the time linear. */
    private static final int LANES_TRIED = 100;

    private final Flow flow;
    private final Network network;
    private final double[] excess;

    private GreedyCompletion(Flow flow) {
        this.flow = flow;
        network = flow.network();
        for (int arc = 0; arc < network.arcs(); arc++) {
            flow.add(arc, Math.max(0, (double) network.lower(arc) - flow.on(arc)));
        }
        excess = flow.excess();
    }

    /** Adds to the flow. Deficits may be left. */
    static void complete(Flow flow) {
        GreedyCompletion completion = new GreedyCompletion(flow);
        completion.useArcsOutsideLayers();
        flow.network().layers().forEach(completion::match);
    }

    /** Adds to the flow on one layer's lanes alone, and returns those that it used. */
    static PairList match(Flow flow, Layer layer) {
        return new GreedyCompletion(flow).match(layer);
    }

    private void useArcsOutsideLayers() {
        int[] arcs = IntStream.range(0, network.arcs())
                .filter(network::isOutsideLayers)
                .toArray();
        for (int arc : arcs) {
            push(arc, -Math.max(0, Math.min(-excess[network.tail(arc)], flow.on(arc) - (double) network.lower(arc))));
        }
        for (int arc : arcs) {
            push(arc, Math.max(0, Math.min(available(arc), -excess[network.head(arc)])));
        }
        // A node without lanes has no other way to pass its supply on.
        for (int arc : arcs) {
            if (network.layerOf(network.tail(arc)) == Network.NONE && network.length(arc) == 0) {
                push(arc, Math.max(0, available(arc)));
            }
        }
    }

    private double available(int arc) {
        return Math.min(excess[network.tail(arc)], room(arc));
    }

    private double room(int arc) {
        return arc == Network.NONE
                ? Double.POSITIVE_INFINITY
                : network.cost(arc).limit() - flow.on(arc);
    }

    private void push(int arc, double load) {
        flow.add(arc, load);
        excess[network.tail(arc)] -= load;
        excess[network.head(arc)] += load;
    }

    private PairList match(Layer layer) {
        Matching matching = new Matching(layer);
        Waiting spare = new Waiting();
        Waiting lacking = new Waiting();
        for (int site : layer.lanes().tour()) {
            boolean sends = matching.stock(site) > 0;
            matching.trade(site, sends ? lacking : spare);
            if (matching.stock(site) != 0) {
                (sends ? spare : lacking).push(site);
            }
        }
        return matching.used;
    }

    private final class Matching {
        final PairList used = new PairList();
        private final Layer layer;
        private final LoadList.Sums before;

        Matching(Layer layer) {
            this.layer = layer;
            before = flow.plainLanes(layer);
        }

        /** What the site can still send, or minus what it can still receive. */
        double stock(int site) {
            double stock = excess[layer.home(site)];
            if ((stock > 0 ? layer.sender(site) : layer.receiver(site)) == Network.NONE) {
                return 0;
            }
            double room = Math.max(0, room(stock > 0 ? layer.sendingArc(site) : layer.receivingArc(site)));
            return Math.max(-room, Math.min(room, stock));
        }

        void trade(int site, Waiting partners) {
            for (int k = partners.size - 1; k >= 0 && stock(site) != 0 && partners.size - k <= LANES_TRIED; k--) {
                int partner = partners.sites[k];
                ship(stock(site) > 0 ? site : partner, stock(site) > 0 ? partner : site);
                if (stock(partner) == 0) {
                    partners.remove(k);
                }
            }
        }

        private void ship(int from, int to) {
            int arc = layer.arc(from, to);
            double room = arc == Network.NONE
                    ? layer.lanes().limitWithoutContract(from, to) - before.on(from, to)
                    : room(arc);
            if (room > 0 && layer.lanes().roads().isOpen(from, to)) {
                double load = Math.min(room, Math.min(stock(from), -stock(to)));
                flow.ship(layer, from, to, load);
                used.add(from, to);
                excess[layer.home(from)] -= load;
                excess[layer.home(to)] += load;
            }
        }
    }

    /** A stack, so that the nearest on the tour comes first. */
    private static final class Waiting {
        int[] sites = new int[16];
        int size;

        void push(int site) {
            if (size == sites.length) {
                sites = Arrays.copyOf(sites, 2 * size);
            }
            sites[size++] = site;
        }

        void remove(int position) {
            System.arraycopy(sites, position + 1, sites, position, --size - position);
        }
    }
}
