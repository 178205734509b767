package org.palletpool.model.internal.network;

import java.util.Map;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.graph.PairView;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.pricing.ReducedCosts;

/**
 * Sites between which there are n² lanes, as a part of a {@link Network}. A site is one node. If what it receives or
 * sends has a limit, it is a chain of up to three, and each limit is an arc:
 *
 * <pre>
 * lanes -> receiving node -> home node -> sending node -> lanes
 * </pre>
 *
 * <p>Nodes are numbered along the tour, so that neighbours share cache lines.
 */
public final class Layer {
    private static final int NONE = Network.NONE;

    /** What each site brings. Limits are whole numbers, or infinity. A limit of 0 leaves the site without such lanes. */
    public interface Sites {
        long supply(int site);

        default double mostSent(int site) {
            return Double.POSITIVE_INFINITY;
        }

        default double mostReceived(int site) {
            return Double.POSITIVE_INFINITY;
        }

        default long leastSent(int site) {
            return 0;
        }

        default long leastReceived(int site) {
            return 0;
        }

        /** Whether a limit of 0 is an arc like any other, and keeps its lanes. */
        default boolean listsLimitsOfZero() {
            return false;
        }
    }

    private final Network network;
    private final int number;
    private final LaneCosts lanes;
    private final int[] home;
    private final int[] sender;
    private final int[] receiver;

    /** By site. NONE where there is no such limit. */
    private final int[] sendingArc;

    private final int[] receivingArc;

    /** By listed lane. NONE if it cannot be used. */
    private final int[] arcOfListedLane;

    private final int firstArc;
    private final int firstLane;
    private final int endLane;
    private boolean hasLimits;

    Layer(Network network, int number, LaneCosts lanes, Sites sites) {
        this.network = network;
        this.number = number;
        this.lanes = lanes;
        home = new int[lanes.clients()];
        sender = new int[home.length];
        receiver = new int[home.length];
        sendingArc = new int[home.length];
        receivingArc = new int[home.length];
        arcOfListedLane = new int[lanes.listedLanes().size()];
        firstArc = network.arcs();
        int[] tour = lanes.tour();
        for (int site : tour) {
            addSite(site, sites);
        }
        firstLane = network.arcs();
        for (int site : tour) {
            addListedLanes(site);
        }
        endLane = network.arcs();
    }

    private void addSite(int site, Sites sites) {
        double mostReceived = sites.mostReceived(site);
        double mostSent = sites.mostSent(site);
        long leastReceived = sites.leastReceived(site);
        long leastSent = sites.leastSent(site);
        home[site] = network.addNode(sites.supply(site), number, site, true);
        receiver[site] = mostReceived == 0 ? NONE : home[site];
        sender[site] = mostSent == 0 ? NONE : home[site];
        receivingArc[site] = sendingArc[site] = NONE;
        hasLimits |= Math.min(mostReceived, mostSent) < Double.POSITIVE_INFINITY || leastReceived + leastSent > 0;
        if (needsArc(leastReceived, mostReceived, sites)) {
            // What stayed here would have got round the limit.
            receiver[site] = network.addNode(0, number, site, false);
            receivingArc[site] =
                    network.addArc(receiver[site], home[site], ArcCost.linear(0, leastReceived, mostReceived));
        }
        if (needsArc(leastSent, mostSent, sites)) {
            sender[site] = network.addNode(0, number, site, leastSent == 0);
            sendingArc[site] = network.addArc(home[site], sender[site], ArcCost.linear(0, leastSent, mostSent));
        }
    }

    private static boolean needsArc(long least, double most, Sites sites) {
        return least > 0 || (most < Double.POSITIVE_INFINITY && (most > 0 || sites.listsLimitsOfZero()));
    }

    private void addListedLanes(int from) {
        Pairs debts = lanes.listedLanes();
        for (int k = debts.start(from); k < debts.start(from + 1); k++) {
            ArcCost lane = lanes.listedLane(k);
            int to = debts.second(k);
            arcOfListedLane[k] =
                    lane.isOpen() && connects(from, to) ? network.addArc(sender[from], receiver[to], lane) : NONE;
        }
    }

