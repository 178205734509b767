package org.palletpool.solvers.internal.dispatch;

import java.util.Arrays;

/** A spanning tree of the arcs whose loads move most freely. It only suggests cycles, so any tree is a correct one. */
final class CycleBasis {
    private static final int NONE = -1;

    private final ArcLoads loads;
    private final int[] parent;
    private final int[] parentArc;
    private final long[] visited;
    private long visit;

    /** The last path: its nodes in order, and the arc from each to the next. */
    private final int[] nodes;

    private final int[] arcs;

    CycleBasis(ArcLoads loads) {
        this.loads = loads;
        int size = loads.root + 1;
        parent = new int[size];
        parentArc = new int[size];
        visited = new long[size];
        nodes = new int[size];
        arcs = new int[size];
        Arrays.setAll(parent, node -> node == loads.root ? NONE : loads.root);
        Arrays.setAll(parentArc, node -> node == loads.root ? NONE : loads.rootArc(node));
        for (int arc = 0; arc < loads.arcs(); arc++) {
            if (loads.freedom(arc) > 0) {
                admit(arc);
            }
        }
    }

    boolean has(int arc) {
        return parentArc[loads.tail[arc]] == arc || parentArc[loads.head[arc]] == arc;
    }

    /** Finds the path between two nodes, and returns the number of its arcs. */
    int findPath(int from, int to) {
        int top = meetingPoint(from, to);
        int length = 0;
        for (int node = from; node != top; node = parent[node]) {
            nodes[length] = node;
            arcs[length++] = parentArc[node];
        }
        nodes[length] = top;
        for (int node = to; node != top; node = parent[node]) {
            length++;
        }
        for (int node = to, step = length; node != top; node = parent[node]) {
            nodes[step] = node;
            arcs[--step] = parentArc[node];
        }
        return length;
    }

    /** Climbs from both nodes in turn, so that a short path deep in the tree is found quickly. */
    private int meetingPoint(int one, int other) {
        visit++;
        int climber = one;
        int waiting = other;
        while (visited[climber] != visit) {
            visited[climber] = visit;
            int above = parent[climber];
            climber = waiting == NONE ? above : waiting;
            waiting = waiting == NONE ? NONE : above;
        }
        return climber;
    }

    int node(int step) {
        return nodes[step];
    }

    int arc(int step) {
        return arcs[step];
    }

    /** Takes an arc in for the least free one on its cycle, unless that is freer. */
    void admit(int arc) {
        if (has(arc)) {
            return;
        }
        int length = findPath(loads.head[arc], loads.tail[arc]);
        int leaving = NONE;
        int least = loads.freedom(arc) + 1;
        for (int step = 0; step < length && least > 0; step++) {
            int freedom = loads.freedom(arcs[step]);
            if (freedom < least) {
                least = freedom;
                leaving = step;
            }
        }
        if (leaving == NONE) {
            return;
        }
        if (parentArc[nodes[leaving]] == arcs[leaving]) {
            rehang(loads.head[arc], loads.tail[arc], arc, nodes[leaving]);
        } else {
            rehang(loads.tail[arc], loads.head[arc], arc, nodes[leaving + 1]);
        }
    }

    /** Hangs the subtree under {@code top} from its member {@code first}, which turns the way between them round. */
    private void rehang(int first, int newParent, int newArc, int top) {
        int above = newParent;
        int arc = newArc;
        for (int node = first; above != top; ) {
            int oldParent = parent[node];
            int oldArc = parentArc[node];
            parent[node] = above;
            parentArc[node] = arc;
            above = node;
            arc = oldArc;
            node = oldParent;
        }
    }
}
