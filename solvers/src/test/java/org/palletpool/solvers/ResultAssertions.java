package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** What tests expect of results. */
public final class ResultAssertions {
    private ResultAssertions() {}

    /** An infinite optimum stands for a problem that must be proved infeasible. */
    public static void assertProves(Result result, double optimum, Object which) {
        Status expected = Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE;
        assertThat(result.status()).as("%s: %s", which, result.explanation()).isEqualTo(expected);
        if (expected == Status.OPTIMAL) {
            assertThat(objective(result))
                    .as("%s", which)
                    .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
        }
    }

    /** Infinite if there is no plan. */
    public static double objective(Result result) {
        return result.verdict().map(verdict -> verdict.objective()).orElse(Double.POSITIVE_INFINITY);
    }
}