    /** Its position among the network's layers. */
    public int number() {
        return number;
    }

    public LaneCosts lanes() {
        return lanes;
    }

    public int sites() {
        return home.length;
    }

    /** The node that holds the site's supply. */
    public int home(int site) {
        return home[site];
    }

    /** The node at which the site's lanes start, or NONE. */
    public int sender(int site) {
        return sender[site];
    }

    /** The node at which the lanes to the site end, or NONE. */
    public int receiver(int site) {
        return receiver[site];
    }

    /** Whether the one site may send, and the other may receive. */
    public boolean connects(int from, int to) {
        return sender[from] != NONE && receiver[to] != NONE;
    }

    /** The arc that limits what the site sends, or NONE. */
    public int sendingArc(int site) {
        return sendingArc[site];
    }

    /** The arc that limits what the site receives, or NONE. */
    public int receivingArc(int site) {
        return receivingArc[site];
    }

    /** Whether every lane is open to any load. */
    public boolean isUnrestricted() {
        return !hasLimits
                && !lanes.hasLimits()
                && lanes.index() != null
                && lanes.roads().placeless().isEmpty()
                && lanes.roads().table().isEmpty();
    }

    /** The listed arc of a lane, or NONE if it is plain or cannot be used. */
    public int arc(int from, int to) {
        int lane = lanes.listedLanes().find(from, to);
        return lane < 0 ? NONE : arcOfListedLane[lane];
    }

    /** The arcs of the listed lanes run from this one to {@link #endLane}. */
    public int firstLane() {
        return firstLane;
    }

    public int endLane() {
        return endLane;
    }

    boolean hasLane(int arc) {
        return firstLane <= arc && arc < endLane;
    }

    boolean hasArc(int arc) {
        return firstArc <= arc && arc < endLane;
    }

    /** The lanes' reduced costs at a price for each node.  */
    public ReducedCosts reducedCosts(double[] priceAtNode) {
        double[] prices = new double[home.length];
        for (int site = 0; site < prices.length; site++) {
            prices[site] = priceAtNode[home[site]];
        }
        if (!hasLimits) {
            return new ReducedCosts(prices);
        }
        double[] sending = new double[home.length];
        double[] receiving = new double[home.length];
        for (int site = 0; site < prices.length; site++) {
            sending[site] = sender[site] == NONE ? Double.POSITIVE_INFINITY : priceOfSending(site, priceAtNode);
            receiving[site] = receiver[site] == NONE ? Double.NEGATIVE_INFINITY : priceOfReceiving(site, priceAtNode);
        }
        return new ReducedCosts(prices, sending, receiving, Map.of());
    }

    /** What a unit gives up by leaving the site. Unless it has a lower bound, a limit can only raise that. */
    public double priceOfSending(int site, double[] priceAtNode) {
        double own = priceAtNode[home[site]];
        if (sendingArc[site] == NONE) {
            return own;
        }
        return network.lower(sendingArc[site]) > 0
                ? priceAtNode[sender[site]]
                : Math.max(own, priceAtNode[sender[site]]);
    }

    /** What it gains by reaching the site. */
    public double priceOfReceiving(int site, double[] priceAtNode) {
        double own = priceAtNode[home[site]];
        if (receivingArc[site] == NONE) {
            return own;
        }
        return network.lower(receivingArc[site]) > 0
                ? priceAtNode[receiver[site]]
                : Math.min(own, priceAtNode[receiver[site]]);
    }

    /** The lanes among some arcs, which are given by their nodes. Any other arc appears as a loop. */
    public PairView lanesAmong(PairView arcs) {
        return new PairView() {
            @Override
            public int size() {
                return arcs.size();
            }

            @Override
            public int from(int arc) {
                return isHere(arc) ? network.siteOf(arcs.from(arc)) : 0;
            }

            @Override
            public int to(int arc) {
                return isHere(arc) ? network.siteOf(arcs.to(arc)) : 0;
            }

            private boolean isHere(int arc) {
                return network.layerOf(arcs.from(arc)) == number && network.layerOf(arcs.to(arc)) == number;
            }
        };
    }
}
