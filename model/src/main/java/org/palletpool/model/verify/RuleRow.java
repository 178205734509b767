package org.palletpool.model.verify;

import java.util.OptionalDouble;

/**
 * One row of the added rules in a plan. All its variables are on the left, and its constants in the bounds.
 *
 * @param activity the value of its left side
 * @param lower infinite if the row has no such side, as {@code upper} is
 * @param multiplier how much the optimum rises per unit that the bound rises; empty unless the plan's own prices prove it optimal
 */
public record RuleRow(String name, double activity, double lower, double upper, OptionalDouble multiplier) {
    /** The side that it has. */
    public double bound() {
        return Double.isFinite(lower) ? lower : upper;
    }

    /** {@code <=}, {@code >=} or {@code =}. */
    public String relation() {
        return lower == upper ? "=" : Double.isFinite(lower) ? ">=" : "<=";
    }

    /** Whether the plan leaves it no room. */
    public boolean isTight() {
        return Math.abs(activity - bound()) <= Tolerances.RULE;
    }
}
