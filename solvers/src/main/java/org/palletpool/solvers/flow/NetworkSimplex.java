package org.palletpool.solvers.flow;

import java.util.function.BooleanSupplier;

/** The simplex. */
final class NetworkSimplex {
    private static final int BLOCK = 32;
    private final long[] supply;
    private final int nodes;
    private final Arcs arcs = new Arcs();
    private final SpanningTree tree;
    private CostScale scale;
    private long pivots;
    private boolean started;

    interface FlowVisitor {
        void visit(int tail, int head, long flow);
    }

    NetworkSimplex(long[] supply) {
        this.supply = supply;
        nodes = supply.length;
        tree = new SpanningTree(nodes, arcs);
        scale = new CostScale(nodes, 1);
        for (int node = 0; node < nodes; node++) {
            arcs.add(node, tree.root, 0, Arcs.UNBOUNDED);
            arcs.add(tree.root, node, 1, Arcs.UNBOUNDED);
        }
    }

    void addArc(int tail, int head, double cost, long capacity) {
        arcs.add(tail, head, cost, capacity);
    }

    void setCeiling(double price) {
        for (int node = 0; node < nodes; node++) {
            arcs.realCost[2 * node + 1] = price;
        }
        scale = new CostScale(nodes, price);
    }

    private void start() {
        started = true;
        for (int arc = 2 * nodes; arc < arcs.size; arc++) {
            if (arcs.realCost[arc] < 0) {
                arcs.state[arc] = Arcs.FULL;
                supply[arcs.tail[arc]] -= arcs.capacity[arc];
                supply[arcs.head[arc]] += arcs.capacity[arc];
            }
        }
        for (int node = 0; node < nodes; node++) {
            tree.hang(node, tree.root, supply[node] >= 0 ? 2 * node : 2 * node + 1, Math.abs(supply[node]));
        }
    }

    void optimise(BooleanSupplier stop) {
        if (!started) {
            start();
        }
        scale.apply(arcs, 2 * nodes);
        tree.reloadCosts();
        long before;
        do {
            before = pivots;
            tree.updatePrices();
            for (int begin = 0; begin < arcs.size; begin += BLOCK) {
                if ((begin & 0xFFF) == 0 && stop.getAsBoolean()) {
                    tree.updatePrices();
                    return;
                }
                tryBlock(begin, Math.min(arcs.size, begin + BLOCK));
            }
        } while (pivots > before);
    }

    private void tryBlock(int begin, int end) {
        long[] price = tree.price;
        int best = -1;
        long steepest = 0;
        for (int arc = begin; arc < end; arc++) {
            long loss = arcs.state[arc] * (arcs.cost[arc] + price[arcs.tail[arc]] - price[arcs.head[arc]]);
            if (loss < steepest) {
                steepest = loss;
                best = arc;
            }
        }
        if (best >= 0) {
            boolean forward = arcs.state[best] == Arcs.EMPTY;
            int tail = forward ? arcs.tail[best] : arcs.head[best];
            int head = forward ? arcs.head[best] : arcs.tail[best];
            if (arcs.state[best] * arcs.cost[best] + tree.trace(head, tail) < 0) {
                tree.pivot(best, tail, head);
                pivots++;
            }
        }
    }

    double price(int node) {
        return tree.price[node] * scale.unit();
    }

    double resolution() {
        return 2 * scale.unit() + 4 * Math.ulp(arcs.realCost[1]);
    }

    boolean buys() {
        for (int node = 0; node < nodes; node++) {
            if (tree.arc[node] == 2 * node + 1) {
                return true;
            }
        }
        return false;
    }

    void forEachFlow(FlowVisitor visitor) {
        for (int node = 0; node < nodes; node++) {
            if (tree.arc[node] >= 2 * nodes) {
                visitor.visit(arcs.tail[tree.arc[node]], arcs.head[tree.arc[node]], tree.flowAbove(node));
            }
        }
        for (int arc = 2 * nodes; arc < arcs.size; arc++) {
            if (arcs.state[arc] == Arcs.FULL) {
                visitor.visit(arcs.tail[arc], arcs.head[arc], arcs.capacity[arc]);
            }
        }
    }

    int arcs() {
        return arcs.size - 2 * nodes;
    }

    long pivots() {
        return pivots;
    }
}
