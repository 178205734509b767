package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

class DrawsTest {
    @Test
    void theFirstPeriodIsThePoolAndLaterOnesAddUpToZero() {
        for (int seed = 0; seed < 60; seed++) {
            RandomProblems random = new RandomProblems(seed);
            Pool pool = random.pool(random.oneOf(Shape.values()), 1 + seed, seed % 2 == 0 ? 20 : 1_000_000_000);

            Scenario scenario = Draws.around(pool, 5, seed % 4, seed);

            assertThat(scenario.balances(0))
                    .isEqualTo(
                            pool.clients().stream().mapToLong(Client::balance).toArray());
            for (int period = 1; period < 5; period++) {
                assertThat(Arrays.stream(scenario.balances(period)).sum())
                        .as("seed " + seed)
                        .isZero();
            }
        }
    }

    @Test
    void eachIslandIsScaledDownToItsOwnSmallerSide() {
        Pool pool = Pool.builder()
                .client(Client.of("A", 30))
                .client(Client.of("X", 4))
                .client(Client.of("B", 10))
                .client(Client.of("Y", -9))
                .client(Client.of("C", -20))
                .client(Client.of("alone", 7))
                .distance("A", "C", Pool.CLOSED)
                .distance("C", "A", 1)
                .distance("B", "C", 1)
                .distance("X", "Y", 1)
                .distance("X", "A", Pool.CLOSED)
                .build();

        assertThat(Draws.around(pool, 2, 0, 1).balances(1)).containsExactly(15, 4, 5, -4, -20, 0);
    }

    @Test
    void drawsScatterAroundTheBalanceAndFollowTheSeed() {
        Pool.Builder builder = Pool.builder();
        IntStream.range(0, 2000)
                .forEach(i -> builder.client(
                        Client.of("C" + i, i % 2 == 0 ? 1000 : -1000).atPoint(i, 0)));
        Pool pool = builder.build();

        long[] drawn = Draws.around(pool, 3, 0.2, 7).balances(2);

        assertThat(Arrays.stream(drawn).map(Math::abs).average().orElseThrow()).isCloseTo(1000, within(20.0));
        double variance = Arrays.stream(drawn)
                .mapToDouble(r -> Math.pow(Math.abs(r) - 1000.0, 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance)).isCloseTo(200, within(10.0));
        assertThat(drawn)
                .isEqualTo(Draws.around(pool, 52, 0.2, 7).balances(2))
                .isNotEqualTo(Draws.around(pool, 3, 0.2, 7).balances(1))
                .isNotEqualTo(Draws.around(pool, 3, 0.2, 8).balances(2));
    }
}
