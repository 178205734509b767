package org.palletpool.instances.internal.plan;

import java.math.BigDecimal;
import org.palletpool.instances.internal.text.PlainNumbers;

/** The objective that a file states, and by how much printing may have rounded it. */
public record StatedObjective(double value, double rounding) {
    static StatedObjective exactly(double value) {
        return new StatedObjective(value, 0);
    }

    /** Good to half a unit of its last digit. */
    static StatedObjective printedAs(String text) {
        double value = PlainNumbers.decimal("the objective", text);
        return new StatedObjective(value, new BigDecimal(text).ulp().doubleValue() / 2);
    }

    public boolean standsFor(double objective) {
        return Math.abs(value - objective) <= rounding;
    }
}
