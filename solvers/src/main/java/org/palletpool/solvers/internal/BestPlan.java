package org.palletpool.solvers.internal;

import org.jspecify.annotations.Nullable;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** The cheapest plan that a search has come across, for when it is stopped. */
final class BestPlan {
    private final Problem problem;
    private final Incumbent verified;
    private @Nullable Checkpoint cheapest;

    BestPlan(Problem problem) {
        this.problem = problem;
        verified = new Incumbent(problem);
    }

    /** The plan may leave clients short. */
    void offer(Plan partial) {
        verified.offer(Salvage.completed(problem, partial));
    }

    void offer(Checkpoint checkpoint) {
        if (Double.isNaN(checkpoint.cost())) {
            offer(checkpoint.plan().get());
        } else if (cheapest == null || checkpoint.cost() < cheapest.cost()) {
            cheapest = checkpoint;
        }
    }

    /** With a bound made of these prices. Null if no plan was feasible, not even the greedy one. */
    @Nullable
    Plan priced(double[] prices) {
        if (cheapest != null) {
            offer(cheapest.plan().get());
        }
        offer(Plan.builder(problem.pool()).build());
        return verified.plan()
                .map(plan -> Salvage.priced(problem, plan, prices))
                .orElse(null);
    }
}
