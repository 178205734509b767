package org.palletpool.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lowest prices at which no move of a pallet pays, or else a cycle of moves that does. This is Bellman-Ford with
 * Tarjan's subtree disassembly, which notices a cycle as soon as it closes. Moves may be added between runs.
 *
 * <p>The highest node is the root, and stands for spare stock. Its price is 0, and every node may move a pallet there.
 */
public final class LeastPrices {
    private static final int NONE = -1;

    private final int root;
    private final double tolerance;
    private final double[] price;

    private final int[] firstMoveInto;
    private int[] nextMove = {};
    private int[] origin = {};
    private int[] destination = {};
    private double[] cost = {};
    private int moves;

    /** The tree of the moves that set the prices, as a ring in depth-first order. A detached node has depth NONE. */
    private final int[] setBy;

    private final int[] depth;
    private final int[] next;
    private final int[] previous;

    private final int[] queue;
    private final boolean[] queued;
    private int queueStart;
    private int queueSize;

    /** A move may still pay {@code tolerance * max(1, price)}. */
    public LeastPrices(int nodes, double tolerance) {
        this.root = nodes - 1;
        this.tolerance = tolerance;
        price = new double[nodes];
        firstMoveInto = new int[nodes];
        setBy = new int[nodes];
        depth = new int[nodes];
        next = new int[nodes];
        previous = new int[nodes];
        queue = new int[nodes];
        queued = new boolean[nodes];
        Arrays.fill(firstMoveInto, NONE);
        Arrays.fill(setBy, NONE);
        Arrays.fill(depth, 0, root, 1);
        for (int node = 0; node < nodes; node++) {
            link(node, (node + 1) % nodes);
        }
    }

    /** Allows a pallet to move at this cost, and returns the move's number. */
    public int allow(int from, int to, double moveCost) {
        if (moves == cost.length) {
            nextMove = Arrays.copyOf(nextMove, 2 * moves + 16);
            origin = Arrays.copyOf(origin, nextMove.length);
            destination = Arrays.copyOf(destination, nextMove.length);
            cost = Arrays.copyOf(cost, nextMove.length);
        }
        origin[moves] = from;
        destination[moves] = to;
        cost[moves] = moveCost;
        nextMove[moves] = firstMoveInto[to];
        firstMoveInto[to] = moves;
        enqueue(to);
        return moves++;
    }

    public boolean pays(int from, int to, double moveCost) {
        return price[to] - moveCost - price[from] > tolerance * Math.max(1, Math.max(price[from], price[to]));
    }

    /** Raises prices until no move pays, and returns nothing; or returns the moves of a cycle that pays, in order. */
    public List<Integer> settle() {
        while (queueSize > 0) {
            int node = dequeue();
            for (int move = firstMoveInto[node]; move != NONE && depth[node] != NONE; move = nextMove[move]) {
                // A detached node follows its parent however little that rose, or it would never be looked at again.
                boolean follows = depth[origin[move]] == NONE && setBy[origin[move]] == move;
                if (follows || pays(origin[move], node, cost[move])) {
                    if (detachFinds(origin[move], node)) {
                        return cycleThrough(move);
                    }
                    attach(move);
                }
            }
        }
        return List.of();
    }

    /** The prices of the first nodes. */
    public double[] prices(int nodes) {
        return Arrays.copyOf(price, nodes);
    }

    public int origin(int move) {
        return origin[move];
    }

    public int destination(int move) {
        return destination[move];
    }

    public double cost(int move) {
        return cost[move];
    }

    /** Takes out a subtree, whose prices are all about to rise, unless it holds the given node. */
    private boolean detachFinds(int top, int wanted) {
        if (top == root || top == wanted) {
            return true;
        }
        int topDepth = depth[top];
        if (topDepth == NONE) {
            return false;
        }
        int node = top;
        do {
            if (node == wanted) {
                return true;
            }
            depth[node] = NONE;
            node = next[node];
        } while (depth[node] > topDepth);
        link(previous[top], node);
        return false;
    }

    private void attach(int move) {
        int node = origin[move];
        int parent = destination[move];
        price[node] = price[parent] - cost[move];
        setBy[node] = move;
        depth[node] = depth[parent] + 1;
        link(node, next[parent]);
        link(parent, node);
        enqueue(node);
    }

    private List<Integer> cycleThrough(int closing) {
        List<Integer> cycle = new ArrayList<>(List.of(closing));
        for (int node = destination[closing];
                node != origin[closing] && setBy[node] != NONE;
                node = destination[setBy[node]]) {
            cycle.add(setBy[node]);
        }
        return cycle;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }

    private void enqueue(int node) {
        if (!queued[node]) {
            queued[node] = true;
            queue[(queueStart + queueSize++) % queue.length] = node;
        }
    }

    private int dequeue() {
        int node = queue[queueStart];
        queueStart = (queueStart + 1) % queue.length;
        queueSize--;
        queued[node] = false;
        return node;
    }
}
