package org.palletpool.solvers.flow;

import static org.palletpool.solvers.flow.SpanningTree.NONE;

import java.util.Arrays;
import org.palletpool.model.internal.Geometry;

/**
 * Hands the hauls between {@link Clusters} down to their members, first at the selling end and then at the buying end.
 * A member takes the hauls for which it is better placed than its mate. At most one is shared, so a forest stays one.
 */
final class Split {
    private final Clusters coarse;
    private final Clusters fine;
    private final boolean selling;
    private final Hauls given;
    private final Geometry partners;
    private final Hauls handedDown = new Hauls();

    /** The hauls of each cluster, as chains. */
    private final int[] firstHaul;

    private final int[] nextHaul;

    /** One cluster's hauls, each behind its sort key. The number {@code given.size()} is for what is not hauled. */
    private final long[] ranked;

    private Split(Clusters coarse, Clusters fine, boolean selling, Hauls given) {
        this.coarse = coarse;
        this.fine = fine;
        this.selling = selling;
        this.given = given;
        partners = selling ? coarse.places : fine.places;
        firstHaul = new int[coarse.size()];
        nextHaul = new int[given.size()];
        ranked = new long[given.size() + 1];
        Arrays.fill(firstHaul, NONE);
        for (int haul = 0; haul < given.size(); haul++) {
            int cluster = selling ? given.from(haul) : given.to(haul);
            nextHaul[haul] = firstHaul[cluster];
            firstHaul[cluster] = haul;
        }
    }

    static Hauls of(Hauls hauls, Clusters coarse, Clusters fine) {
        return new Split(coarse, fine, false, new Split(coarse, fine, true, hauls).handDown()).handDown();
    }

    private Hauls handDown() {
        for (int cluster = 0; cluster < coarse.size(); cluster++) {
            if (firstHaul[cluster] != NONE) {
                handDown(cluster);
            }
        }
        return handedDown;
    }

    private void handDown(int cluster) {
        int first = coarse.first[cluster];
        int second = coarse.second[cluster];
        long unhauled = Math.abs(coarse.stock[cluster]);
        int count = 0;
        for (int haul = firstHaul[cluster]; haul != NONE; haul = nextHaul[haul]) {
            double way = fine.places.distance(first, partners, partner(haul));
            ranked[count++] = behindKey(way - fine.places.distance(second, partners, partner(haul)), haul);
            unhauled -= given.pallets(haul);
        }
        if (unhauled > 0) {
            ranked[count++] = behindKey(0, given.size());
        }
        Arrays.sort(ranked, 0, count);
        long room = Math.abs(fine.stock[first]);
        for (int k = 0; k < count; k++) {
            int haul = (int) ranked[k];
            long taken = Math.min(room, haul == given.size() ? unhauled : given.pallets(haul));
            room -= taken;
            if (haul < given.size()) {
                hand(haul, first, taken);
                hand(haul, second, given.pallets(haul) - taken);
            }
        }
    }

    private int partner(int haul) {
        return selling ? given.to(haul) : given.from(haul);
    }

    private void hand(int haul, int member, long pallets) {
        handedDown.add(selling ? member : partner(haul), selling ? partner(haul) : member, pallets);
    }

    /** Sorts like the key. */
    private static long behindKey(double key, int haul) {
        int bits = Float.floatToRawIntBits((float) key);
        return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | haul;
    }
}
