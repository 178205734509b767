package org.palletpool.instances;

import java.math.BigDecimal;
import org.palletpool.instances.internal.Numerals;

/** The objective that a file states, and by how much printing may have rounded it. */
record StatedObjective(double value, double rounding) {
    static StatedObjective exactly(double value) {
        return new StatedObjective(value, 0);
    }

    /** Good to half a unit of its last digit. */
    static StatedObjective printedAs(String text) {
        double value = Numerals.decimal("the objective", text);
        return new StatedObjective(value, new BigDecimal(text).ulp().doubleValue() / 2);
    }

    boolean standsFor(double objective) {
        return Math.abs(value - objective) <= rounding;
    }
}
