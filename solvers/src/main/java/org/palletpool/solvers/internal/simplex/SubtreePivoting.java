package org.palletpool.solvers.internal.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Parallel pivoting: cuts a spanning tree into {@link Subtree}s, and pivots within each, on all cores. Most cycles lie
 * within a subtree, where a pivot shifts few prices and finds its data in the cache. None touches another's nodes or
 * arcs, so the result is a strongly feasible tree again, and the same one on any number of threads.
 */
final class SubtreePivoting {
    /** Many small children at one node make a subtree too large to gain anything. This is its most, in sizes asked for. */
    private static final int OVERGROWN = 4;

    private final SpanningTree tree;
    private final int[] topDown;
    private final int[] subtreeOf;
    private final int[] numberInSubtree;

    /** Each comes after the one that it hangs from. */
    private final List<Subtree> subtrees = new ArrayList<>();

    private SubtreePivoting(SpanningTree tree, Arcs arcs, int size) {
        this.tree = tree;
        topDown = tree.topDown();
        subtreeOf = new int[tree.root + 1];
        numberInSubtree = new int[tree.root + 1];
        int[][] nodes = cut(size);
        int[][] inner = innerArcs(arcs, nodes.length);
        for (int subtree = 0; subtree < nodes.length; subtree++) {
            subtrees.add(new Subtree(tree, arcs, nodes[subtree], inner[subtree]));
        }
    }

    /** Takes the least size of a subtree, and returns the number of pivots. The tree must then be repriced. */
    static long optimise(SpanningTree tree, Arcs arcs, int size, BooleanSupplier stop) {
        return new SubtreePivoting(tree, arcs, size).optimise(OVERGROWN * size, askedOnThisThread(stop));
    }

    private long optimise(int largest, BooleanSupplier stop) {
        long pivots = subtrees.parallelStream()
                .filter(subtree -> subtree.size() <= largest)
                .mapToLong(subtree -> subtree.optimise(numberInSubtree, stop))
                .sum();
        int listed = 0;
        for (Subtree subtree : subtrees) {
            listed = subtree.list(topDown, listed);
        }
        tree.arrange(topDown);
        return pivots;
    }

    /** Asking also reports progress, which only the solving thread may do. The others go by its last answer. */
    private static BooleanSupplier askedOnThisThread(BooleanSupplier stop) {
        Thread solving = Thread.currentThread();
        AtomicBoolean stopped = new AtomicBoolean();
        return () -> {
            if (Thread.currentThread() == solving && stop.getAsBoolean()) {
                stopped.set(true);
            }
            return stopped.get();
        };
    }

    /** A node tops a subtree once enough nodes below it are in none. Returns the nodes of each. */
    private int[][] cut(int size) {
        int[] below = new int[tree.root + 1];
        for (int k = topDown.length - 1; k >= 0; k--) {
            int node = topDown[k];
            below[tree.parent(node)] += below[node] < size ? below[node] + 1 : 0;
        }
        List<int[]> nodes = new ArrayList<>();
        int[] filled = new int[topDown.length / size + 1];
        startSubtree(tree.root, below, nodes);
        for (int node : topDown) {
            if (below[node] < size) {
                int subtree = subtreeOf[tree.parent(node)];
                enter(node, subtree, filled[subtree]++, nodes);
            } else {
                startSubtree(node, below, nodes);
            }
        }
        return nodes.toArray(int[][]::new);
    }

    private void startSubtree(int top, int[] below, List<int[]> nodes) {
        nodes.add(new int[below[top] + 1]);
        enter(top, nodes.size() - 1, below[top], nodes);
    }

    private void enter(int node, int subtree, int number, List<int[]> nodes) {
        subtreeOf[node] = subtree;
        numberInSubtree[node] = number;
        nodes.get(subtree)[number] = node;
    }

    private int[][] innerArcs(Arcs arcs, int count) {
        int[][] inner = new int[count][64];
        int[] filled = new int[count];
        for (int arc = 0; arc < arcs.size; arc++) {
            int subtree = subtreeOf[arcs.tail[arc]];
            if (subtree == subtreeOf[arcs.head[arc]]) {
                if (filled[subtree] == inner[subtree].length) {
                    inner[subtree] = Arrays.copyOf(inner[subtree], 2 * filled[subtree]);
                }
                inner[subtree][filled[subtree]++] = arc;
            }
        }
        Arrays.setAll(inner, subtree -> Arrays.copyOf(inner[subtree], filled[subtree]));
        return inner;
    }
}
