package org.palletpool.solvers.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Cuts a spanning tree into {@link Branch branches}, and pivots within each, on all cores. Most cycles lie within a
 * branch, where a pivot shifts few prices and finds its data in the cache. No branch touches another's nodes or arcs, so
 * the result is a strongly feasible tree again, and the same one on any number of threads.
 */
final class Branches {
    /** Many small subtrees at one node make a branch too large to gain anything. This is its most, in sizes asked for. */
    private static final int OVERGROWN = 4;

    private final SpanningTree tree;
    private final int[] topDown;
    private final int[] branchOf;
    private final int[] numberInBranch;

    /** Each comes after the one that it hangs from. */
    private final List<Branch> branches = new ArrayList<>();

    private Branches(SpanningTree tree, Arcs arcs, int size) {
        this.tree = tree;
        topDown = tree.topDown();
        branchOf = new int[tree.root + 1];
        numberInBranch = new int[tree.root + 1];
        int[][] nodes = cut(size);
        int[][] inner = innerArcs(arcs, nodes.length);
        for (int branch = 0; branch < nodes.length; branch++) {
            branches.add(new Branch(tree, arcs, nodes[branch], inner[branch]));
        }
    }

    /** Takes the least size of a branch, and returns the number of pivots. The tree must then be repriced. */
    static long optimise(SpanningTree tree, Arcs arcs, int size, BooleanSupplier stop) {
        return new Branches(tree, arcs, size).optimise(OVERGROWN * size, askedOnThisThread(stop));
    }

    private long optimise(int largest, BooleanSupplier stop) {
        long pivots = branches.parallelStream()
                .filter(branch -> branch.size() <= largest)
                .mapToLong(branch -> branch.optimise(numberInBranch, stop))
                .sum();
        int listed = 0;
        for (Branch branch : branches) {
            listed = branch.list(topDown, listed);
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

    /** A node tops a branch once enough nodes below it are in none. Returns the nodes of each. */
    private int[][] cut(int size) {
        int[] below = new int[tree.root + 1];
        for (int k = topDown.length - 1; k >= 0; k--) {
            int node = topDown[k];
            below[tree.parent(node)] += below[node] < size ? below[node] + 1 : 0;
        }
        List<int[]> nodes = new ArrayList<>();
        int[] filled = new int[topDown.length / size + 1];
        startBranch(tree.root, below, nodes);
        for (int node : topDown) {
            if (below[node] < size) {
                int branch = branchOf[tree.parent(node)];
                enter(node, branch, filled[branch]++, nodes);
            } else {
                startBranch(node, below, nodes);
            }
        }
        return nodes.toArray(int[][]::new);
    }

    private void startBranch(int top, int[] below, List<int[]> nodes) {
        nodes.add(new int[below[top] + 1]);
        enter(top, nodes.size() - 1, below[top], nodes);
    }

    private void enter(int node, int branch, int number, List<int[]> nodes) {
        branchOf[node] = branch;
        numberInBranch[node] = number;
        nodes.get(branch)[number] = node;
    }

    private int[][] innerArcs(Arcs arcs, int count) {
        int[][] inner = new int[count][64];
        int[] filled = new int[count];
        for (int arc = 0; arc < arcs.size; arc++) {
            int branch = branchOf[arcs.tail[arc]];
            if (branch == branchOf[arcs.head[arc]]) {
                if (filled[branch] == inner[branch].length) {
                    inner[branch] = Arrays.copyOf(inner[branch], 2 * filled[branch]);
                }
                inner[branch][filled[branch]++] = arc;
            }
        }
        Arrays.setAll(inner, branch -> Arrays.copyOf(inner[branch], filled[branch]));
        return inner;
    }
}
