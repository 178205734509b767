package org.palletpool.solvers.internal.generation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Backends;

class EarlyStopRepairTest {
    @Test
    void nearlyRightPricesGiveANearlyTightBound() {
        for (int seed = 0; seed < 20; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = Problem.of(problems.pool(Shape.PLANE, 80, 50), Objective.linear(50));
            Plan optimum = Backends.named("flow").solve(problem).plan().orElseThrow();
            double[] prices = new double[80];
            Arrays.setAll(prices, i -> optimum.price(i) + problems.random().nextDouble(-0.1, 0.1));

            Verdict verdict = Verifier.verify(
                    problem,
                    new EarlyStopRepair(PoolNetwork.of(problem))
                            .repaired(optimum.withPrices(prices))
                            .orElseThrow());

            assertThat(verdict.gap()).as("seed %d", seed).isBetween(1e-9, 0.01);
        }
    }

    @Test
    void admitsThatItHasNoPlanWhenOnlyARelayWouldDo() {
        Pool pool = Pool.builder()
                .client(Client.of("A", 1))
                .client(Client.of("B", 0))
                .client(Client.of("C", -1))
                .distance("A", "B", 1)
                .distance("B", "C", 1)
                .build();

        EarlyStopRepair repair = new EarlyStopRepair(PoolNetwork.of(Problem.of(pool, Objective.linear(1))));

        assertThat(repair.repaired(Plan.builder(pool).build())).isEmpty();
    }
}
