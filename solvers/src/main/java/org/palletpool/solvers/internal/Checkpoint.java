package org.palletpool.solvers.internal;

import java.util.function.Supplier;
import org.palletpool.model.problem.Plan;

/**
 * A restricted problem's solution at the end of a round, kept in case a later one is stopped with something worse.
 *
 * @param cost ranks it among those of the other rounds; NaN if the solution may be infeasible
 * @param plan makes the plan, which few checkpoints ever need
 */
public record Checkpoint(double cost, Supplier<Plan> plan) {}
