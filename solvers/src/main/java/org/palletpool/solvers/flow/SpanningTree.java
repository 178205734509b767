package org.palletpool.solvers.flow;

import java.util.Arrays;

/**
 * The basis of the network simplex: a tree of arcs that holds all flows strictly between their bounds, and the prices
 * at which those arcs break even. Each node stores the arc to its parent.
 *
 * <p>The tree is kept <em>strongly feasible</em>: every node could send more flow up to the root. That rules out
 * cycling on degenerate pivots, and makes each price exactly the worth of one more pallet at its node.
 */
final class SpanningTree {
    static final int NONE = -1;

    final int root;

    /** Only differences mean anything, so the values may wrap round. */
    final long[] price;

    private final Arcs arcs;
    private final int[] parent;
    private final int[] parentArc;
    private final int[] size;

    /** How much more could flow from a node to its parent, and back. */
    private final long[] roomUp;

    private final long[] roomDown;
    private final Preorder order;

    /** The two halves of a pivot's cycle, from the entering arc up to the nodes below their common ancestor. */
    private final Path rising;

    private final Path falling;

    /** A star round an extra root node. Each node must then be {@link #hang hung} from the root. */
    SpanningTree(int nodes, Arcs arcs) {
        this.arcs = arcs;
        root = nodes;
        price = new long[nodes + 1];
        parent = new int[nodes + 1];
        parentArc = new int[nodes + 1];
        size = new int[nodes + 1];
        roomUp = new long[nodes + 1];
        roomDown = new long[nodes + 1];
        order = new Preorder(parent);
        rising = new Path(nodes);
        falling = new Path(nodes);
        Arrays.fill(size, 1);
        size[root] = nodes + 1;
        parent[root] = NONE;
    }

    void hang(int node, int above, int arc, long flow) {
        parent[node] = above;
        parentArc[node] = arc;
        arcs.state[arc] = Arcs.IN_TREE;
        roomUp[node] = arcs.tail[arc] == node ? arcs.capacity[arc] - flow : flow;
        roomDown[node] = arcs.capacity[arc] - roomUp[node];
    }

    int arcAbove(int node) {
        return parentArc[node];
    }

    long flowAbove(int node) {
        return arcs.tail[parentArc[node]] == node ? roomDown[node] : roomUp[node];
    }

    /** Sets all prices from the arcs' costs. */
    void reprice() {
        for (int node = order.next[root]; node != root; node = order.next[node]) {
            int arc = parentArc[node];
            price[node] = price[parent[node]] + (arcs.head[arc] == node ? arcs.cost[arc] : -arcs.cost[arc]);
        }
    }

    /** Sends as much as possible round the cycle that an arc closes, and swaps it for the arc that then blocks. */
    void pivot(int entering, long saving) {
        boolean filling = arcs.state[entering] == Arcs.EMPTY;
        int from = filling ? arcs.tail[entering] : arcs.head[entering];
        int to = filling ? arcs.head[entering] : arcs.tail[entering];
        traceCycle(from, to);

        // Of the arcs that block, the last one met from the apex leaves. That keeps the tree strongly feasible.
        long capacity = arcs.capacity[entering];
        long down = falling.lowestNarrows(roomDown);
        long up = rising.highestNarrows(roomUp);
        long amount = Math.min(capacity, Math.min(down, up));
        if (amount > 0) {
            pushUp(rising, amount);
            pushUp(falling, -amount);
        }

        long flow = filling ? amount : capacity - amount;
        if (up == amount) {
            moveSubtree(rising, falling, from, -saving);
            hang(to, from, entering, flow);
        } else if (capacity == amount) {
            arcs.state[entering] = filling ? Arcs.FULL : Arcs.EMPTY;
        } else {
            moveSubtree(falling, rising, to, saving);
            hang(from, to, entering, flow);
        }
    }

    /** The node with the smaller subtree cannot be the common ancestor, so it climbs. */
    private void traceCycle(int from, int to) {
        int ups = 0;
        int downs = 0;
        while (from != to) {
            if (size[to] < size[from]) {
                rising.nodes[ups++] = to;
                to = parent[to];
            } else {
                falling.nodes[downs++] = from;
                from = parent[from];
            }
        }
        rising.length = ups;
        falling.length = downs;
    }

    private void pushUp(Path path, long amount) {
        for (int k = 0; k < path.length; k++) {
            roomUp[path.nodes[k]] -= amount;
            roomDown[path.nodes[k]] += amount;
        }
    }

    /** Cuts a path at its narrows, and readies what falls off to hang from the path's first node. */
    private void moveSubtree(Path cut, Path other, int newParent, long priceChange) {
        int top = cut.nodes[cut.narrows];
        int moved = size[top];
        arcs.state[parentArc[top]] = flowAbove(top) == 0 ? Arcs.EMPTY : Arcs.FULL;
        shiftPrices(top, priceChange);
        order.move(cut.nodes, cut.narrows, newParent);
        resize(cut, cut.narrows + 1, -moved);
        resize(other, 0, moved);
        reverseStem(cut.nodes, cut.narrows, moved);
    }

    /** Shifts a subtree or, the other way, everything else: whichever is smaller. */
    private void shiftPrices(int top, long change) {
        if (2 * size[top] <= size[root]) {
            shift(top, order.last[top], size[top], change);
        } else {
            shift(order.next[order.last[top]], order.previous[top], size[root] - size[top], -change);
        }
    }

    /** Works inwards from both ends of a stretch, since the processor can chase two pointers in the time of one. */
    private void shift(int first, int last, int count, long change) {
        for (; count > 1; count -= 2) {
            price[first] += change;
            price[last] += change;
            first = order.next[first];
            last = order.previous[last];
        }
        price[first] += count * change;
    }

    private void resize(Path path, int first, int change) {
        for (int k = first; k < path.length; k++) {
            size[path.nodes[k]] += change;
        }
    }

    private void reverseStem(int[] stem, int top, int moved) {
        for (int k = top; k > 0; k--) {
            int node = stem[k];
            int child = stem[k - 1];
            parent[node] = child;
            parentArc[node] = parentArc[child];
            roomUp[node] = roomDown[child];
            roomDown[node] = roomUp[child];
            size[node] = moved - size[child];
        }
        size[stem[0]] = moved;
    }

    /** A way up the tree. Its narrows is the position with the least room. */
    private static final class Path {
        final int[] nodes;
        int length;
        int narrows;

        Path(int longest) {
            nodes = new int[longest];
        }

        long lowestNarrows(long[] room) {
            long least = Long.MAX_VALUE;
            for (int k = 0; k < length; k++) {
                if (room[nodes[k]] < least) {
                    least = room[nodes[k]];
                    narrows = k;
                }
            }
            return least;
        }

        long highestNarrows(long[] room) {
            long least = Long.MAX_VALUE;
            for (int k = length - 1; k >= 0; k--) {
                if (room[nodes[k]] < least) {
                    least = room[nodes[k]];
                    narrows = k;
                }
            }
            return least;
        }
    }
}
