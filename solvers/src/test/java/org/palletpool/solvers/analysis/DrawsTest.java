package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.pool.Scenario.Future;
import org.palletpool.model.schedule.ScenarioTree;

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

    @Test
    void futuresShareTheFirstPeriodAndKeepEachLaterSum() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            long[][] expected = new long[4][];
            Arrays.setAll(expected, period -> random.longs(5, -30, 30).toArray());
            Scenario forecast = SimulationTest.scenario(line(5), expected);

            List<Future> futures = Draws.futures(forecast, 3, seed % 11, seed);

            assertThat(futures).extracting(Future::name).containsExactly("S1", "S2", "S3");
            assertThat(ScenarioTree.of(Scenario.of(futures)).hasOneRoot()).isTrue();
            for (Future future : futures) {
                assertThat(future.balances().balances(0)).isEqualTo(expected[0]);
                for (int period = 1; period < expected.length; period++) {
                    assertThat(Arrays.stream(future.balances().balances(period)).sum())
                            .as("seed " + seed)
                            .isEqualTo(Arrays.stream(expected[period]).sum());
                }
            }
        }
    }

    @Test
    void futuresFollowTheSeedAndNeverRepeatTheDrawsOfThatSeed() {
        Pool pool = line(6).withBalances(new long[] {900, -700, 400, -500, 300, -400});
        Scenario forecast = Draws.around(pool, 3, 0, 0);
        Scenario truth = Draws.around(pool, 3, 0.5, 7);

        List<long[]> drawn = lastPeriods(Draws.futures(forecast, 20, 0.5, 7));

        assertThat(drawn).extracting(Arrays::toString).doesNotHaveDuplicates();
        assertThat(drawn)
                .startsWith(lastPeriods(Draws.futures(forecast, 2, 0.5, 7)).toArray(long[][]::new))
                .doesNotContain(truth.balances(1), truth.balances(2))
                .doesNotContainAnyElementsOf(lastPeriods(Draws.futures(forecast, 20, 0.5, 8)));
        assertThat(lastPeriods(Draws.futures(forecast, 1, 0, 7))).containsExactly(forecast.balances(2));
        assertThatThrownBy(() -> Draws.futures(forecast, 0, 0.5, 7)).hasMessageContaining("number of scenarios");
    }

    private static List<long[]> lastPeriods(List<Future> futures) {
        return futures.stream().map(future -> future.balances().balances(2)).toList();
    }

    private static Pool line(int clients) {
        Pool.Builder builder = Pool.builder();
        IntStream.range(0, clients)
                .forEach(i -> builder.client(Client.of("C" + i, 0).atPoint(i, 0)));
        return builder.build();
    }
}
