package org.palletpool.solvers.flow;

/**
 * Chooses the arc that enters the tree next. A sweep over the {@link WatchList} shortlists the arcs that save something,
 * and each choice is the best of a few from that list.
 */
final class EnteringArcs {
    private static final int SWEEP_STEP = 128;
    private static final int SHORTLIST = 512;
    private static final int COMPARED = 48;

    /** A sweep that has found anything ends here, or the pivots would spend most of their time in sweeps. */
    private static final int LONG_SWEEP = 2048;

    /** The watch list is renewed after this many sweeps, or once nothing on it saves anything. */
    private static final int SWEEPS = 30;

    private final WatchList watched;
    private final int[] shortlist = new int[SHORTLIST + SWEEP_STEP];
    private int listed;
    private int nextListed;
    private int nextWatched;
    private int sweepsLeft;
    private long renewals;

    EnteringArcs(WatchList watched) {
        this.watched = watched;
    }

    /** Call it when arcs or costs have changed. */
    void reset() {
        sweepsLeft = 0;
    }

    /** How often it has swept over all arcs. */
    long renewals() {
        return renewals;
    }

    /** Returns {@link SpanningTree#NONE} only if no arc at all saves anything. */
    int next() {
        int best = SpanningTree.NONE;
        while (best == SpanningTree.NONE && (listed > 0 || refill())) {
            best = bestOfAFew();
        }
        return best;
    }

    private boolean refill() {
        if (sweepsLeft > 0 && sweep()) {
            return true;
        }
        watched.renew();
        renewals++;
        nextWatched = 0;
        sweepsLeft = SWEEPS;
        return sweep();
    }

    private boolean sweep() {
        for (int swept = 0; swept < watched.size && listed < (swept < LONG_SWEEP ? SHORTLIST : 1); ) {
            int end = Math.min(watched.size, nextWatched + SWEEP_STEP);
            listed = watched.findSaving(nextWatched, end, shortlist, listed);
            swept += end - nextWatched;
            nextWatched = end;
            if (end == watched.size) {
                nextWatched = 0;
                sweepsLeft--;
            }
        }
        return listed > 0;
    }

    private int bestOfAFew() {
        int best = SpanningTree.NONE;
        long bestSaving = 0;
        for (int left = Math.min(COMPARED, listed); left > 0; left--) {
            nextListed = nextListed < listed ? nextListed : 0;
            int arc = shortlist[nextListed];
            long saving = watched.saving(arc);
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
