package org.palletpool.solvers.internal.generation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Run;

/** The best verified plan and the best bound so far. Threads may share it. */
public final class Incumbent {
    /** Half of what the verifier forgives. */
    private static final double TOLERANCE = 5e-7;

    private final Problem problem;
    private @Nullable Plan plan;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;

    public Incumbent(Problem problem) {
        this.problem = problem;
    }

    /** Keeps the plan if it is the best so far, and returns what it costs: infinity if it is infeasible. */
    public double offer(Plan candidate) {
        // Only the cost counts, so the verifier need not derive prices or search lanes.
        Verdict verdict = Verifier.verify(
                problem, candidate.withPrices(new double[problem.pool().size()]));
        double cost = verdict.isFeasible() ? verdict.objective() : Double.POSITIVE_INFINITY;
        keep(candidate, cost);
        return cost;
    }

    private synchronized void keep(Plan candidate, double cost) {
        if (cost < objective) {
            plan = candidate;
            objective = cost;
        }
    }

    /** A bound that the plan contradicts comes from a solver that lost its digits, and is dropped. */
    public synchronized void raiseBound(double value) {
        if (value > bound && !exceeds(value, objective)) {
            bound = value;
        }
    }

    /** Takes over whatever is better in another, which no thread may be changing. */
    public void learnFrom(Incumbent other) {
        other.plan().ifPresent(better -> keep(better, other.objective()));
        raiseBound(other.bound());
    }

    public synchronized Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    public synchronized double objective() {
        return objective;
    }

    public synchronized double bound() {
        return bound;
    }

    /** Whether there is a plan, and the bound puts it within this fraction of the optimum. */
    public synchronized boolean isWithin(double gap) {
        return plan != null && objective - bound <= Math.max(gap, TOLERANCE) * Math.max(1, Math.abs(objective));
    }

    /** What to claim at the end of a run. The solver may have reached a limit of its own, and says why it has no plan. */
    public synchronized Claim claim(Run run, Optional<Limit> ofSolver, String failure) {
        if (plan != null && isWithin(run.options().gap())) {
            return (isWithin(0) ? Claim.optimal(plan) : Claim.feasible(plan)).withBound(bound);
        }
        // Without a limit, it is the solver's tolerances that leave the gap.
        return run.limitReached()
                .or(() -> ofSolver)
                .map(limit -> Claim.stopped(limit, plan))
                .or(() -> plan().map(Claim::feasible))
                .orElseGet(() -> Claim.failed(failure))
                .withBound(bound);
    }

    /** Whether one cost lies above another by more than a solver's noise. */
    public static boolean exceeds(double cost, double other) {
        return other == Double.NEGATIVE_INFINITY
                ? cost > other
                : cost - other > TOLERANCE * Math.max(1, Math.abs(other));
    }
}
