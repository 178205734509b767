package org.palletpool.model.pool;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;

/**
 * A pool, and the pallets that its clients gain or need in each of several periods. These balances stand in place of
 * the pool's own. Where they are uncertain, it has several {@link #futures}. A scenario is immutable.
 */
public final class Scenario {
    private static final double TOLERANCE = 1e-6;

    /** One way that things may turn out, with the chance that they do. */
    public record Future(String name, double probability, Scenario balances) {}

    private final Pool pool;
    private final List<String> periods;
    private final IntFunction<long[]> balances;

    /** Empty if the balances are certain. */
    private final List<Future> futures;

    private Scenario(Pool pool, List<String> periods, IntFunction<long[]> balances, List<Future> futures) {
        this.futures = List.copyOf(futures);
        this.pool = pool;
        this.periods = List.copyOf(periods);
        this.balances = balances;
    }

    /**
     * A scenario whose balances are made when they are needed, so that a long one takes little memory.
     *
     * @param periods their names, in the order of time
     * @param balances for a period's number, counted from 0, a balance for each client; the same at every call
     * @throws IllegalArgumentException if two periods have the same name
     */
    public static Scenario of(Pool pool, List<String> periods, IntFunction<long[]> balances) {
        if (Set.copyOf(periods).size() < periods.size()) {
            throw new IllegalArgumentException("two periods have the same name");
        }
        return new Scenario(pool, periods, balances, List.of());
    }

    /**
     * The scenario of several futures. Its own balances are the expected ones, rounded such that each period's sum is rounded too.
     *
     * @throws IllegalArgumentException if their probabilities do not add up to 1, they differ in their pools or periods, or two have one name
     */
    public static Scenario of(List<Future> futures) {
        double total = futures.stream().mapToDouble(Future::probability).sum();
        if (!(Math.abs(total - 1) <= TOLERANCE)) {
            throw new IllegalArgumentException("the probabilities of the " + Phrases.count(futures.size(), "scenario")
                    + " add up to " + Numbers.plain(Math.rint(total * 1e9) / 1e9) + ", not 1");
        }
        Future first = futures.get(0);
        Set<String> names = new HashSet<>();
        for (Future future : futures) {
            if (!names.add(future.name())) {
                throw new IllegalArgumentException("two scenarios are named '" + future.name() + "'");
            }
            if (!(future.probability() > 0)) {
                throw new IllegalArgumentException("scenario '" + future.name() + "' has the probability "
                        + Numbers.plain(future.probability()) + "; give it one above 0, or leave it out");
            }
            if (!future.balances().pool.equals(first.balances().pool)
                    || !future.balances().periods.equals(first.balances().periods)) {
                throw new IllegalArgumentException("scenario '" + future.name()
                        + "' has another pool or other periods than '" + first.name() + "'");
            }
        }
        List<Future> all = List.copyOf(futures);
        return all.size() == 1
                ? first.balances()
                : new Scenario(first.balances().pool, first.balances().periods, period -> mean(all, period), all);
    }

    private static long[] mean(List<Future> futures, int period) {
        long[] mean = futures.get(0).balances().balances(period);
        double[] above = new double[mean.length];
        for (Future future : futures) {
            long[] balances = future.balances().balances(period);
            Arrays.setAll(above, i -> above[i] + future.probability() * (double) (balances[i] - mean[i]));
        }
        double carried = 0;
        for (int i = 0; i < mean.length; i++) {
            long whole = Math.round(above[i] + carried);
            carried += above[i] - (double) whole;
            mean[i] += whole;
        }
        return mean;
    }

    /** Certain balances are one future without a name. */
    public List<Future> futures() {
        return futures.isEmpty() ? List.of(new Future("", 1, this)) : futures;
    }

    /** These balances, or the expected ones, as if they were certain. */
    public Scenario expected() {
        return of(pool, periods, balances);
    }

    /**
     * Every future up to a horizon.
     *
     * @throws IllegalArgumentException if that is below 1, or beyond the periods
     */
    public Scenario first(int count) {
        if (count < 1 || count > periods.size()) {
            throw new IllegalArgumentException("the horizon " + count + " is not between 1 and the "
                    + Phrases.count(periods.size(), "period") + " that there are");
        }
        return inEveryFuture(one -> of(pool, periods.subList(0, count), one.balances));
    }

    /** This scenario with the same change to each of its futures. */
    public Scenario inEveryFuture(UnaryOperator<Scenario> change) {
        return of(futures().stream()
                .map(future -> new Future(future.name(), future.probability(), change.apply(future.balances())))
                .toList());
    }

    /** The clients, the distances, and the debts before the first period. */
    public Pool pool() {
        return pool;
    }

    /** Their names, in the order of time. */
    public List<String> periods() {
        return periods;
    }

    /**
     * What is new in the period with this number, in the pool's order of clients.
     *
     * @throws IllegalArgumentException if there is not one balance for each client
     */
    public long[] balances(int period) {
        long[] given = balances.apply(Objects.checkIndex(period, periods.size()));
        if (given.length != pool.size()) {
            throw new IllegalArgumentException(given.length + " balances for " + pool.size() + " clients");
        }
        return given.clone();
    }
}
