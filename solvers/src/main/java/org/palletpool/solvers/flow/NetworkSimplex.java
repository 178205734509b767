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
    /** {@link Branches} repay their copying from this many nodes on, after a solve with this many pivots per node. */
    private static final int LARGE = 20_000;

    private static final int BUSY = 2;

    private static final int SMALLEST_BRANCH = 1000;
    private static final int LARGEST_BRANCH = 16_000;

    private final int nodes;
    private final int firstRealArc;
    private final Arcs arcs;
    private final SpanningTree tree;
    private final Pivots pivots;
    private @Nullable FirstTree firstTree;
    private CostScale scale;
    private double ceiling = 1;
    private long pivotsInBranches;
    private long lastPivots;

    /** Receives the flow on an arc. */
    interface FlowVisitor {
        void visit(int tail, int head, long flow);
    }

    NetworkSimplex(long[] supply, int expectedArcs) {
        nodes = supply.length;
        arcs = new Arcs(2 * nodes + expectedArcs);
        firstTree = new FirstTree(arcs, supply);
        tree = new SpanningTree(nodes, arcs);
        pivots = new Pivots(tree, arcs);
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
        long before = pivots();
        if (nodes >= LARGE && lastPivots >= (long) BUSY * nodes) {
            optimiseBranches(stop);
        }
        pivots.run(stop);
        lastPivots = pivots() - before;
    }

    /** Each pass leaves the next one only the cycles that cross its cuts. */
    private void optimiseBranches(BooleanSupplier stop) {
        int largest = Math.min(LARGEST_BRANCH, nodes / 4);
        for (int size = SMALLEST_BRANCH; size <= largest && !stop.getAsBoolean(); size *= 4) {
            pivotsInBranches += Branches.optimise(tree, arcs, size, stop);
        }
    }

    /** Optimises a network that comes before the first round of lane generation. */
    void optimiseAhead(Run run) {
        optimise(() -> {
            if (arcs() > 0) {
                run.report(0, arcs(), pivots());
            }
            return run.mustStop();
        });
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
        return tree.flowAbove(tree.nodeBelow(arc));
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
        return pivots.count() + pivotsInBranches;
    }
}
