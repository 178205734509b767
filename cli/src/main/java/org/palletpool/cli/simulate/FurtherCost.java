package org.palletpool.cli.simulate;

import org.palletpool.solvers.analysis.Period;

/** A cost that only some simulations have, with its names in JSON and in CSV. */
enum FurtherCost {
    CONVERSIONS("conversionCost", "conversion_cost"),
    RULES("ruleCost", "rule_cost");

    final String member;
    final String heading;

    FurtherCost(String member, String heading) {
        this.member = member;
        this.heading = heading;
    }

    double in(Period period) {
        return this == CONVERSIONS ? period.conversionCost() : period.ruleCost();
    }

    double in(PolicyTotals totals) {
        return this == CONVERSIONS ? totals.conversionCost() : totals.ruleCost();
    }
}
