package org.palletpool.model.verify;

import org.palletpool.model.problem.Domain;

/** Every tolerance of the verifier. */
final class Tolerances {
    /** An added rule's rows and bounds hold within this amount, since their coefficients need not be whole. */
    static final double RULE = 1e-6;

    private Tolerances() {}

    /** Rows hold exactly in whole pallets, and within 1e-6 pallets otherwise. */
    static double row(Domain domain) {
        return domain == Domain.INTEGER ? 0 : 1e-6;
    }

    /** Two objective values are the same within {@code 1e-6 * max(1, |objective|)}. */
    static double objective(double objective) {
        return 1e-6 * Math.max(1, Math.abs(objective));
    }

    /** A bound is stated as it was computed if its {@link SafetyMargin} is within {@code 1e-9 * |bound|}. */
    static double bound(double bound) {
        return 1e-9 * Math.abs(bound);
    }

    /**
     * Prices are flawed if a reduced cost stays below {@code -1e-7 * max(1, min(highest price, objective))} for ever more
     * pallets. A smaller fault is not forgiven, but goes into the {@link SafetyMargin}.
     */
    static double reducedCost(double highestPrice, double objective) {
        return 1e-7 * Math.max(1, Math.min(highestPrice, Math.abs(objective)));
    }
}
