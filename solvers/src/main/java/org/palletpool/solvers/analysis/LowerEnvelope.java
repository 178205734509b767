package org.palletpool.solvers.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** The corners found so far, by falling debt, and the stretches between them in which another may hide. */
final class LowerEnvelope {
    /** Two objectives that differ by less than this share differ by rounding. */
    private static final double NOISE = 1e-13;

    record Stretch(CostLine left, CostLine right, double gap) {
        double mu() {
            return left.crossing(right);
        }

        /** Whether a plan that is optimal at {@link #mu} is a corner of its own. */
        boolean isSplitBy(CostLine found) {
            return found.debt < left.debt && found.debt > right.debt && beats(found, left, mu());
        }
    }

    private final PriorityQueue<Stretch> open = new PriorityQueue<>(
            Comparator.comparingDouble(Stretch::gap).reversed().thenComparingDouble(Stretch::mu));
    private CostLine first;
    private int size = 1;

    /** Starts from a plan that is optimal at mu 0. */
    LowerEnvelope(CostLine first) {
        this.first = first;
    }

    int size() {
        return size;
    }

    /** Whether a corner may still be missing. */
    boolean hasGaps() {
        return !open.isEmpty();
    }

    /** Hands out up to this many stretches to {@link #refine}, the widest gap first. */
    List<Stretch> takeLeastCertain(int most) {
        return Stream.generate(open::remove).limit(Math.min(most, open.size())).toList();
    }

    /** Adds the second corner, which has the least debt. */
    void endAt(CostLine last) {
        size++;
        connect(first, last);
    }

    /** Takes in a plan that is optimal at the mu of the stretch. */
    void refine(Stretch stretch, CostLine found) {
        if (stretch.isSplitBy(found)) {
            size++;
            stretch.left.link(found);
            found.link(stretch.right);
            connect(stretch.left, found);
            connect(found, stretch.right);
        } else {
            close(stretch);
        }
    }

    private void connect(CostLine left, CostLine right) {
        left.link(right);
        Stretch stretch = new Stretch(left, right, left.gapTo(right));
        if (stretch.gap > NOISE) {
            open.add(stretch);
        } else {
            close(stretch);
        }
    }

    private void close(Stretch stretch) {
        stretch.left.optimalTo = stretch.right.optimalFrom = stretch.mu();
        dropIfTied(stretch.left);
        dropIfTied(stretch.right);
    }

    /** A solve at a breakpoint, or at 0, may return a plan that is optimal there and nowhere else. */
    private void dropIfTied(CostLine corner) {
        CostLine before = corner.previous;
        CostLine after = corner.next;
        if (after == null || after.optimalFrom != corner.optimalTo) {
            return;
        }
        if (before == null) {
            if (!beats(corner, after, 0)) {
                after.previous = null;
                after.optimalFrom = 0;
                first = after;
                size--;
            }
        } else if (before.optimalTo == corner.optimalFrom && !beats(corner, before, before.crossing(after))) {
            before.optimalTo = after.optimalFrom = before.crossing(after);
            before.link(after);
            size--;
        }
    }

    private static boolean beats(CostLine one, CostLine other, double mu) {
        return other.objective(mu) - one.objective(mu) > NOISE * Math.max(1, other.objective(mu));
    }

    List<CostLine> corners() {
        List<CostLine> corners = new ArrayList<>();
        for (CostLine corner = first; corner != null; corner = corner.next) {
            corners.add(corner);
        }
        return corners;
    }
}
