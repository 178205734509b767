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

    /** No reduced cost may stay below {@code -1e-7 * max(1, highest price)} for ever more pallets. */
    static double reducedCost(double highestPrice) {
        return 1e-7 * Math.max(1, highestPrice);
    }
}
