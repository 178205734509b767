package org.palletpool.model.verify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The judge of any plan, which does not trust whoever made it. It checks every row, recomputes the objective, and turns the plan's
 * prices into a lower bound over all lanes. A feasible plan without prices is given the ones that prove it, or is
 * refuted, as far as the problem is a network. Under rules in whole numbers, a plan may bring prices for each case of a
 * proof by branching.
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
        Optional<DerivedPrices.Outcome> derived =
                !plan.hasPrices() && violations.isEmpty() && !problem.hasTrucksOrLots()
                        ? Optional.of(DerivedPrices.of(problem, plan))
                        : Optional.empty();
        Plan priced = derived.map(DerivedPrices.Outcome::plan).orElse(plan);
        double ofCases = violations.isEmpty() && !plan.cases().isEmpty()
                ? new CaseCheck(problem, plan).lowerBound()
                : Double.NEGATIVE_INFINITY;

        Costs costs = new Costs(problem, plan, rules.cost());
        claimed.ifPresent(objective -> checkClaim(objective, costs.objective(), violations));
        if (derived.isPresent()) {
            duals = new PlanDuals(problem, priced);
            rules = new RuleCheck(problem, duals);
        }
        DualityGap gap = new DualityGap(problem, priced, duals, rules, costs.laneByLane());
        Verdict.Bound bound = ofCases > gap.lowerBound()
                ? new Verdict.Bound(ofCases, Verdict.Source.CASES, Optional.empty(), Optional.empty())
                : new Verdict.Bound(
                        gap.lowerBound(),
                        Verdict.Source.PRICES,
                        gap.flaw(),
                        derived.flatMap(DerivedPrices.Outcome::refutation));
        return new Verdict(
                problem, priced.buyingUnmet(problem.shortageCost().isPresent()), violations, costs, rules, bound);
    }

    /** The bound of a plan's prices alone. The plan may break any row, but its loads must be within their lanes' bounds. */
    @Internal
    public static double lowerBound(Problem problem, Plan priced) {
        PlanDuals duals = new PlanDuals(problem, priced);
        RuleCheck rules = new RuleCheck(problem, duals);
        return new DualityGap(problem, priced, duals, rules, new Costs(problem, priced, rules.cost()).laneByLane())
                .lowerBound();
    }

    private static void checkClaim(double claimed, double objective, List<Violation> violations) {
        double off = Math.abs(claimed - objective);
        if (!(off <= Tolerances.objective(objective))) {
            String message = "is " + Numbers.plain(objective) + ", not " + Numbers.plain(claimed);
            violations.add(new Violation("objective", off, message));
        }
    }
}
