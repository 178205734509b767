package org.palletpool.solvers.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.model.internal.storage.Roads;
import org.palletpool.model.pool.Pool;

/** The groups of clients between which no lane is open in either direction. Most pools are one region. */
final class Components {
    private Components() {}

    static List<int[]> of(Pool pool) {
        List<int[]> regions = new ArrayList<>();
        BitSet unreached = new BitSet();
        unreached.set(0, pool.size());
        int[] queue = new int[pool.size()];
        for (int first = 0; first >= 0; first = unreached.nextSetBit(first)) {
            unreached.clear(first);
            queue[0] = first;
            int size = 1;
            for (int next = 0; next < size && !unreached.isEmpty(); next++) {
                for (int neighbour : neighbours(pool.roads(), queue[next], unreached)) {
                    unreached.clear(neighbour);
                    queue[size++] = neighbour;
                }
            }
            regions.add(IntStream.of(queue).limit(size).sorted().toArray());
        }
        return regions;
    }

    /** With coordinates nearly every lane is open, so few clients stay unreached for long. */
    private static int[] neighbours(Roads roads, int client, BitSet unreached) {
        IntStream candidates =
                roads.geometry() == null ? roads.partners(client).filter(unreached::get) : unreached.stream();
        return candidates
                .filter(other -> roads.isOpen(client, other) || roads.isOpen(other, client))
                .toArray();
    }
}
