package org.palletpool.solvers.internal.scaling;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * Min-cost flow on convex arcs by cost scaling: each phase balances all nodes at prices that are right within epsilon,
 * and epsilon shrinks until the duality gap is negligible. Arcs may be added between phases.
 *
 * <p>Each node has two arcs to a root. One supplies it at the ceiling, and is artificial. The other takes its surplus
 * for free or, if it keeps nothing, at the ceiling, and is then artificial too. No arc's cost may fall for ever.
 */
public final class CostScaling {
    private static final double FIRST_STEPS_TO_CEILING = 128;
    private static final double SHRINK = 4;

    /** Epsilon waits while the network grows by more than this share per phase, since the prices are still moving. */
    private static final double GROWING = 0.25;

    /** A price moves by one epsilon at a time, so epsilon keeps within this factor of the worst error. */
    private static final double MOST_STEPS_TO_MEND = 1024;

    /** An empty arc that loses this many epsilons is dropped. */
    private static final double TOO_DEAR = 64;

    /** Relative gaps, a thousand and a hundred times below what the verifier accepts. */
    private static final double WHOLE_GAP = 1e-9;

    private static final double FRACTIONAL_GAP = 1e-8;

    /** What ever more units may still gain on an arc, relative to the highest price: a tenth of what it accepts. */
    private static final double ENDLESS_GAIN = 1e-8;

    final ConvexArcs arcs;
    public final int firstRealArc;

    private final IntPredicate keepsSurplus;
    private final int root;
    private final double[] price;
    private final long[] excess;
    private final PushRelabel engine;
    private double ceiling;
    private double stepsToCeiling = FIRST_STEPS_TO_CEILING;
    private double epsilon;
    private double epsilonAtLastDrop = Double.POSITIVE_INFINITY;
    private int arcsInLastPhase;

    /** Takes the supplies in the arcs' unit. */
    public CostScaling(ConvexArcs arcs, long[] supply, IntPredicate keepsSurplus) {
        this.keepsSurplus = keepsSurplus;
        this.arcs = arcs;
        root = supply.length;
        price = new double[root + 1];
        excess = Arrays.copyOf(supply, root + 1);
        excess[root] = -Arrays.stream(supply).sum();
        for (int node = 0; node < root; node++) {
            arcs.add(node, root, 0, 0, 0, 0);
            arcs.add(root, node, 0, 0, 0, 0);
        }
        firstRealArc = arcs.size;
        engine = new PushRelabel(arcs, price, excess);
    }

    private static int surplusArc(int node) {
        return 2 * node;
    }

    private static int supplyingArc(int node) {
        return 2 * node + 1;
    }

    /** Epsilon rises less than the ceiling, so that an artificial arc ends up as the last resort however long the paths are. */
    public void raiseCeiling(double to) {
        if (to > ceiling) {
            ceiling = to;
            epsilon = to / stepsToCeiling;
            stepsToCeiling *= 2;
            for (int node = 0; node < root; node++) {
                arcs.length[supplyingArc(node)] = to;
                arcs.length[surplusArc(node)] = keepsSurplus.test(node) ? 0 : to;
            }
        }
    }

    public void runPhase(BooleanSupplier stop) {
        stopEndlessGains();
        for (int arc = 0; arc < arcs.size; arc++) {
            if (error(arc) > PushRelabel.MARGIN * epsilon) {
                takeBestLoad(arc);
            }
        }
        engine.balance(epsilon, stop);
        for (int node = 0; node <= root; node++) {
            price[node] -= price[root];
        }
        ZeroCostCycles.cancel(arcs, firstRealArc, root);
        arcsInLastPhase = arcs.size;
    }

    /** No load is best on an arc that pays for ever, so the price at its tail has to rise instead. */
    private void stopEndlessGains() {
        for (int node = 0; node < root; node++) {
            price[node] = Math.min(ceiling, price(node));
        }
        for (boolean raised = true; raised; ) {
            raised = false;
            for (int k = 0; k < 2 * arcs.size; k++) {
                raised |= stopEndlessGain(k < arcs.size ? k : 2 * arcs.size - 1 - k);
            }
        }
    }

