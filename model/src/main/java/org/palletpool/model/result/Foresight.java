package org.palletpool.model.result;

import java.util.OptionalDouble;

/**
 * What it would be worth to know more or less about a schedule's scenarios. A value is absent if a search for it found no schedule.
 *
 * @param onExpectedBalances the expected cost if the first period is planned as if the expected balances were certain, and the rest at its best
 * @param withPerfectInformation the expected cost if the scenario were known from the start
 * @param isExact whether every schedule behind these figures is optimal; otherwise they are those of the best that were found
 */
public record Foresight(
        double objective, OptionalDouble onExpectedBalances, OptionalDouble withPerfectInformation, boolean isExact) {
    /** What planning for all scenarios saves against planning for their mean (VSS). */
    public OptionalDouble valueOfStochasticSolution() {
        return onExpectedBalances.stream().map(cost -> cost - objective).findFirst();
    }

    /** What knowing the scenario would save on top of that (EVPI). */
    public OptionalDouble valueOfPerfectInformation() {
        return withPerfectInformation.stream().map(cost -> objective - cost).findFirst();
    }
}
