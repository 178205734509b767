package org.palletpool.model.verify;

import java.util.List;
import java.util.OptionalDouble;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * Judges any plan without trusting whoever made it: checks every row, recomputes the objective, and turns the plan's
 * prices into a lower bound over all lanes.
 */
public final class Verifier {
    private Verifier() {}

    /**
     * Judges a plan.
     *
     * @throws IllegalArgumentException if the plan is for another pool
     */
    public static Verdict verify(Problem problem, Plan plan) {
        return verify(problem, plan, OptionalDouble.empty());
    }

    /** Judges a plan, and what is claimed to be its objective. */
    public static Verdict verify(Problem problem, Plan plan, double claimedObjective) {
        return verify(problem, plan, OptionalDouble.of(claimedObjective));
    }

    private static Verdict verify(Problem problem, Plan plan, OptionalDouble claimed) {
        if (!plan.pool().equals(problem.pool())) {
            throw new IllegalArgumentException("the plan was built for another pool than the problem's");
        }
        List<Violation> violations = Rows.violatedBy(problem, plan);
        Costs costs = Costs.of(problem, plan);
        double objective = costs.transport() + costs.penalty();
        double off = Math.abs(claimed.orElse(objective) - objective);
        if (claimed.isPresent() && !(off <= Tolerances.objective(objective))) {
            String message = "is " + Numbers.plain(objective) + ", not " + Numbers.plain(claimed.getAsDouble());
            violations.add(new Violation("objective", off, message));
        }
        DualityGap gap = new DualityGap(problem, plan);
        double bound = costs.laneByLane() - gap.total();
        return new Verdict(violations, costs, Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY, gap.flaw());
    }
}
