package org.palletpool.model.internal.encoding;

import java.util.List;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.PairView;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;

/** Where each of a pool's clients is in its network. With types they are accounts, and each type is a {@link Layer}. */
public final class ClientNodes {
    private final Network network;
    private final List<Layer> layers;
    private final int each;

    ClientNodes(Network network) {
        this.network = network;
        layers = network.layers();
        each = layers.get(0).sites();
    }

    public int size() {
        return each * layers.size();
    }

    public Layer layer(int client) {
        return layers.get(client / each);
    }

    public int site(int client) {
        return client % each;
    }

    public int client(Layer layer, int site) {
        return layer.number() * each + site;
    }

    /** The client that a node belongs to, or NONE. */
    public int clientAt(int node) {
        return network.siteOf(node) == Network.NONE
                ? Network.NONE
                : network.layerOf(node) * each + network.siteOf(node);
    }

    /** As in a {@link Layer}, and so for the six below. */
    public int home(int client) {
        return layer(client).home(site(client));
    }

    public int sender(int client) {
        return layer(client).sender(site(client));
    }

    public int receiver(int client) {
        return layer(client).receiver(site(client));
    }

    public int sendingArc(int client) {
        return layer(client).sendingArc(site(client));
    }

    public int receivingArc(int client) {
        return layer(client).receivingArc(site(client));
    }

    public double priceOfSending(int client, double[] priceAtNode) {
        return layer(client).priceOfSending(site(client), priceAtNode);
    }

    public double priceOfReceiving(int client, double[] priceAtNode) {
        return layer(client).priceOfReceiving(site(client), priceAtNode);
    }

    public boolean connects(int from, int to) {
        return layer(from).equals(layer(to)) && layer(from).connects(site(from), site(to));
    }

    /** Adds to a lane. Between two types there is none, and the load is left out. */
    public void ship(Flow flow, int from, int to, double load) {
        if (layer(from).equals(layer(to))) {
            flow.ship(layer(from), site(from), site(to), load);
        }
    }

    /** Those of some lanes that lie in a layer, by its sites. */
    public PairList lanesIn(Layer layer, PairView lanes) {
        PairList here = new PairList();
        for (int k = 0; k < lanes.size(); k++) {
            if (layer(lanes.from(k)).equals(layer)) {
                here.add(site(lanes.from(k)), site(lanes.to(k)));
            }
        }
        return here;
    }
}
