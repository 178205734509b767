package org.palletpool.solvers.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** The inputs on which flow solvers are known to hang, overflow or give a wrong answer. */
class FlowHardCasesTest {
    private static final long BILLION = 1_000_000_000;

    private static Result solve(Pool.Builder pool, double mu) {
        return new FlowBackend().solve(Problem.of(pool.build(), Objective.linear(mu)));
    }

    @Test
    void thousandsOfClientsOnOneSpot() {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < 4000; i++) {
            pool.client(Client.of("C" + i, i % 2 == 0 ? 1 : -1).atLatLon(51.1, 7.3));
        }

        assertProves(solve(pool, 0.1), 200, "one spot");
    }

    @Test
    void noPointlessRoundTripOnOneSpot() {
        Pool.Builder pool = Pool.builder()
                .client(Client.of("A", 0).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(0, 0))
                .debt(Debt.of("A", "B", 40));

        Result result = solve(pool, 50);

        assertProves(result, 2000, "one spot");
        assertThat(result.plan().orElseThrow().shipments()).isEmpty();
    }

    @Test
    void balancesThatAddUpBeyondThirtyTwoBits() {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < 20; i++) {
            pool.client(Client.of("C" + i, i < 10 ? BILLION : -BILLION).atPoint(0.1 * i, 0));
        }

        assertProves(solve(pool, 0.3), 10 * BILLION * 1.3, "billions");
    }

    @Test
    void tinyLanesBesideAnUnusedHugeOne() {
        Pool.Builder pool = Pool.builder()
                .client(Client.of("A", BILLION))
                .client(Client.of("B", BILLION))
                .client(Client.of("C", -BILLION))
                .client(Client.of("D", 0))
                .distance("A", "C", 0.00100001)
                .distance("B", "C", 0.001)
                .distance("D", "C", 1e15)
                .debt(Debt.of("D", "C", 1));

        assertThat(objective(solve(pool, 0))).isEqualTo(1e6);
    }

    @Test
    void tinyLanesBesideANeededHugeOne() {
        Pool.Builder pool = Pool.builder()
                .client(Client.of("A", 7))
                .client(Client.of("B", 0))
                .client(Client.of("C", -1))
                .distance("A", "B", 1e9)
                .distance("B", "C", 0.001);

        assertProves(solve(pool, 0), 1e9 + 0.001, "huge lane");
    }

    @Test
    void aPriceFarAboveEveryLane() {
        Pool.Builder pool = Pool.builder().client(Client.of("C0", 3));
        for (int i = 1; i <= 600; i++) {
            pool.client(Client.of("C" + i, i == 600 ? -3 : 0)).distance("C" + (i - 1), "C" + i, 7);
        }

        assertProves(solve(pool, 1), 3 * 600 * 8, "long chain");
    }

    @Test
    void theOnlyLaneCarriesAHeavyDebt() {
        Pool.Builder pool = Pool.builder()
                .client(Client.of("A", 5).atPoint(0, 0))
                .client(Client.of("B", -5).atPoint(1, 0))
                .debt(Debt.of("A", "B", 2).weighted(1e9));

        assertProves(solve(pool, 1), 5 + 3e9, "heavy debt");
    }

    @Test
    void lanesOfEveryMagnitude() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int size = 2 + random.nextInt(25);
            Pool.Builder pool = Pool.builder();
            for (int i = 0; i < size; i++) {
                long pallets = (long) Math.pow(10, random.nextDouble(0, 9));
                pool.client(Client.of("C" + i, random.nextBoolean() ? pallets : -pallets));
                for (int j = 0; j < i; j++) {
                    pool.distance("C" + i, "C" + j, Math.pow(10, random.nextDouble(-3, 9)));
                }
            }

            assertThat(solve(pool, seed % 2 * 0.01).status())
                    .as("seed %d", seed)
                    .isEqualTo(Status.OPTIMAL);
        }
    }
}
