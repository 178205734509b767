package org.palletpool.model.internal.schedule;

import java.util.Arrays;
import org.palletpool.model.internal.graph.Pairs;

/** The strongly connected components of a graph, by Tarjan's algorithm without recursion. */
final class StrongComponents {
    private StrongComponents() {}

    /** For each node, the one node that stands for its component. */
    static int[] of(int nodes, Pairs arcs) {
        int[] component = new int[nodes];
        Arrays.fill(component, -1);
        int[] visit = new int[nodes];
        int[] low = new int[nodes];
        int[] next = new int[nodes];
        int[] path = new int[nodes];
        int[] open = new int[nodes];
        int visits = 0;
        int opened = 0;
        for (int root = 0; root < nodes; root++) {
            int depth = visit[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int node = path[depth];
                if (visit[node] == 0) {
                    visit[node] = ++visits;
                    low[node] = visits;
                    next[node] = arcs.start(node);
                    open[opened++] = node;
                }
                if (next[node] < arcs.start(node + 1)) {
                    int head = arcs.second(next[node]++);
                    if (visit[head] == 0) {
                        path[++depth] = head;
                    } else if (component[head] < 0) {
                        low[node] = Math.min(low[node], visit[head]);
                    }
                    continue;
                }
                while (low[node] == visit[node] && component[node] < 0) {
                    component[open[--opened]] = node;
                }
                if (--depth >= 0) {
                    low[path[depth]] = Math.min(low[path[depth]], low[node]);
                }
            }
        }
        return component;
    }
}
