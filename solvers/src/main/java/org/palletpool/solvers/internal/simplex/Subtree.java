package org.palletpool.solvers.internal.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A connected part of a spanning tree, with the arcs among its nodes, as a network of its own whose root is its top. */
final class Subtree {
    private final SpanningTree whole;
    private final Arcs allArcs;

    /** In the whole network's numbers. Each node comes after its parent, except that the top is last. */
    private final int[] nodes;

    private final int[] arcs;
    private final int top;

    Subtree(SpanningTree whole, Arcs allArcs, int[] nodes, int[] arcs) {
        this.whole = whole;
        this.allArcs = allArcs;
        this.nodes = nodes;
        this.arcs = arcs;
        top = nodes.length - 1;
    }

    int size() {
        return nodes.length;
    }

    /** Pivots on a copy, and hangs the nodes anew in the whole tree. Returns the number of pivots. */
    long optimise(int[] numberInSubtree, BooleanSupplier stop) {
        Arcs own = new Arcs(arcs.length);
        SpanningTree tree = new SpanningTree(top, own);
        for (int arc : arcs) {
            copy(arc, own, tree, numberInSubtree);
        }
        tree.arrange(IntStream.range(0, top).toArray());
        PivotLoop pivots = new PivotLoop(tree, own);
        pivots.run(stop);
        copyBack(own, tree);
        return pivots.count();
    }

    private void copy(int arc, Arcs own, SpanningTree tree, int[] number) {
        int copy = own.add(number[allArcs.tail[arc]], number[allArcs.head[arc]], 0, allArcs.capacity[arc]);
        own.cost[copy] = allArcs.cost[arc];
        own.state[copy] = allArcs.state[arc];
        if (own.state[copy] == Arcs.IN_TREE) {
            int node = whole.nodeBelow(arc);
            tree.hang(number[node], number[whole.parent(node)], copy, whole.flowAbove(node));
        }
    }

    private void copyBack(Arcs own, SpanningTree tree) {
        for (int k = 0; k < arcs.length; k++) {
            allArcs.state[arcs[k]] = own.state[k];
        }
        int[] before = Arrays.copyOf(nodes, nodes.length);
        int[] topDown = tree.topDown();
        for (int k = 0; k < top; k++) {
            int node = topDown[k];
            nodes[k] = before[node];
            whole.hang(before[node], before[tree.parent(node)], arcs[tree.arcAbove(node)], tree.flowAbove(node));
        }
    }

    /** Lists its nodes, each after its parent, but not the whole tree's root. Returns where the list then ends. */
    int list(int[] topDown, int from) {
        if (nodes[top] != whole.root) {
            topDown[from++] = nodes[top];
        }
        System.arraycopy(nodes, 0, topDown, from, top);
        return from + top;
    }
}
