package org.palletpool.model.internal;

import java.util.Arrays;

/** A growing list of lanes. */
public final class LaneList implements Trips {
    private int[] ends = new int[64];
    private int size;

    public static LaneList of(Pairs pairs) {
        LaneList list = new LaneList();
        for (int k = 0; k < pairs.size(); k++) {
            list.add(pairs.first(k), pairs.second(k));
        }
        return list;
    }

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

    @Override
    public int size() {
        return size;
    }

    @Override
    public int from(int lane) {
        return ends[2 * lane];
    }

    @Override
    public int to(int lane) {
        return ends[2 * lane + 1];
    }
}
