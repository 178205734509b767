package org.palletpool.solvers.flow;

/**
 * Chooses the arc that enters the tree next. A sweep over all arcs shortlists those that save something, and each
 * choice is the best of a few from that list. Most arcs save nothing most of the time, so this reads far fewer of them
 * than a search block by block.
 */
final class EnteringArcs {
    private static final int SWEEP_STEP = 128;
    private static final int SHORTLIST = 512;
    private static final int COMPARED = 48;

    private final Arcs arcs;
    private final long[] price;
    private final int[] shortlist = new int[SHORTLIST + SWEEP_STEP];
    private int listed;
    private int nextListed;
    private int nextArc;

    EnteringArcs(Arcs arcs, long[] price) {
        this.arcs = arcs;
        this.price = price;
    }

    /** Returns {@link SpanningTree#NONE} only if no arc at all saves anything. */
    int next() {
        int best = SpanningTree.NONE;
        while (best == SpanningTree.NONE && (listed > 0 || sweep())) {
            best = bestOfAFew();
        }
        return best;
    }

    /** What each unit saves that goes round the arc's cycle, in the direction in which the arc has room. */
    long saving(int arc) {
        return arcs.state[arc] * (price[arcs.head[arc]] - price[arcs.tail[arc]] - arcs.cost[arc]);
    }

    private boolean sweep() {
        for (int swept = 0; listed < SHORTLIST && swept < arcs.size; ) {
            int end = Math.min(arcs.size, nextArc + SWEEP_STEP);
            shortlist(nextArc, end);
            swept += end - nextArc;
            nextArc = end == arcs.size ? 0 : end;
        }
        return listed > 0;
    }

    private void shortlist(int begin, int end) {
        int size = listed;
        for (int arc = begin; arc < end; arc++) {
            shortlist[size] = arc;
            size += (int) (-saving(arc) >>> 63); // keeps it if the saving is positive, without a branch
        }
        listed = size;
    }

    private int bestOfAFew() {
        int best = SpanningTree.NONE;
        long bestSaving = 0;
        for (int left = Math.min(COMPARED, listed); left > 0; left--) {
            nextListed = nextListed < listed ? nextListed : 0;
            int arc = shortlist[nextListed];
            long saving = saving(arc);
            if (saving <= 0) {
                shortlist[nextListed] = shortlist[--listed];
                continue;
            }
            nextListed++;
            if (saving > bestSaving) {
                bestSaving = saving;
                best = arc;
            }
        }
        return best;
    }
}
