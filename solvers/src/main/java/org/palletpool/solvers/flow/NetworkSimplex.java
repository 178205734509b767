package org.palletpool.solvers.flow;

import java.util.function.BooleanSupplier;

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
 * method ends on every input, and needs no cap on its iterations. A pivot takes time linear in its cycle and in the
 * smaller side of its cut.
 *
 * <p>See Ahuja, Magnanti and Orlin, <i>Network Flows</i> (1993), chapter 11.
 */
final class NetworkSimplex {
    private static final int PIVOTS_BETWEEN_CHECKS = 256;

    private final long[] supply;
    private final int nodes;
    private final int firstRealArc;
    private final Arcs arcs = new Arcs();
    private final SpanningTree tree;
    private final EnteringArcs entering;
    private CostScale scale;
    private double ceiling = 1;
    private boolean hasBasis;
    private long pivots;

    /** Receives the flow on an arc. */
    interface FlowVisitor {
        void visit(int tail, int head, long flow);
    }

    NetworkSimplex(long[] supply) {
        this.supply = supply;
        nodes = supply.length;
        tree = new SpanningTree(nodes, arcs);
        entering = new EnteringArcs(arcs, tree.price);
        scale = new CostScale(nodes, ceiling);
        for (int node = 0; node < nodes; node++) {
            arcs.add(node, tree.root, 0, Arcs.UNBOUNDED);
            arcs.add(tree.root, node, ceiling, Arcs.UNBOUNDED);
        }
        firstRealArc = arcs.size;
    }

    private static int spareArc(int node) {
        return 2 * node;
    }

    private static int buyingArc(int node) {
        return 2 * node + 1;
    }

    void addArc(int tail, int head, double cost, long capacity) {
        arcs.add(tail, head, cost, capacity);
    }

    void setCeiling(double price) {
        ceiling = price;
        scale = new CostScale(nodes, price);
        for (int node = 0; node < nodes; node++) {
            arcs.realCost[buyingArc(node)] = price;
        }
    }

    /** Pivots until no arc saves anything, or until told to stop. */
    void optimise(BooleanSupplier stop) {
        if (!hasBasis) {
            startFromStar();
        }
        scale.apply(arcs, firstRealArc);
        tree.reprice();
        boolean improving = true;
        while (improving && !stop.getAsBoolean()) {
            improving = pivotAWhile();
        }
    }

    private boolean pivotAWhile() {
        for (int k = 0; k < PIVOTS_BETWEEN_CHECKS; k++) {
            int arc = entering.next();
            if (arc == SpanningTree.NONE) {
                return false;
            }
            tree.pivot(arc, entering.saving(arc));
            pivots++;
        }
        return true;
    }

    /** Fills the arcs that pay by themselves, and lets the root balance every node. */
    private void startFromStar() {
        long[] excess = supply.clone();
        for (int arc = firstRealArc; arc < arcs.size; arc++) {
            if (arcs.realCost[arc] < 0) {
                arcs.state[arc] = Arcs.FULL;
                excess[arcs.tail[arc]] -= arcs.capacity[arc];
                excess[arcs.head[arc]] += arcs.capacity[arc];
            }
        }
        for (int node = 0; node < nodes; node++) {
            tree.hang(node, tree.root, excess[node] >= 0 ? spareArc(node) : buyingArc(node), Math.abs(excess[node]));
        }
        hasBasis = true;
    }

    /** What one more unit of supply at the node is worth. */
    double price(int node) {
        return (double) (tree.price[node] - tree.price[tree.root]) * scale.unit();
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
