package org.palletpool.model.internal.graph;

import java.util.Arrays;

/** A growing list of ordered pairs, which may repeat. */
public final class PairList implements PairView {
    private int[] ends = new int[64];
    private int size;

    public static PairList of(Pairs pairs) {
        PairList list = new PairList();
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

    /** The positions of the pairs, in the order of their ends. */
    int[] order(int nodes) {
        int[] from = new int[size];
        int[] to = new int[size];
        for (int pair = 0; pair < size; pair++) {
            from[pair] = from(pair);
            to[pair] = to(pair);
        }
        return Pairs.order(nodes, from, to);
    }

    /** The pairs in order, each once. */
    public Pairs distinct(int nodes) {
        int[] from = new int[size];
        int[] to = new int[size];
        int kept = 0;
        for (int pair : order(nodes)) {
            if (kept == 0 || from(pair) != from[kept - 1] || to(pair) != to[kept - 1]) {
                from[kept] = from(pair);
                to[kept++] = to(pair);
            }
        }
        return new Pairs(nodes, Arrays.copyOf(from, kept), Arrays.copyOf(to, kept));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int from(int pair) {
        return ends[2 * pair];
    }

    @Override
    public int to(int pair) {
        return ends[2 * pair + 1];
    }
}
