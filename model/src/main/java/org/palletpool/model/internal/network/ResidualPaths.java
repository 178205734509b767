package org.palletpool.model.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.internal.graph.NodeHeap;

/**
 * Shortest paths in the residual network of an optimal flow. Its prices make all reduced costs positive, so that
 * Dijkstra's algorithm finds them. The empty plain lanes join as they turn out to be short cuts.
 */
public final class ResidualPaths {
    /** A reduced cost within this share of the prices is rounding. */
    public static final double NOISE = 1e-10;

    private final ResidualArcs residual;
    private final double[] prices;
    private final NodeHeap heap;

    /** The known arcs, chained by their heads. */
    private final int[] firstInto;

    private int[] nextInto = new int[64];
    private int[] tail = new int[64];
    private double[] reducedCost = new double[64];
    private int arcs;

    /** Takes a price for each node but the root. */
    public ResidualPaths(ResidualArcs residual, double[] priceAtNode) {
        this.residual = residual;
        prices = Arrays.copyOf(priceAtNode, residual.root() + 1);
        heap = new NodeHeap(prices.length);
        firstInto = new int[prices.length];
        Arrays.fill(firstInto, Network.NONE);
        residual.forEach((from, to, cost, lessens) -> addArc(from, to, cost));
        for (int node = 0; node < residual.root(); node++) {
            if (residual.flow().network().keepsSurplus(node)) {
                addArc(node, residual.root(), 0);
            }
        }
    }

    public double price(int node) {
        return prices[node];
    }

    /** For each node, the reduced cost of its shortest path to the goal, or the radius if that is less. It may be infinite. */
    public double[] lossesTo(int goal, double radius) {
        double[] lost;
        do {
            lost = alongKnownArcs(goal, radius);
        } while (addShortCuts(lost));
        return lost;
    }

    private double reduced(int from, int to, double cost) {
        double reduced = cost - (prices[to] - prices[from]);
        return reduced <= NOISE * Math.max(Math.abs(prices[from]), Math.abs(prices[to])) ? 0 : reduced;
    }

    private void addArc(int from, int to, double cost) {
        if (arcs == tail.length) {
            tail = Arrays.copyOf(tail, 2 * arcs);
            nextInto = Arrays.copyOf(nextInto, 2 * arcs);
            reducedCost = Arrays.copyOf(reducedCost, 2 * arcs);
        }
        tail[arcs] = from;
        reducedCost[arcs] = reduced(from, to, cost);
        nextInto[arcs] = firstInto[to];
        firstInto[to] = arcs++;
    }

    private double[] alongKnownArcs(int goal, double radius) {
        heap.clear();
        heap.lower(goal, 0);
        while (!heap.isEmpty()) {
            int node = heap.pop();
            for (int arc = firstInto[node]; arc != Network.NONE; arc = nextInto[arc]) {
                double through = heap.distance[node] + reducedCost[arc];
                if (through < heap.distance[tail[arc]] && through < radius) {
                    heap.lower(tail[arc], through);
                }
            }
        }
        return Arrays.stream(heap.distance)
                .map(distance -> Math.min(radius, distance))
                .toArray();
    }

    private boolean addShortCuts(double[] lost) {
        double[] worth = IntStream.range(0, prices.length)
                .mapToDouble(node -> prices[node] - lost[node])
                .toArray();
        // A node without a path takes any lane to one that has.
        double lowest = Arrays.stream(worth).filter(Double::isFinite).min().orElse(0)
                - residual.flow().network().beyondDearestLane();
        double[] sending = new double[worth.length];
        Arrays.setAll(sending, node -> lost[node] > 0 ? Math.max(lowest, worth[node]) : Double.POSITIVE_INFINITY);
        return residual.forBestOpenings(
                sending,
                worth,
                (from, to, cost) -> lost[to] + reduced(from, to, cost) < lost[from],
                (from, to, cost, lessens) -> addArc(from, to, cost));
    }
}
