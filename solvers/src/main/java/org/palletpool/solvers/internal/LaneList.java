package org.palletpool.solvers.internal;

import java.util.Arrays;

/** A growing list of lanes. */
public final class LaneList {
    private int[] ends = new int[64];
    private int size;

    public void add(int from, int to) {
        if (2 * size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        ends[2 * size] = from;
        ends[2 * size++ + 1] = to;
    }

    public int size() {
        return size;
    }

    public int from(int lane) {
        return ends[2 * lane];
    }

    public int to(int lane) {
        return ends[2 * lane + 1];
    }
}
