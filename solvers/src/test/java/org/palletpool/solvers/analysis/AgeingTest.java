package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.palletpool.solvers.analysis.SimulationTest.policy;
import static org.palletpool.solvers.analysis.SimulationTest.scenario;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;

/** A owes B 5 pallets, 25 km away. At mu 10, repaying pays once the debt counts for an age of 3. */
class AgeingTest {
    private static final long[] QUIET = {0, 0};
    private static final Pool POOL = Pool.builder()
            .client(Client.of("A", 0).atPoint(0, 0))
            .client(Client.of("B", 0).atPoint(25, 0))
            .debt(Debt.of("A", "B", 5))
            .build();
    private static final Problem WEIGHTED = Problem.of(
            Ageing.withKnownAges(POOL), Objective.linear(10).withAgeWeights(1).withAccounting(Accounting.NET));

    @Test
    void eachRuleCountsAges() {
        assertThat(counted(Ageing.LINEAR)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 7.5);
        assertThat(counted(Ageing.capped(3))).containsExactly(0, 1, 2, 3, 3, 3, 3, 3, 3);
        assertThat(counted(Ageing.cyclic(3))).containsExactly(0, 1, 2, 3, 1, 2, 3, 1, 1.5);
        assertThat(counted(Ageing.cyclic(1))).containsExactly(0, 1, 1, 1, 1, 1, 1, 1, 1.5);
    }

    private static double[] counted(Ageing ageing) {
        return DoubleStream.of(0, 1, 2, 3, 4, 5, 6, 7, 7.5).map(ageing::counted).toArray();
    }

    @Test
    void theRuleDecidesWhenADebtIsRepaidAndTheRealAgeIsReported() {
        Scenario stockInPeriod4 = scenario(POOL, QUIET, QUIET, QUIET, new long[] {5, 0}, QUIET, QUIET, QUIET);

        assertThat(oldest(stockInPeriod4, Ageing.LINEAR)).containsExactly(2, 3, 4, 0, 0, 0, 0);
        assertThat(oldest(stockInPeriod4, Ageing.capped(3))).containsExactly(2, 3, 4, 0, 0, 0, 0);
        assertThat(oldest(stockInPeriod4, Ageing.capped(2))).containsExactly(2, 3, 4, 5, 6, 7, 8);
        assertThat(oldest(stockInPeriod4, Ageing.cyclic(3))).containsExactly(2, 3, 4, 5, 6, 0, 0);
    }

    @Test
    void anAgeStartsAgainWhenTheDebtChangesSidesOrIsCleared() {
        // Paid in part, overpaid by 2, grown to 3, cleared, and made anew.
        Scenario scenario = scenario(
                POOL, new long[] {1, -1}, new long[] {6, -6}, new long[] {1, -1}, new long[] {-3, 3}, new long[] {-4, 4
                });

        for (Ageing ageing : List.of(Ageing.LINEAR, Ageing.capped(1), Ageing.cyclic(2))) {
            assertThat(oldest(scenario, ageing)).containsExactly(2, 1, 2, 0, 1);
        }
    }

    private static double[] oldest(Scenario scenario, Ageing ageing) {
        return Simulation.run(scenario, List.of(policy("aged", WEIGHTED, ageing))).courses().get(0).periods().stream()
                .mapToDouble(Period::oldestDebt)
                .toArray();
    }

    @Test
    void aRuleThatChangesNothingIsPointedOut() {
        List<Policy> policies = List.of(
                policy("high", WEIGHTED, Ageing.capped(9)),
                policy("low", WEIGHTED, Ageing.capped(1)),
                policy("blind", WEIGHTED.withObjective(Objective.linear(30)), Ageing.cyclic(2)));

        assertThat(Simulation.run(scenario(POOL, new long[] {5, 0}, QUIET), policies)
                        .warnings())
                .containsExactly(
                        "The age of 1 debt is not given, and starts at 1.",
                        "For 'high'. No debt grew old enough for the ageing capped:9 to differ from linear.",
                        "For 'blind'. The ageing cyclic:2 has no effect, since debts are not weighted by age.",
                        "The policies 'high', 'low' have the same figures in every period.");
    }
}
