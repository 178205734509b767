package org.palletpool.solvers.internal.simplex;

import java.util.Arrays;

/** The arcs of a network, in flat arrays. The flow on an arc of the spanning tree is kept by the tree. */
final class Arcs {
    /** More than any flow, and far from overflow. */
    static final long UNBOUNDED = 1L << 61;

    /** An arc's state is the direction in which its flow can change: up, not at all, or down. */
    static final byte EMPTY = 1;

    static final byte IN_TREE = 0;
    static final byte FULL = -1;

    int size;
    int[] tail = {};
    int[] head = {};
    byte[] state = {};
    long[] capacity = {};
    double[] realCost = {};

    /** The real cost in whole units of the {@link CostScale}. */
    long[] cost = {};

    Arcs(int expected) {
        grow(expected);
    }

    /** Adds an empty arc, and returns its number. */
    int add(int from, int to, double unitCost, long room) {
        if (size == tail.length) {
            grow(size + size / 2 + 1024);
        }
        tail[size] = from;
        head[size] = to;
        state[size] = EMPTY;
        capacity[size] = room;
        realCost[size] = unitCost;
        return size++;
    }

    private void grow(int length) {
        tail = Arrays.copyOf(tail, length);
        head = Arrays.copyOf(head, length);
        state = Arrays.copyOf(state, length);
        capacity = Arrays.copyOf(capacity, length);
        realCost = Arrays.copyOf(realCost, length);
        cost = Arrays.copyOf(cost, length);
    }
}
