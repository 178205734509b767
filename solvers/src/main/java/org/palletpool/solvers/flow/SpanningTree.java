package org.palletpool.solvers.flow;

import java.util.Arrays;

/** The basis. */
final class SpanningTree {
    final int root;
    final int[] parent;
    final int[] arc;
    final int[] size;
    final long[] costUp;
    final long[] roomUp;
    final long[] roomDown;
    final long[] price;
    private final Arcs arcs;
    private final int[] tailPath;
    private final int[] headPath;
    private int tailLength;
    private int headLength;
    private final int[] stamp;
    private int now;

    SpanningTree(int nodes, Arcs arcs) {
        this.arcs = arcs;
        root = nodes;
        parent = new int[nodes + 1];
        arc = new int[nodes + 1];
        size = new int[nodes + 1];
        costUp = new long[nodes + 1];
        roomUp = new long[nodes + 1];
        roomDown = new long[nodes + 1];
        price = new long[nodes + 1];
        tailPath = new int[nodes + 1];
        headPath = new int[nodes + 1];
        stamp = new int[nodes + 1];
        Arrays.fill(size, 1);
        size[root] = nodes + 1;
    }

    void hang(int node, int above, int via, long flow) {
        parent[node] = above;
        arc[node] = via;
        arcs.state[via] = Arcs.IN_TREE;
        boolean up = arcs.tail[via] == node;
        costUp[node] = up ? arcs.cost[via] : -arcs.cost[via];
        roomUp[node] = up ? arcs.capacity[via] - flow : flow;
        roomDown[node] = arcs.capacity[via] - roomUp[node];
    }

    long flowAbove(int node) {
        return arcs.tail[arc[node]] == node ? roomDown[node] : roomUp[node];
    }

    void reloadCosts() {
        for (int node = 0; node < root; node++) {
            costUp[node] = arcs.tail[arc[node]] == node ? arcs.cost[arc[node]] : -arcs.cost[arc[node]];
        }
    }

    void updatePrices() {
        stamp[root] = ++now;
        for (int node = 0; node < root; node++) {
            int length = 0;
            int above = node;
            for (; stamp[above] != now; above = parent[above]) {
                tailPath[length++] = above;
            }
            long value = price[above];
            while (length > 0) {
                int below = tailPath[--length];
                value -= costUp[below];
                price[below] = value;
                stamp[below] = now;
            }
        }
    }

    /** Traces the tree path from one node to another and returns its cost. */
    long trace(int from, int to) {
        int heads = 0;
        int tails = 0;
        long cost = 0;
        while (from != to) {
            if (size[from] < size[to]) {
                headPath[heads++] = from;
                cost += costUp[from];
                from = parent[from];
            } else {
                tailPath[tails++] = to;
                cost -= costUp[to];
                to = parent[to];
            }
        }
        headLength = heads;
        tailLength = tails;
        return cost;
    }

    void pivot(int entering, int tail, int head) {
        long amount = arcs.capacity[entering];
        int leaving = -1;
        boolean onHeadSide = false;
        for (int k = 0; k < tailLength; k++) {
            if (roomDown[tailPath[k]] < amount) {
                amount = roomDown[tailPath[k]];
                leaving = k;
            }
        }
        for (int k = 0; k < headLength; k++) {
            if (roomUp[headPath[k]] <= amount) {
                amount = roomUp[headPath[k]];
                leaving = k;
                onHeadSide = true;
            }
        }
        if (amount > 0) {
            push(headPath, headLength, amount);
            push(tailPath, tailLength, -amount);
        }
        if (leaving < 0) {
            arcs.state[entering] = (byte) -arcs.state[entering];
            return;
        }
        long flow = arcs.state[entering] == Arcs.EMPTY ? amount : arcs.capacity[entering] - amount;
        if (onHeadSide) {
            rehang(headPath, headLength, leaving, tailPath, tailLength);
            hang(head, tail, entering, flow);
        } else {
            rehang(tailPath, tailLength, leaving, headPath, headLength);
            hang(tail, head, entering, flow);
        }
    }

    private void push(int[] path, int length, long up) {
        for (int k = 0; k < length; k++) {
            roomUp[path[k]] -= up;
            roomDown[path[k]] += up;
        }
    }

    private void rehang(int[] path, int length, int cut, int[] other, int otherLength) {
        int top = path[cut];
        int moved = size[top];
        arcs.state[arc[top]] = flowAbove(top) == 0 ? Arcs.EMPTY : Arcs.FULL;
        for (int k = cut + 1; k < length; k++) {
            size[path[k]] -= moved;
        }
        for (int k = 0; k < otherLength; k++) {
            size[other[k]] += moved;
        }
        for (int k = cut; k > 0; k--) {
            int node = path[k];
            int child = path[k - 1];
            parent[node] = child;
            arc[node] = arc[child];
            costUp[node] = -costUp[child];
            roomUp[node] = roomDown[child];
            roomDown[node] = roomUp[child];
            size[node] = moved - size[child];
        }
        size[path[0]] = moved;
    }
}
