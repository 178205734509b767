package org.palletpool.solvers.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.pool.Scenario.Future;
import org.palletpool.model.schedule.ScenarioTree;

/**
 * Synthetic balances around a pool's own, or around a forecast.
 *
 * <p>The first period is the pool as it stands. In each later one a client with the balance {@code r} draws {@code r *
 * (1 + spread * z)}, where z is standard normal. The surpluses or the needs, whichever are more, are then scaled down
 * until they cancel exactly in each region that open lanes join. Pallets only circulate, so the pool's spare stock or
 * shortage stays what it was.
 */
public final class Draws {
    private static final int MOST_PERIODS = 100_000;
    private static final double MOST_SPREAD = 10;

    private Draws() {}

    /**
     * The periods 1, 2, 3 and so on. The same seed gives the same draws, and more periods only add to them.
     *
     * @param spread the standard deviation of a draw, as a share of the client's own balance
     * @throws IllegalArgumentException if the periods are not between 1 and 100,000, or the spread between 0 and 10
     */
    public static Scenario around(Pool pool, int periods, double spread, long seed) {
        Numbers.requireBetween("the number of periods", periods, 1, MOST_PERIODS);
        Numbers.requireBetween("the spread", spread, 0, MOST_SPREAD);
        long[] own = pool.clients().stream().mapToLong(Client::balance).toArray();
        long[] seeds = new SplittableRandom(seed).longs(periods).toArray();
        List<int[]> regions = Components.of(pool);
        List<String> names =
                IntStream.rangeClosed(1, periods).mapToObj(Integer::toString).toList();
        return Scenario.of(
                pool, names, period -> period == 0 ? own : draw(own, spread, seeds[period], regions, region -> 0));
    }

    /**
     * Equally likely futures S1, S2 and so on. Their first period is the forecast's, since it is known. Each later one is
     * drawn around the forecast for that period, and keeps its sum in each region and type. The same seed gives the same
     * draws, which are independent of those of {@link #around}, and more futures or periods only add to them.
     *
     * @param spread the standard deviation of a draw, as a share of the forecast balance
     * @throws IllegalArgumentException if the forecast has no period, the count is not between 1 and {@link
     *     ScenarioTree#MOST_NODES}, or the spread between 0 and 10
     */
    public static List<Future> futures(Scenario forecast, int count, double spread, long seed) {
        requireInRange(count, spread);
        if (forecast.periods().isEmpty()) {
            throw new IllegalArgumentException("a forecast needs at least one period");
        }
        List<int[]> regions = Components.of(forecast.pool());
        SplittableRandom source = new SplittableRandom(seed);
        List<Future> futures = new ArrayList<>();
        for (int k = 1; k <= count; k++) {
            long[] seeds = source.split().longs(forecast.periods().size()).toArray();
            Scenario drawn = Scenario.of(forecast.pool(), forecast.periods(), period -> {
                long[] expected = forecast.balances(period);
                return period == 0
                        ? expected
                        : draw(expected, spread, seeds[period], regions, region -> sum(expected, region));
            });
            futures.add(new Future("S" + k, 1.0 / count, drawn));
        }
        return List.copyOf(futures);
    }

    static void requireInRange(int scenarios, double spread) {
        Numbers.requireBetween("the number of scenarios", scenarios, 1, ScenarioTree.MOST_NODES);
        Numbers.requireBetween("the spread", spread, 0, MOST_SPREAD);
    }

    /** These balances of a pool's clients, scaled to cancel in each region as a draw is. */
    static long[] cancelled(Pool pool, long[] balances) {
        return draw(balances, 0, 0, Components.of(pool), region -> 0);
    }

    /** Unlike other generators, {@link Random} promises the same normal deviates on every Java. */
    private static long[] draw(long[] own, double spread, long seed, List<int[]> regions, ToLongFunction<int[]> sums) {
        Random random = new Random(seed);
        long[] drawn = new long[own.length];
        Arrays.setAll(drawn, i -> Math.round((double) own[i] * (1 + spread * random.nextGaussian())));
        for (int[] region : regions) {
            long sum = sums.applyAsLong(region);
            if (sum != 0 && side(drawn, region, Long.signum(sum)) == 0) {
                // No scaling gives the sum a sign that no draw has.
                Arrays.stream(region).forEach(client -> drawn[client] = own[client]);
            }
            long spare = Math.max(0, sum);
            long lacking = Math.max(0, -sum);
            long exchanged = Math.max(0, Math.min(side(drawn, region, 1) - spare, side(drawn, region, -1) - lacking));
            scale(drawn, region, 1, exchanged + spare);
            scale(drawn, region, -1, exchanged + lacking);
        }
        return drawn;
    }

    private static long sum(long[] balances, int[] region) {
        return Arrays.stream(region).mapToLong(client -> balances[client]).sum();
    }

    /** The pallets of the balances with this sign. */
    private static long side(long[] balances, int[] region, int sign) {
        return Arrays.stream(region)
                .mapToLong(client -> Math.max(0, sign * balances[client]))
                .sum();
    }

    /** Rounds the running sum and not each balance, so that the side adds up to the target exactly. */
    private static void scale(long[] balances, int[] region, int sign, long target) {
        long total = side(balances, region, sign);
        long seen = 0;
        long given = 0;
        for (int client : region) {
            if (total != target && sign * balances[client] > 0) {
                seen += sign * balances[client];
                long due = Math.round((double) seen / (double) total * (double) target);
                balances[client] = sign * (due - given);
                given = due;
            }
        }
    }
}
