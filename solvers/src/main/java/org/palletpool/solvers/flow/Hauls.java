package org.palletpool.solvers.flow;

import java.util.Arrays;
import org.palletpool.model.internal.LaneList;

/** A growing list of lanes with the pallets on them. */
final class Hauls {
    private final LaneList lanes = new LaneList();
    private long[] pallets = new long[32];

    void add(int from, int to, long load) {
        if (load > 0) {
            if (size() == pallets.length) {
                pallets = Arrays.copyOf(pallets, 2 * size());
            }
            pallets[size()] = load;
            lanes.add(from, to);
        }
    }

    int size() {
        return lanes.size();
    }

    int from(int haul) {
        return lanes.from(haul);
    }

    int to(int haul) {
        return lanes.to(haul);
    }

    long pallets(int haul) {
        return pallets[haul];
    }

    /** What the hauls leave of each node's stock. */
    long[] leftOf(long[] stock) {
        long[] left = stock.clone();
        for (int haul = 0; haul < size(); haul++) {
            left[from(haul)] -= pallets[haul];
            left[to(haul)] += pallets[haul];
        }
        return left;
    }
}
