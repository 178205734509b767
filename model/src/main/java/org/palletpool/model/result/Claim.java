package org.palletpool.model.result;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.encoding.RuleBounds;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Conflict;

/** What a backend says that it found. Nothing in it is believed until the verifier agrees. */
public final class Claim {
    /** What the plan was meant to be. */
    enum Aim {
        OPTIMUM,
        HEURISTIC,
        FIRST_PERIOD
    }

    final Status status;
    final @Nullable Plan plan;
    final @Nullable Limit limit;

    final double bound;
    final @Nullable String failure;
    final Aim aim;
    final @Nullable Conflict conflict;

    private Claim(Status status, @Nullable Plan plan, @Nullable Limit limit) {
        this(status, plan, limit, Double.NEGATIVE_INFINITY, null, Aim.OPTIMUM, null);
    }

    private Claim(
            Status status,
            @Nullable Plan plan,
            @Nullable Limit limit,
            double bound,
            @Nullable String failure,
            Aim aim,
            @Nullable Conflict conflict) {
        this.conflict = conflict;
        this.aim = aim;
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
        return new Claim(Status.FEASIBLE, plan, null, Double.NEGATIVE_INFINITY, null, Aim.HEURISTIC, null);
    }

    static Claim firstPeriod(Plan plan) {
        return new Claim(Status.FEASIBLE, plan, null, Double.NEGATIVE_INFINITY, null, Aim.FIRST_PERIOD, null);
    }

    /** The solver gave up. */
    public static Claim failed(String reason) {
        return new Claim(Status.UNKNOWN, null, null, Double.NEGATIVE_INFINITY, reason, Aim.OPTIMUM, null);
    }

    /** Adds the solver's own bound over all lanes. It counts only for a problem with rules, and is marked as such. */
    public Claim withBound(double lowerBound) {
        return new Claim(status, plan, limit, lowerBound, failure, aim, conflict);
    }

    /** What a search finds if only those of the added rules hold that are bounds. It gets them as terms. */
    @Internal
    public static Claim underBounds(Problem problem, RuleBounds bounds, Function<Problem, Claim> search) {
        return bounds.network()
                .map(network -> search.apply(network).mapPlan(bounds::restored))
                .orElseGet(() -> infeasible(Plan.builder(problem.pool()).build()));
    }

    /** The same claim about the same plan in another form. */
    @Internal
    public Claim mapPlan(UnaryOperator<Plan> change) {
        return new Claim(status, plan == null ? null : change.apply(plan), limit, bound, failure, aim, conflict);
    }

    /** This claim that no plan exists, with the reason. */
    @Internal
    public Claim withConflict(Conflict reason) {
        return new Claim(status, plan, limit, bound, failure, aim, reason);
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
