package org.palletpool.solvers.flow;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Trips;
import org.palletpool.solvers.Run;

/**
 * The primal network simplex, on a network that may grow between solves.
 *
 * <pre>
 * minimise    sum cost_a flow_a + ceiling * sum bought_v
 * subject to  supply_v + inflow_v - outflow_v + bought_v >= 0     for every node
 *             0 <= flow_a <= capacity_a
 * </pre>
 *
 * <p>Each node has two arcs to a root: one takes its spare supply for free, the other sells to it at the ceiling.
 * Unbounded arcs must not cost less than zero. Flows and costs are 64-bit integers (see {@link CostScale}), so the
 * method ends on every input, and needs no cap on its iterations. A pivot takes time linear in its cycle, and in the
 * blocks of {@link Prices} that it shifts.
 *
 * <p>See Ahuja, Magnanti and Orlin, <i>Network Flows</i> (1993), chapter 11.
 */
final class NetworkSimplex {
    private static final int PIVOTS_BETWEEN_CHECKS = 256;

    private final int nodes;
    private final int firstRealArc;
    private final Arcs arcs;
    private final SpanningTree tree;
    private final WatchList watched;
    private final EnteringArcs entering;
    private @Nullable FirstTree firstTree;
    private CostScale scale;
    private double ceiling = 1;
    private long pivots;

    /** Receives the flow on an arc. */
    interface FlowVisitor {
        void visit(int tail, int head, long flow);
    }

    NetworkSimplex(long[] supply, int expectedArcs) {
        nodes = supply.length;
        arcs = new Arcs(2 * nodes + expectedArcs);
        firstTree = new FirstTree(arcs, supply);
        tree = new SpanningTree(nodes, arcs);
        watched = new WatchList(arcs, tree.prices);
        entering = new EnteringArcs(watched);
        scale = new CostScale(nodes, ceiling);
        for (int node = 0; node < nodes; node++) {
            arcs.add(node, tree.root, 0, Arcs.UNBOUNDED);
            arcs.add(tree.root, node, ceiling, Arcs.UNBOUNDED);
        }
        firstRealArc = arcs.size;
    }

    static int spareArc(int node) {
        return 2 * node;
    }

    static int buyingArc(int node) {
        return 2 * node + 1;
    }

    /** Returns the arc's number. The flow is a hint for the {@link FirstTree}, and is ignored once there is a tree. */
    int addArc(int tail, int head, double cost, long capacity, long flow) {
        int arc = arcs.add(tail, head, cost, capacity);
        if (firstTree != null) {
            firstTree.load(arc, flow);
        }
        return arc;
    }

    /** A hint that the node will keep spare supply, or buy some. */
    void anchor(int node) {
        if (firstTree != null) {
            firstTree.anchor(node);
        }
    }

    void setCeiling(double price) {
        setCeilings(node -> price);
    }

    void setCeilings(IntToDoubleFunction priceAt) {
        ceiling = 0;
        for (int node = 0; node < nodes; node++) {
            double price = priceAt.applyAsDouble(node);
            arcs.realCost[buyingArc(node)] = price;
            ceiling = price > ceiling ? price : ceiling;
        }
        scale = new CostScale(nodes, ceiling);
    }

    /** Pivots until no arc saves anything, or until told to stop. */
    void optimise(BooleanSupplier stop) {
        if (firstTree != null) {
            firstTree.plant(tree);
            firstTree = null;
        }
        scale.apply(arcs, firstRealArc);
        tree.reprice();
        entering.reset();
        boolean improving = true;
        while (improving && !stop.getAsBoolean()) {
            improving = pivotAWhile();
        }
    }

    /** Optimises a network that comes before the first round of lane generation. */
    void optimiseAhead(Run run) {
        optimise(() -> {
            if (arcs() > 0) {
                run.report(0, arcs(), pivots);
            }
            return run.mustStop();
        });
    }

    /** Late in a solve, nearly all the time goes into sweeps, so one of those ends the while too. */
    private boolean pivotAWhile() {
        long renewals = entering.renewals();
        for (int k = 0; k < PIVOTS_BETWEEN_CHECKS && entering.renewals() == renewals; k++) {
            int arc = entering.next();
            if (arc == SpanningTree.NONE) {
                return false;
            }
            watched.add(tree.pivot(arc, watched.saving(arc)));
            pivots++;
        }
        return true;
    }

    /** What one more unit of supply at the node is worth. */
    double price(int node) {
        return (double) tree.prices.at(node) * scale.unit();
    }

    double[] prices() {
        double[] prices = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            prices[node] = price(node);
        }
        return prices;
    }

    /** More than the rounding of a cost and two prices can add up to. */
    double resolution() {
        return 2 * scale.unit() + 16 * Math.ulp(ceiling);
    }

    /** In a strongly feasible tree, an arc down from the root is never empty. */
    boolean buys() {
        for (int node = 0; node < nodes; node++) {
            if (tree.arcAbove(node) == buyingArc(node)) {
                return true;
            }
        }
        return false;
    }

    long flow(int arc) {
        if (arcs.state[arc] != Arcs.IN_TREE) {
            return arcs.state[arc] == Arcs.FULL ? arcs.capacity[arc] : 0;
        }
        return tree.flowAbove(tree.arcAbove(arcs.tail[arc]) == arc ? arcs.tail[arc] : arcs.head[arc]);
    }

    /** The arcs that just break even, between the first nodes. Any other arc of the tree appears as a loop. */
    Trips treeArcs(int firstNodes, IntUnaryOperator renumbered) {
        return new Trips() {
            @Override
            public int size() {
                return firstNodes;
            }

            @Override
            public int from(int node) {
                return end(arcs.tail[tree.arcAbove(node)], node);
            }

            @Override
            public int to(int node) {
                return end(arcs.head[tree.arcAbove(node)], node);
            }

            private int end(int end, int node) {
                return renumbered.applyAsInt(end < firstNodes ? end : node);
            }
        };
    }

    void forEachFlow(FlowVisitor visitor) {
        for (int node = 0; node < nodes; node++) {
            int arc = tree.arcAbove(node);
            if (arc >= firstRealArc) {
                visitor.visit(arcs.tail[arc], arcs.head[arc], tree.flowAbove(node));
            }
        }
        for (int arc = firstRealArc; arc < arcs.size; arc++) {
            if (arcs.state[arc] == Arcs.FULL) {
                visitor.visit(arcs.tail[arc], arcs.head[arc], arcs.capacity[arc]);
            }
        }
    }

    int arcs() {
        return arcs.size - firstRealArc;
    }

    long pivots() {
        return pivots;
    }
}