    private boolean stopEndlessGain(int arc) {
        double least = price[arcs.head[arc]] - arcs.finalCost(arc);
        if (least - price[arcs.tail[arc]] > PushRelabel.MARGIN * epsilon / 4) {
            price[arcs.tail[arc]] = least;
            return true;
        }
        return false;
    }

    private void takeBestLoad(int arc) {
        double gain = gain(arc);
        double towardsOldLoad = Math.copySign(PushRelabel.MARGIN * epsilon / 2, gain - arcs.costOfMore(arc));
        long change = arcs.bestLoad(arc, gain - towardsOldLoad) - arcs.load[arc];
        arcs.load[arc] += change;
        excess[arcs.tail[arc]] -= change;
        excess[arcs.head[arc]] += change;
    }

    /** Forgets empty arcs that are far too dear, from the given one on. It does so once per epsilon, or they could come and go for ever. */
    public void dropDearArcs(int first) {
        if (epsilon < epsilonAtLastDrop) {
            epsilonAtLastDrop = epsilon;
            int kept = first;
            for (int arc = first; arc < arcs.size; arc++) {
                if (arcs.load[arc] > 0 || error(arc) > -TOO_DEAR * epsilon) {
                    arcs.copy(arc, kept++);
                }
            }
            arcs.size = arcsInLastPhase = kept;
        }
    }

    /** Chooses the next epsilon. Returns false if no further phase is needed, or none would help at this ceiling. */
    public boolean planNextPhase() {
        Errors errors = new Errors();
        for (int arc = 0; arc < arcs.size; arc++) {
            errors.add(arc);
        }
        int added = arcs.size - arcsInLastPhase;
        double highest = Arrays.stream(price).max().orElse(0);
        double finest = Math.max(1024 * Math.ulp(highest), Double.MIN_NORMAL / Math.ulp(1.0));
        if (errors.areNegligible(highest) || epsilon <= finest) {
            return added > 0;
        }
        if (added == 0 && usesArtificialArcs()) {
            return false;
        }
        boolean waits = added > GROWING * arcsInLastPhase || usesArtificialArcs();
        epsilon = Math.max(waits ? epsilon : epsilon / SHRINK, Math.max(finest, errors.worst / MOST_STEPS_TO_MEND));
        return true;
    }

    /** How far the loads are from the best ones at the present prices. */
    private final class Errors {
        double worst;
        double worstEndless;
        double gap;
        double objective;

        void add(int arc) {
            objective += arcs.cost(arc);
            double error = error(arc);
            if (error > 0) {
                long best = arcs.bestLoad(arc, gain(arc));
                boolean endless = best == ConvexArcs.UNBOUNDED;
                worst = Math.max(worst, error);
                worstEndless = Math.max(worstEndless, endless ? error : 0);
                gap += endless ? error * arcs.amount(arc) : arcs.regret(arc, gain(arc), best);
            }
        }

        boolean areNegligible(double highestPrice) {
            double allowed = (arcs.unit == 1 ? WHOLE_GAP : FRACTIONAL_GAP) * Math.max(1, objective);
            // Arcs that are not here can each still gain up to epsilon.
            return gap <= allowed && Math.max(epsilon, worstEndless) <= ENDLESS_GAIN * Math.max(1, highestPrice);
        }
    }

    private double gain(int arc) {
        return price[arcs.head[arc]] - price[arcs.tail[arc]];
    }

    /** What the better of one unit more and one unit less would gain. */
    private double error(int arc) {
        double gain = gain(arc);
        double more = gain - arcs.costOfMore(arc);
        double less = -gain - arcs.costOfLess(arc);
        return more > less ? more : less;
    }

    public double price(int node) {
        return Math.max(keepsSurplus.test(node) ? 0 : -ceiling, price[node]);
    }

    public double epsilon() {
        return epsilon;
    }

    public boolean usesArtificialArcs() {
        for (int node = 0; node < root; node++) {
            if (arcs.load[supplyingArc(node)] > 0 || (arcs.load[surplusArc(node)] > 0 && !keepsSurplus.test(node))) {
                return true;
            }
        }
        return false;
    }

    public long pushes() {
        return engine.pushes();
    }
}
