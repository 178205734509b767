package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** Trucks and lots among numbers that a solver's tolerances were not made for. */
class LargeLoadsTest {
    private static final Backend HIGHS = Backends.named("highs");
    private static final int SEEDS = 4;

    /** In fractional pallets, a pool with all its counts multiplied has its optimum multiplied too. */
    private static Problem problem(int seed, long scale, Objective objective) {
        Random random = new Random(seed);
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < 5; i++) {
            pool.client(Client.of("C" + i, scale * (random.nextInt(27) - 12))
                    .atPoint(random.nextInt(40), random.nextInt(40)));
        }
        pool.debt(Debt.of("C0", "C1", scale * (1 + random.nextInt(15))));
        return Problem.of(pool.build(), objective)
                .withDomain(Domain.CONTINUOUS)
                .withTrucks(scale * (1 + random.nextInt(14)), 3.0 * (double) scale)
                .withMinLot(scale * (5 + random.nextInt(10)));
    }

    @Test
    void billionsOfPalletsHaveTheOptimumOfAFew() {
        long scale = 1_000_000_007;
        for (int seed = 0; seed < SEEDS; seed++) {
            double optimum = PlainMip.optimum(problem(seed, 1, Objective.linear(50)), 100);

            assertOptimum(HIGHS.solve(problem(seed, scale, Objective.linear(50))), (double) scale * optimum, seed);
        }
    }

    @Test
    void theSquaresOfLargeLoadsHaveTheOptimumOfSmallOnes() {
        long scale = 100_003;
        for (int seed = 0; seed < SEEDS; seed++) {
            double optimum = objective(HIGHS.solve(problem(seed, 1, Objective.quadratic(5))));

            Result result = HIGHS.solve(problem(seed, scale, Objective.quadratic(5.0 / (double) scale)));

            assertOptimum(result, (double) scale * optimum, seed);
        }
    }

    @Test
    void underAnAddedRuleTheSolverIsNotBelievedAboutLargeLoads() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = problem(seed, seed % 2 == 0 ? 1_000_000_007 : 100_003, Objective.linear(50))
                    .withRules(RuleText.parse("binary open\nsent(C0) >= open\nmaximise 1e13 * open\n2 * open <= 1"));

            assertThat(HIGHS.solve(problem).status()).as("seed " + seed).isIn(Status.FEASIBLE, Status.UNKNOWN);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void aDepotsIdleStockDoesNotBlurSmallLoads(String backend) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = problem(seed, 1, Objective.quadratic(1));
            double optimum = objective(HIGHS.solve(withDepot(problem, 200)));

            assertOptimum(Backends.named(backend).solve(withDepot(problem, 100_000_000)), optimum, seed);
        }
    }

    private static Problem withDepot(Problem problem, long stock) {
        long[] balances =
                problem.pool().clients().stream().mapToLong(Client::balance).toArray();
        balances[0] = stock;
        return problem.withPool(problem.pool().withBalances(balances));
    }

    private static double objective(Result result) {
        return result.verdict().orElseThrow().objective();
    }

    private static void assertOptimum(Result result, double optimum, int seed) {
        assertThat(objective(result)).as("seed " + seed).isCloseTo(optimum, withinPercentage(1e-4));
        assertThat(result.status()).as("seed " + seed).isEqualTo(Status.OPTIMAL);
    }
}
