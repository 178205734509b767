package org.palletpool.solvers.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Plan;

/**
 * A problem cut down to some of its lanes, as {@link LaneGeneration} drives it. It starts with the debts. So that it is
 * feasible with any lanes, each client may also buy pallets from nowhere at a ceiling price.
 */
public interface RestrictedProblem {
    /** False if it has found a start of its own. */
    default boolean needsStartingLanes() {
        return true;
    }

    /** Adds lanes on which more pallets than are owed may now be shipped. */
    void add(LaneList lanes);

    /** Refines its own lanes where they are too tight or too rough for its prices. Returns whether it had to. */
    boolean widen();

    void setCeiling(double price);

    /** Solves to its resolution, carrying on from the last solution. Asks often whether to stop early. */
    void optimise(BooleanSupplier stop);

    /** What the solution's multipliers make a trip worth. */
    Tariff tariff();

    /** Whether a plain lane that still pays on its first pallet is already here. Any thread may ask. */
    boolean has(int from, int to);

    /** How many lanes each client should get at a time, in and out. */
    int lanesPerRound();

    /** A lane that gains no more than this is lost in the solver's rounding. */
    double resolution();

    /** Whether, given all lanes, it could serve everyone unless there is a bottleneck. Rules and bans break that. */
    default boolean isNetwork() {
        return true;
    }

    /** Whether the solution buys pallets from nowhere. */
    boolean buysPallets();

    /** The solution with its prices. It leaves those clients short who buy pallets. */
    Plan plan();

    /** Call it after a round that was not stopped. Empty if no later solution can give a dearer plan, or none. */
    default Optional<Checkpoint> checkpoint() {
        Plan plan = plan();
        return Optional.of(new Checkpoint(Double.NaN, () -> plan));
    }

    /** The number of lanes. */
    int size();

    /** The solver's steps so far. */
    long iterations();
}
