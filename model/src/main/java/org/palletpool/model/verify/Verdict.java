package org.palletpool.model.verify;

import java.util.List;
import java.util.Optional;

/** What the {@link Verifier} found out about a plan. */
public final class Verdict {
    private final List<Violation> violations;
    private final Costs costs;
    private final double lowerBound;
    private final Optional<String> priceFlaw;

    Verdict(List<Violation> violations, Costs costs, double lowerBound, Optional<String> priceFlaw) {
        this.violations = List.copyOf(violations);
        this.costs = costs;
        this.lowerBound = lowerBound;
        this.priceFlaw = priceFlaw;
    }

    /** Every rule that the plan breaks, and a wrong claim about its objective. */
    public List<Violation> violations() {
        return violations;
    }

    /** Whether there are no {@link #violations}. */
    public boolean isFeasible() {
        return violations.isEmpty();
    }

    /** Whether the plan is feasible, and {@code objective - lowerBound <= 1e-6 * max(1, objective)}. */
    public boolean isOptimal() {
        return isFeasible() && objective() - lowerBound <= Tolerances.objective(objective());
    }

    /** The sum of distance times pallets. */
    public double transportCost() {
        return costs.transport();
    }

    /** The penalty on the debts that are left or created, including mu. */
    public double debtPenalty() {
        return costs.penalty();
    }

    public double objective() {
        return transportCost() + debtPenalty();
    }

    /**
     * No plan costs less, by the plan's prices or, if it has none, by prices of zero. It is negative infinity if the
     * prices have a {@link #priceFlaw}, or if the plan uses a closed lane.
     */
    public double lowerBound() {
        return lowerBound;
    }

    /** The relative gap, {@code (objective - lowerBound) / max(1, objective)}. */
    public double gap() {
        return Math.max(0, objective() - lowerBound) / Math.max(1, objective());
    }

    /** Why the plan's prices give no bound, if they give none. */
    public Optional<String> priceFlaw() {
        return priceFlaw;
    }
}
