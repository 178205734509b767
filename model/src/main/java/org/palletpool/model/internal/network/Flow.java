package org.palletpool.model.internal.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.graph.LoadList;

/** Loads on the arcs and plain lanes of a {@link Network}. It need not be feasible. A site's limits carry what its lanes do. */
public final class Flow {
    private final Network network;
    private final double[] onArc;
    private final LoadList[] onLanes;

    /** By layer, made when first needed. */
    private final LoadList.@Nullable Sums[] summed;

    /** No load on any arc. */
    public Flow(Network network) {
        this.network = network;
        onArc = new double[network.arcs()];
        onLanes = new LoadList[network.layers().size()];
        summed = new LoadList.Sums[onLanes.length];
        Arrays.setAll(onLanes, layer -> new LoadList());
    }

    /** Each listed arc with the least that it must carry. */
    public static Flow atLowerBounds(Network network) {
        Flow flow = new Flow(network);
        for (int arc = 0; arc < network.arcs(); arc++) {
            if (network.lower(arc) > 0) {
                flow.add(arc, (double) network.lower(arc));
            }
        }
        return flow;
    }

    /** The best load on each listed arc by itself, as it would be at prices of 0. */
    public static Flow cheapest(Network network) {
        Flow flow = new Flow(network);
        for (int arc = 0; arc < network.arcs(); arc++) {
            flow.add(arc, network.cost(arc).bestLoad(0));
        }
        return flow;
    }

    public Network network() {
        return network;
    }

    /** Adds to a listed arc. That of a site's limit follows its lanes, and is left alone. */
    public void add(int arc, double load) {
        if (network.isLane(arc)) {
            passLimits(
                    network.layers().get(network.layerOf(network.tail(arc))),
                    network.siteOf(network.tail(arc)),
                    network.siteOf(network.head(arc)),
                    load);
            onArc[arc] += load;
        } else if (network.isOutsideLayers(arc)) {
            onArc[arc] += load;
        }
    }

    /** Adds to a lane, whether it is listed or not. */
    public void ship(Layer layer, int from, int to, double load) {
        int arc = layer.arc(from, to);
        passLimits(layer, from, to, load);
        if (arc != Network.NONE) {
            onArc[arc] += load;
        } else {
            onLanes[layer.number()].add(from, to, load);
            summed[layer.number()] = null;
        }
    }

    /** Adds to the lane between two nodes. */
    public void shipBetween(int tail, int head, double load) {
        ship(network.layers().get(network.layerOf(tail)), network.siteOf(tail), network.siteOf(head), load);
    }

    private void passLimits(Layer layer, int from, int to, double load) {
        if (layer.sendingArc(from) != Network.NONE) {
            onArc[layer.sendingArc(from)] += load;
        }
        if (layer.receivingArc(to) != Network.NONE) {
            onArc[layer.receivingArc(to)] += load;
        }
    }

    public double on(int arc) {
        return onArc[arc];
    }

    /** The loads on the layer's plain lanes, as they were added. */
    public LoadList plainLoads(Layer layer) {
        return onLanes[layer.number()];
    }

    /** The loads on the layer's plain lanes, each lane once. Any thread may ask. */
    public synchronized LoadList.Sums plainLanes(Layer layer) {
        LoadList.Sums sums = summed[layer.number()];
        if (sums == null) {
            sums = onLanes[layer.number()].summed(layer.sites());
            summed[layer.number()] = sums;
        }
        return sums;
    }

    /** What is left at each node, or minus what it lacks. */
    public double[] excess() {
        double[] excess = new double[network.nodes()];
        for (int node = 0; node < excess.length; node++) {
            excess[node] = (double) network.supply(node);
        }
        for (int arc = 0; arc < onArc.length; arc++) {
            excess[network.tail(arc)] -= onArc[arc];
            excess[network.head(arc)] += onArc[arc];
        }
        for (Layer layer : network.layers()) {
            LoadList loads = plainLoads(layer);
            for (int k = 0; k < loads.size(); k++) {
                int from = loads.from(k);
                int to = loads.to(k);
                excess[layer.sender(from) == Network.NONE ? layer.home(from) : layer.sender(from)] -= loads.load(k);
                excess[layer.receiver(to) == Network.NONE ? layer.home(to) : layer.receiver(to)] += loads.load(k);
            }
        }
        return excess;
    }
}
