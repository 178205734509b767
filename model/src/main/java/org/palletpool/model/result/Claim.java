package org.palletpool.model.result;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.problem.Plan;

/** What a backend says that it found. Nothing in it is believed until the verifier agrees. */
public final class Claim {
    final Status status;
    final @Nullable Plan plan;
    final @Nullable Limit limit;

    final double bound;
    final @Nullable String failure;
    final boolean heuristic;

    private Claim(Status status, @Nullable Plan plan, @Nullable Limit limit) {
        this(status, plan, limit, Double.NEGATIVE_INFINITY, null, false);
    }

    private Claim(
            Status status,
            @Nullable Plan plan,
            @Nullable Limit limit,
            double bound,
            @Nullable String failure,
            boolean heuristic) {
        this.heuristic = heuristic;
        this.status = status;
        this.plan = plan;
        this.limit = limit;
        this.bound = bound;
        this.failure = failure;
    }

    /** The status that is claimed. */
    public Status status() {
        return status;
    }

    /** The solver's own lower bound, or negative infinity. */
    public double bound() {
        return bound;
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** No plan is cheaper. If the plan has no prices, the verifier derives them. */
    public static Claim optimal(Plan plan) {
        return new Claim(Status.OPTIMAL, plan, null);
    }

    /** The plan is as good as was asked for, or as this method gets. */
    public static Claim feasible(Plan plan) {
        return new Claim(Status.FEASIBLE, plan, null);
    }

    /** The plan comes from a method that does not seek the optimum. Its status is feasible, even if it is lucky. */
    public static Claim heuristic(Plan plan) {
        return new Claim(Status.FEASIBLE, plan, null, Double.NEGATIVE_INFINITY, null, true);
    }

    /** The solver gave up. */
    public static Claim failed(String reason) {
        return new Claim(Status.UNKNOWN, null, null, Double.NEGATIVE_INFINITY, reason, false);
    }

    /** Adds the solver's own bound over all lanes. It counts only for a problem with rules, and is marked as such. */
    public Claim withBound(double lowerBound) {
        return new Claim(status, plan, limit, lowerBound, failure, heuristic);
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
