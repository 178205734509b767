package org.palletpool.solvers.internal;

import java.util.Arrays;
import org.palletpool.model.internal.Pairs;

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

    /** The lanes in order, each once. */
    public Pairs distinct(int clients) {
        int[] from = new int[size];
        int[] to = new int[size];
        for (int lane = 0; lane < size; lane++) {
            from[lane] = from(lane);
            to[lane] = to(lane);
        }
        int[] order = Pairs.order(clients, from, to);
        int kept = 0;
        for (int lane : order) {
            if (kept == 0 || from[lane] != from[order[kept - 1]] || to[lane] != to[order[kept - 1]]) {
                order[kept++] = lane;
            }
        }
        order = Arrays.copyOf(order, kept);
        return new Pairs(clients, Pairs.select(from, order), Pairs.select(to, order));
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
