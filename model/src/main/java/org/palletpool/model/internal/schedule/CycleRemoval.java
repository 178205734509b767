package org.palletpool.model.internal.schedule;

import java.util.Arrays;
import org.palletpool.model.internal.graph.Pairs;

/** The removal of the cycles from a flow, by cancelling them in one depth-first search. */
final class CycleRemoval {
    private CycleRemoval() {}

    /** The loads that are left. They have no cycle, and leave every node the same balance. */
    static double[] apply(int nodes, Pairs arcs, double[] loads) {
        double[] left = loads.clone();
        int[] next = new int[nodes];
        Arrays.setAll(next, arcs::start);
        int[] depthOf = new int[nodes];
        Arrays.fill(depthOf, -1);
        int[] path = new int[nodes];
        for (int root = 0; root < nodes; root++) {
            int depth = 0;
            path[0] = root;
            depthOf[root] = 0;
            while (depth >= 0) {
                int node = path[depth];
                if (next[node] == arcs.start(node + 1)) {
                    depthOf[node] = -1;
                    depth--;
                    continue;
                }
                int head = arcs.second(next[node]);
                if (left[next[node]] <= 0 || next[head] == arcs.start(head + 1)) {
                    next[node]++;
                } else if (depthOf[head] < 0) {
                    path[++depth] = head;
                    depthOf[head] = depth;
                } else {
                    int emptied = depthOf[head];
                    for (int k = emptied; k <= depth; k++) {
                        emptied = left[next[path[k]]] < left[next[path[emptied]]] ? k : emptied;
                    }
                    double least = left[next[path[emptied]]];
                    for (int k = depthOf[head]; k <= depth; k++) {
                        left[next[path[k]]] -= least;
                    }
                    while (depth > emptied) {
                        depthOf[path[depth--]] = -1;
                    }
                }
            }
        }
        return left;
    }
}
