package org.palletpool.model.result;

import org.jspecify.annotations.Nullable;
import org.palletpool.model.problem.Plan;

/** What a backend says that it found. Nothing in it is believed until the verifier agrees. */
public final class Claim {
    final Status status;
    final @Nullable Plan plan;
    final @Nullable Limit limit;

    private Claim(Status status, @Nullable Plan plan, @Nullable Limit limit) {
        this.status = status;
        this.plan = plan;
        this.limit = limit;
    }

    /** No plan is cheaper. */
    public static Claim optimal(Plan plan) {
        return new Claim(Status.OPTIMAL, plan, null);
    }

    /** No plan exists. The attempt serves as much need as possible, which shows where the bottleneck is. */
    public static Claim infeasible(Plan attempt) {
        return new Claim(Status.INFEASIBLE, attempt, null);
    }

    /** A limit ended the search, and this is the best plan so far, if there is one. */
    public static Claim stopped(Limit limit, @Nullable Plan best) {
        return new Claim(best == null ? Status.UNKNOWN : Status.FEASIBLE, best, limit);
    }
}
