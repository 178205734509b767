package org.palletpool.solvers.internal.generation;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.solvers.Run;

/**
 * Column generation on a network, which never builds the n² lanes: solve on a few, add those that would pay at the
 * resulting prices, and repeat until there are none.
 *
 * <p>The ceiling price of the {@link RestrictedProblem} is no big-M that could be too small. If the optimum still uses
 * artificial arcs, then either a cut proves that it must, or the ceiling is raised.
 */
public final class LaneGeneration {
    /** How a round ends. */
    public enum Round {
        UNFINISHED,
        OPTIMAL,
        /** Optimal at this ceiling, but with flow on artificial arcs. */
        ARTIFICIAL,
        STOPPED
    }

    private static final double CEILING_GROWTH = 16;

    /** A ceiling this far above every price costs the solver digits that the prices need. */
    private static final double LOOSE_CEILING = 256;

    private final Network network;
    private final RestrictedProblem<?> restricted;
    private final Run run;
    private final List<LanePricer> pricers = new ArrayList<>();
    private int round;
    private double ceiling;
    private int raises;

    /** Gives the restricted problem its first lanes, unless it has them. */
    public LaneGeneration(Network network, RestrictedProblem<?> restricted, Run run) {
        this.network = network;
        this.restricted = restricted;
        this.run = run;
        ceiling = network.beyondDearestLane();
        restricted.setCeiling(ceiling);
        for (Layer layer : network.layers()) {
            LanePricer.Known known = (from, to) -> restricted.has(layer, from, to);
            if (restricted.needsStartingLanes() && !run.options().allLanes()) {
                restricted.add(layer, StartingLanes.nearest(network, layer, known, run::mustStop));
            }
            pricers.add(new LanePricer(layer.lanes(), restricted.lanesPerRound(), known, run::mustStop));
        }
    }

    public Round nextRound() {
        round++;
        restricted.optimise(this::reportAndAskToStop);
        report();
        boolean added = false;
        double highest = 0;
        for (Layer layer : network.layers()) {
            ReducedCosts costs = restricted.reducedCosts(layer);
            PairList paying = pricers.get(layer.number()).payingLanes(costs, restricted.resolution());
            restricted.add(layer, paying);
            added |= paying.size() > 0;
            highest = Math.max(highest, costs.highestPrice());
        }
        if (run.mustStop()) {
            return Round.STOPPED;
        }
        if (restricted.widen() || added) {
            return Round.UNFINISHED;
        }
        if (restricted.usesArtificialArcs()) {
            return Round.ARTIFICIAL;
        }
        if (highest > 0 && ceiling > LOOSE_CEILING * highest && raises == 0 && !restricted.keepsItsCeiling()) {
            ceiling = 2 * highest;
            restricted.setCeiling(ceiling);
            return Round.UNFINISHED;
        }
        return Round.OPTIMAL;
    }

    public double ceiling() {
        return ceiling;
    }

    /** Returns how often it has been raised. */
    public int raiseCeiling() {
        ceiling *= CEILING_GROWTH;
        restricted.setCeiling(ceiling);
        return ++raises;
    }

    private void report() {
        run.report(round, restricted.size(), restricted.iterations());
    }

    private boolean reportAndAskToStop() {
        report();
        return run.mustStop();
    }
}
