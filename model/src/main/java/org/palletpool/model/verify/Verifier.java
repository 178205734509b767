package org.palletpool.model.verify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The judge of any plan, which does not trust whoever made it. It checks every row, recomputes the objective, and turns the plan's
 * prices into a lower bound over all lanes. A feasible plan without prices is given the ones that prove it, or is
 * refuted, unless the problem has trucks, lots or added rules.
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
        PlanDuals duals = new PlanDuals(problem, plan);
        RuleCheck rules = new RuleCheck(problem, duals);
        List<Violation> violations = RowCheck.violatedBy(problem, plan);
        violations.addAll(rules.violations());
        Optional<DerivedPrices> derived = !plan.hasPrices() && violations.isEmpty() && !problem.hasRules()
                ? Optional.of(DerivedPrices.of(problem, plan))
                : Optional.empty();
        Plan priced = derived.map(DerivedPrices::plan).orElse(plan);
        Costs costs = new Costs(problem, plan, rules.cost());
        claimed.ifPresent(objective -> checkClaim(objective, costs.objective(), violations));
        DualityGap gap = new DualityGap(
                problem, priced, derived.isEmpty() ? duals : new PlanDuals(problem, priced), rules, costs.laneByLane());
        return new Verdict(
                problem,
                priced.buyingUnmet(problem.shortageCost().isPresent()),
                violations,
                costs,
                new Verdict.Bound(gap.lowerBound(), false, gap.flaw(), derived.flatMap(DerivedPrices::refutation)));
    }

    private static void checkClaim(double claimed, double objective, List<Violation> violations) {
        double off = Math.abs(claimed - objective);
        if (!(off <= Tolerances.objective(objective))) {
            String message = "is " + Numbers.plain(objective) + ", not " + Numbers.plain(claimed);
            violations.add(new Violation("objective", off, message));
        }
    }
}
