package org.palletpool.model.internal.graph;

import java.util.Arrays;

/** A growing list of ordered pairs with a load on each. Pairs may repeat, and loads of 0 are left out. */
public final class LoadList implements PairView {
    private final PairList pairs = new PairList();
    private double[] loads = new double[32];

    /** Distinct pairs, and the load on each. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Sums(Pairs pairs, double[] loads) {
        public double on(int from, int to) {
            int pair = pairs.find(from, to);
            return pair < 0 ? 0 : loads[pair];
        }
    }

    public void add(int from, int to, double load) {
        if (load != 0) {
            if (size() == loads.length) {
                loads = Arrays.copyOf(loads, 2 * size());
            }
            loads[size()] = load;
            pairs.add(from, to);
        }
    }

    @Override
    public int size() {
        return pairs.size();
    }

    @Override
    public int from(int pair) {
        return pairs.from(pair);
    }

    @Override
    public int to(int pair) {
        return pairs.to(pair);
    }

    public double load(int pair) {
        return loads[pair];
    }

    /** Adds up the loads of equal pairs, and leaves out those that cancel. */
    public Sums summed(int nodes) {
        int[] from = new int[size()];
        int[] to = new int[size()];
        double[] sums = new double[size()];
        int used = 0;
        for (int k : pairs.order(nodes)) {
            if (used == 0 || from[used - 1] != from(k) || to[used - 1] != to(k)) {
                from[used] = from(k);
                to[used++] = to(k);
            }
            sums[used - 1] += loads[k];
            used -= sums[used - 1] == 0 ? 1 : 0;
        }
        return new Sums(
                new Pairs(nodes, Arrays.copyOf(from, used), Arrays.copyOf(to, used)), Arrays.copyOf(sums, used));
    }
}
