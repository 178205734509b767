package org.palletpool.solvers.internal.simplex;

/**
 * The pivot rule, which chooses the arc that enters the tree next. A sweep over the {@link CandidateList} shortlists the arcs that save something,
 * and each choice is the best of a few from that list.
 */
final class EnteringArcs {
    private static final int SWEEP_STEP = 128;
    private static final int SHORTLIST = 512;
    private static final int COMPARED = 48;

    /** A sweep that has found anything ends here, or the pivots would spend most of their time in sweeps. */
    private static final int LONG_SWEEP = 2048;

    /** The candidate list is renewed after this many sweeps, or once nothing on it saves anything. */
    private static final int SWEEPS = 30;

    private final CandidateList candidates;
    private final int[] shortlist = new int[SHORTLIST + SWEEP_STEP];
    private int listed;
    private int nextListed;
    private int nextCandidate;
    private int sweepsLeft;
    private long renewals;

    EnteringArcs(CandidateList candidates) {
        this.candidates = candidates;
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
        candidates.renew();
        renewals++;
        nextCandidate = 0;
        sweepsLeft = SWEEPS;
        return sweep();
    }

    private boolean sweep() {
        for (int swept = 0; swept < candidates.size && listed < (swept < LONG_SWEEP ? SHORTLIST : 1); ) {
            int end = Math.min(candidates.size, nextCandidate + SWEEP_STEP);
            listed = candidates.findSaving(nextCandidate, end, shortlist, listed);
            swept += end - nextCandidate;
            nextCandidate = end;
            if (end == candidates.size) {
                nextCandidate = 0;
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
            long saving = candidates.saving(arc);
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
