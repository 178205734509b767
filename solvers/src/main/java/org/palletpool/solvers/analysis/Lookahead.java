package org.palletpool.solvers.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.schedule.ScenarioTree;

/**
 * A rolling horizon: how many periods a {@link Policy} plans at once, and what it sees of the later ones. It always knows
 * the present period, and carries out only that. The horizon shrinks as the simulation nears its end. A lookahead is
 * immutable, and its factories throw {@link IllegalArgumentException} for a horizon below 1.
 */
public final class Lookahead {
    /** Where the balances of the later periods come from. */
    public enum Source {
        /** The simulation's own, which no real planner knows. */
        TRUTH,
        /** A forecast that was made beforehand. */
        FORECAST,
        /** The mean of the periods so far. */
        PAST_MEAN
    }

    /** The arguments of {@link Draws#futures}. Each period derives a seed of its own from this one. */
    public record Sampling(int scenarios, double spread, long seed) {
        /** Throws {@link IllegalArgumentException} as {@link Draws#futures} does. */
        public Sampling {
            Draws.requireInRange(scenarios, spread);
        }

        private ScenarioTree around(Scenario forecast, int period) {
            long ofPeriod = new SplittableRandom(seed)
                    .split()
                    .longs()
                    .skip(period)
                    .findFirst()
                    .orElseThrow();
            return ScenarioTree.of(Scenario.of(Draws.futures(forecast, scenarios, spread, ofPeriod)));
        }
    }

    private final int horizon;
    private final Source source;
    private final @Nullable Scenario forecast;
    private final @Nullable Sampling sampling;

    private Lookahead(int horizon, Source source, @Nullable Scenario forecast, @Nullable Sampling sampling) {
        if (horizon < 1) {
            throw new IllegalArgumentException("a horizon needs at least 1 period, not " + horizon);
        }
        this.horizon = horizon;
        this.source = source;
        this.forecast = forecast;
        this.sampling = sampling;
    }

    /** Sees the simulation's own later balances. That is a yardstick, and no way to plan. */
    public static Lookahead ofTruth(int horizon) {
        return new Lookahead(horizon, Source.TRUTH, null, null);
    }

    /**
     * Sees a forecast, and none of the true later balances.
     *
     * @param forecast it has the simulation's clients and periods, in their order. Of several futures, only the expected balances count. For {@link Draws#around}, take the
     *     same call with a spread of 0.
     */
    public static Lookahead ofForecast(int horizon, Scenario forecast) {
        return new Lookahead(horizon, Source.FORECAST, forecast, null);
    }

    /**
     * Expects each client's mean balance of the periods so far, the present one included. Surpluses and needs are scaled
     * to cancel as in {@link Draws}, so an opening stock is not expected to come again.
     */
    public static Lookahead ofPastMean(int horizon) {
        return new Lookahead(horizon, Source.PAST_MEAN, null, null);
    }

    /**
     * Plans for scenarios that are drawn afresh in each period, around what this lookahead expects. They are independent
     * of the draws of {@link Draws#around}, even under the same seed.
     *
     * @throws IllegalArgumentException if this lookahead sees the truth
     */
    public Lookahead with(Sampling sampling) {
        if (source == Source.TRUTH) {
            throw new IllegalArgumentException("scenarios are drawn around a forecast, not around the true future");
        }
        return new Lookahead(horizon, source, forecast, sampling);
    }

    /** The periods that are planned at once, the present one included. */
    public int horizon() {
        return horizon;
    }

    public Source source() {
        return source;
    }

    /** Present if it plans for drawn scenarios. */
    public Optional<Sampling> sampling() {
        return Optional.ofNullable(sampling);
    }

    /** Whether its forecast, if it has one, has a balance for each client and period of the simulation. */
    boolean covers(Scenario truth) {
        return forecast == null
                || (forecast.pool().size() == truth.pool().size()
                        && forecast.periods().size() >= truth.periods().size());
    }

    /** The number of periods that are planned at once, from this one on. */
    int horizonAt(int period, Scenario truth) {
        return Math.min(horizon, truth.periods().size() - period);
    }

    /** What is seen in a period. The present pool has that period's balances, with the stock and need carried into it. */
    ScenarioTree treeAt(int period, Pool present, Scenario truth) {
        long[] known = present.clients().stream().mapToLong(Client::balance).toArray();
        IntFunction<long[]> expected = expectedAt(period, truth);
        List<String> names = truth.periods().subList(period, period + horizonAt(period, truth));
        Scenario seen = Scenario.of(present, names, ahead -> ahead == 0 ? known : expected.apply(period + ahead));
        return sampling == null ? ScenarioTree.of(seen) : sampling.around(seen, period);
    }

    private IntFunction<long[]> expectedAt(int period, Scenario truth) {
        return switch (source) {
            case TRUTH -> truth::balances;
            case FORECAST -> requireNonNull(forecast)::balances;
            case PAST_MEAN -> {
                long[] mean = Draws.cancelled(truth.pool(), meanOfFirst(period + 1, truth));
                yield later -> mean;
            }
        };
    }

    private static long[] meanOfFirst(int periods, Scenario truth) {
        long[] sums = new long[truth.pool().size()];
        for (int period = 0; period < periods; period++) {
            long[] balances = truth.balances(period);
            Arrays.setAll(sums, i -> sums[i] + balances[i]);
        }
        return Arrays.stream(sums)
                .map(sum -> Math.round((double) sum / periods))
                .toArray();
    }
}
