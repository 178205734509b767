package org.palletpool.solvers.internal.generation;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.pricing.ReducedCosts;

/**
 * A network cut down to some of its lanes, as {@link LaneGeneration} drives it: the restricted master problem. It starts
 * with the listed arcs. So that it is feasible with any lanes, artificial arcs supply each node at a ceiling price.
 *
 * @param <S> the form of its solutions
 */
public interface RestrictedProblem<S> {
    /**
     * A solution at the end of a round, kept in case a later one is stopped with something worse.
     *
     * @param rank lower for a cheaper solution; NaN if it may be infeasible
     */
    record Checkpoint<S>(double rank, S solution) {}

    /** False if it has found a start of its own. */
    default boolean needsStartingLanes() {
        return true;
    }

    /** Whether its ceiling only ever rises. */
    default boolean keepsItsCeiling() {
        return false;
    }

    /** Adds lanes, which may then carry more than their target. */
    void add(Layer layer, PairList lanes);

    /** Refines its own arcs where they are too tight or too rough for its prices. Returns whether it had to. */
    boolean widen();

    void setCeiling(double price);

    /** Solves to its resolution, carrying on from the last solution. Asks often whether to stop early. */
    void optimise(BooleanSupplier stop);

    ReducedCosts reducedCosts(Layer layer);

    /** Whether a plain lane that still pays on its first unit is already here. Any thread may ask. */
    boolean has(Layer layer, int from, int to);

    /** How many lanes each site should get at a time, in and out. */
    int lanesPerRound();

    /** A lane that gains no more than this is lost in the solver's rounding. */
    double resolution();

    boolean usesArtificialArcs();

    /** The solution with its prices. Nodes lack what the artificial arcs bring them. */
    S solution();

    /** Call it after a round that was not stopped. Empty if no later solution can be worse. */
    Optional<Checkpoint<S>> checkpoint();

    /** The number of arcs. */
    int size();

    /** The solver's steps so far. */
    long iterations();
}
