package org.palletpool.solvers.internal.simplex;

import static org.palletpool.solvers.internal.simplex.SpanningTree.NONE;

import java.util.Arrays;

/**
 * The first spanning tree: a strongly feasible basis made of any flows. The arcs that are neither empty nor full become
 * a forest, whose flows then follow from the supplies. Where an arc cannot carry its share, the root makes up the
 * difference. The better the given flows, the less that happens; without any, the tree is a star.
 */
final class InitialBasis {
    private final Arcs arcs;
    private final int root;

    /** What each node has left after the full arcs; in the end, with all nodes below it. */
    private final long[] excess;

    /** The partly used arcs at each node, as chains. A link is twice the position in partlyUsed, plus the end. */
    private final int[] firstLink;

    private int[] nextLink = new int[64];
    private int[] partlyUsed = new int[32];
    private int links;

    private final int[] parent;
    private final int[] arcAbove;
    private final int[] topDown;
    private int found;

    InitialBasis(Arcs arcs, long[] supply) {
        this.arcs = arcs;
        root = supply.length;
        excess = supply.clone();
        firstLink = new int[root];
        parent = new int[root];
        arcAbove = new int[root];
        topDown = new int[root];
        Arrays.fill(firstLink, NONE);
        Arrays.fill(parent, NONE);
    }

    /** Gives an arc its flow, once. */
    void load(int arc, long flow) {
        if (flow >= arcs.capacity[arc] && arcs.capacity[arc] < Arcs.UNBOUNDED) {
            fill(arc);
        } else if (flow > 0) {
            if (links == nextLink.length) {
                nextLink = Arrays.copyOf(nextLink, 2 * links);
                partlyUsed = Arrays.copyOf(partlyUsed, links);
            }
            partlyUsed[links / 2] = arc;
            link(arcs.tail[arc]);
            link(arcs.head[arc]);
        }
    }

    private void link(int node) {
        nextLink[links] = firstLink[node];
        firstLink[node] = links++;
    }

    private void fill(int arc) {
        arcs.state[arc] = Arcs.FULL;
        excess[arcs.tail[arc]] -= arcs.capacity[arc];
        excess[arcs.head[arc]] += arcs.capacity[arc];
    }

    /** Hangs a node from the root, once. That is right for one that has a surplus, or draws on the root. */
    void anchor(int node) {
        parent[node] = root;
        topDown[found++] = node;
    }

    void build(SpanningTree tree) {
        int grown = 0;
        for (int node = 0; node < root; node++) {
            grown = grow(grown);
            if (parent[node] == NONE) {
                anchor(node);
            }
        }
        for (int k = root - 1; k >= 0; k--) {
            hang(topDown[k], tree);
        }
        tree.arrange(topDown);
    }

    private int grow(int grown) {
        for (; grown < found; grown++) {
            reachFrom(topDown[grown]);
        }
        return grown;
    }

    private void reachFrom(int node) {
        for (int link = firstLink[node]; link != NONE; link = nextLink[link]) {
            int arc = partlyUsed[link / 2];
            int other = link % 2 == 0 ? arcs.head[arc] : arcs.tail[arc];
            if (parent[other] == NONE) {
                parent[other] = node;
                arcAbove[other] = arc;
                topDown[found++] = other;
            }
        }
    }

    private void hang(int node, SpanningTree tree) {
        if (parent[node] != root) {
            int arc = arcAbove[node];
            boolean rises = arcs.tail[arc] == node;
            long flow = rises ? excess[node] : -excess[node];
            long capacity = arcs.capacity[arc];
            if (rises ? 0 <= flow && flow < capacity : 0 < flow && flow <= capacity) {
                excess[parent[node]] += excess[node];
                tree.hang(node, parent[node], arc, flow);
                return;
            }
            if (flow >= capacity) {
                fill(arc);
            }
        }
        int arc = excess[node] >= 0 ? NetworkSimplex.surplusArc(node) : NetworkSimplex.supplyingArc(node);
        tree.hang(node, root, arc, Math.abs(excess[node]));
    }
}
