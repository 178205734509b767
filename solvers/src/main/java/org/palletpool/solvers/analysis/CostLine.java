package org.palletpool.solvers.analysis;

import org.jspecify.annotations.Nullable;

/** A plan that the {@link FrontierSearch} has found, as the line {@code transport + charges + mu * debt}. */
final class CostLine {
    final double transport;

    /** Surcharges and bought pallets. */
    final double charges;

    final double debt;
    final double palletsOwed;
    final StoredPlan plan;

    /** The plan is proved optimal at these two values of mu, and so between them. */
    double optimalFrom;

    double optimalTo;

    /** The neighbours with more and with less debt. */
    @Nullable
    CostLine previous;

    @Nullable
    CostLine next;

    CostLine(double transport, double charges, double debt, double palletsOwed, StoredPlan plan, double mu) {
        this.transport = transport;
        this.charges = charges;
        this.debt = debt;
        this.palletsOwed = palletsOwed;
        this.plan = plan;
        optimalFrom = optimalTo = mu;
    }

    double objective(double mu) {
        return transport + charges + mu * debt;
    }

    /** The mu at which this plan costs as much as one with less debt, whatever the rounding. */
    double crossing(CostLine other) {
        double mu = (other.objective(0) - objective(0)) / (debt - other.debt);
        return Math.min(other.optimalFrom, Math.max(optimalTo, mu));
    }

    /** The optimum is concave in mu, so between two proved ranges it lies above their chord. */
    double chord(CostLine other, double mu) {
        double start = objective(optimalTo);
        double width = other.optimalFrom - optimalTo;
        return width == 0 ? start : start + (mu - optimalTo) / width * (other.objective(other.optimalFrom) - start);
    }

    /** The most by which the better of this plan and the next can miss the optimum, as a share of its objective. */
    double gapTo(CostLine other) {
        if (optimalTo == other.optimalFrom) {
            return 0;
        }
        double mu = crossing(other);
        return Math.max(0, objective(mu) - chord(other, mu)) / Math.max(1, objective(mu));
    }

    void link(@Nullable CostLine after) {
        next = after;
        if (after != null) {
            after.previous = this;
        }
    }
}
