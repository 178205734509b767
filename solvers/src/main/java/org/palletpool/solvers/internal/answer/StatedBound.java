package org.palletpool.solvers.internal.answer;

import java.math.BigDecimal;

/** A lower bound that a solver has printed, and so rounded: the true one lies between these two. */
public record StatedBound(double atLeast, double atMost) {
    public static StatedBound exactly(double bound) {
        return new StatedBound(bound, bound);
    }

    /** Takes a decimal number, which is right to half a unit of its last digit. */
    public static StatedBound printedAs(String text) {
        BigDecimal printed = new BigDecimal(text);
        double rounding = printed.ulp().doubleValue() / 2;
        return new StatedBound(printed.doubleValue() - rounding, printed.doubleValue() + rounding);
    }
}
