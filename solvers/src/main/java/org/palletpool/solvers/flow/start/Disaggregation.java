package org.palletpool.solvers.flow.start;

import static org.palletpool.model.internal.network.Network.NONE;

import java.util.Arrays;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.internal.graph.LoadList;

/**
 * The handing down of hauls between {@link Clusters} to their members, first at the sending end and then at the
 * receiving end. A member takes the hauls for which it is better placed than its mate. At most one is shared, so a
 * forest stays one.
 */
final class Disaggregation {
    private final Clusters coarse;
    private final Clusters fine;
    private final boolean sending;
    private final LoadList given;
    private final Geometry partners;
    private final LoadList handedDown = new LoadList();

    /** The hauls of each cluster, as chains. */
    private final int[] firstHaul;

    private final int[] nextHaul;

    /** One cluster's hauls, each behind its sort key. The number {@code given.size()} is for what is not hauled. */
    private final long[] ranked;

    private Disaggregation(Clusters coarse, Clusters fine, boolean sending, LoadList given) {
        this.coarse = coarse;
        this.fine = fine;
        this.sending = sending;
        this.given = given;
        partners = sending ? coarse.places : fine.places;
        firstHaul = new int[coarse.size()];
        nextHaul = new int[given.size()];
        ranked = new long[given.size() + 1];
        Arrays.fill(firstHaul, NONE);
        for (int haul = 0; haul < given.size(); haul++) {
            int cluster = sending ? given.from(haul) : given.to(haul);
            nextHaul[haul] = firstHaul[cluster];
            firstHaul[cluster] = haul;
        }
    }

    static LoadList of(LoadList hauls, Clusters coarse, Clusters fine) {
        return new Disaggregation(coarse, fine, false, new Disaggregation(coarse, fine, true, hauls).handDown())
                .handDown();
    }

    private LoadList handDown() {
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
            unhauled -= (long) given.load(haul);
        }
        if (unhauled > 0) {
            ranked[count++] = behindKey(0, given.size());
        }
        Arrays.sort(ranked, 0, count);
        long room = Math.abs(fine.stock[first]);
        for (int k = 0; k < count; k++) {
            int haul = (int) ranked[k];
            long taken = Math.min(room, haul == given.size() ? unhauled : (long) given.load(haul));
            room -= taken;
            if (haul < given.size()) {
                hand(haul, first, taken);
                hand(haul, second, (long) given.load(haul) - taken);
            }
        }
    }

    private int partner(int haul) {
        return sending ? given.to(haul) : given.from(haul);
    }

    private void hand(int haul, int member, long load) {
        handedDown.add(sending ? member : partner(haul), sending ? partner(haul) : member, (double) load);
    }

    /** Sorts like the key. */
    private static long behindKey(double key, int haul) {
        int bits = Float.floatToRawIntBits((float) key);
        return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | haul;
    }
}
