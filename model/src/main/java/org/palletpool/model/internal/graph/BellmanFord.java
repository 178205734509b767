package org.palletpool.model.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Bellman-Ford for the lowest prices at which no arc pays, or else for a negative cycle. Tarjan's subtree disassembly
 * notices a cycle as soon as it closes. Arcs may be added between runs.
 *
 * <p>The highest node is the root, whose price is 0. Nodes that may keep a surplus have a free arc to it, so their
 * prices are not negative.
 */
public final class BellmanFord {
    private static final int NONE = -1;

    private final int root;
    private final double tolerance;
    private final double[] price;

    private final int[] firstArcInto;
    private int[] nextArc = {};
    private int[] tail = {};
    private int[] head = {};
    private double[] cost = {};
    private int arcs;

    /** The tree of the arcs that set the prices, as a ring in depth-first order. A detached node has depth NONE. */
    private final int[] setBy;

    private final int[] depth;
    private final int[] next;
    private final int[] previous;

    private final int[] queue;
    private final boolean[] queued;
    private int queueStart;
    private int queueSize;

    /** An arc may still pay {@code tolerance * max(1, price)}. */
    public BellmanFord(int nodes, IntPredicate keepsSurplus, double tolerance) {
        this.root = nodes - 1;
        this.tolerance = tolerance;
        price = new double[nodes];
        firstArcInto = new int[nodes];
        setBy = new int[nodes];
        depth = new int[nodes];
        next = new int[nodes];
        previous = new int[nodes];
        queue = new int[nodes];
        queued = new boolean[nodes];
        Arrays.fill(firstArcInto, NONE);
        Arrays.fill(setBy, NONE);
        int last = root;
        for (int node = 0; node < root; node++) {
            if (keepsSurplus.test(node)) {
                depth[node] = 1;
                link(last, node);
                last = node;
            } else {
                depth[node] = NONE;
                price[node] = Double.NEGATIVE_INFINITY;
            }
        }
        link(last, root);
    }

    /** Adds an arc, and returns the arc's number. */
    public int addArc(int from, int to, double arcCost) {
        if (arcs == cost.length) {
            nextArc = Arrays.copyOf(nextArc, 2 * arcs + 16);
            tail = Arrays.copyOf(tail, nextArc.length);
            head = Arrays.copyOf(head, nextArc.length);
            cost = Arrays.copyOf(cost, nextArc.length);
        }
        tail[arcs] = from;
        head[arcs] = to;
        cost[arcs] = arcCost;
        nextArc[arcs] = firstArcInto[to];
        firstArcInto[to] = arcs;
        enqueue(to);
        return arcs++;
    }

    public boolean pays(int from, int to, double arcCost) {
        return price[to] - arcCost - price[from] > tolerance * Math.max(1, Math.max(price[from], price[to]));
    }

    /** Raises prices until no arc pays, and returns nothing; or returns the arcs of a cycle that pays, in order. */
    public List<Integer> settle() {
        while (queueSize > 0) {
            int node = dequeue();
            for (int arc = firstArcInto[node]; arc != NONE && depth[node] != NONE; arc = nextArc[arc]) {
                // A detached node follows its parent however little that rose, or it would never be looked at again.
                boolean follows = depth[tail[arc]] == NONE && setBy[tail[arc]] == arc;
                if (follows || pays(tail[arc], node, cost[arc])) {
                    if (detachFinds(tail[arc], node)) {
                        return cycleThrough(arc);
                    }
                    attach(arc);
                }
            }
        }
        return List.of();
    }

    /** The prices of the first nodes. */
    public double[] prices(int nodes) {
        return Arrays.copyOf(price, nodes);
    }

    public int tail(int arc) {
        return tail[arc];
    }

    public int head(int arc) {
        return head[arc];
    }

    public double cost(int arc) {
        return cost[arc];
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

    private void attach(int arc) {
        int node = tail[arc];
        int parent = head[arc];
        price[node] = price[parent] - cost[arc];
        setBy[node] = arc;
        depth[node] = depth[parent] + 1;
        link(node, next[parent]);
        link(parent, node);
        enqueue(node);
    }

    private List<Integer> cycleThrough(int closing) {
        List<Integer> cycle = new ArrayList<>(List.of(closing));
        for (int node = head[closing]; node != tail[closing] && setBy[node] != NONE; node = head[setBy[node]]) {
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
