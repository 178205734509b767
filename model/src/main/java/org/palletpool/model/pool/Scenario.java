package org.palletpool.model.pool;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A pool, and the pallets that its clients gain or need in each of several periods. These balances stand in place of
 * the pool's own. A scenario is immutable.
 */
public final class Scenario {
    private final Pool pool;
    private final List<String> periods;
    private final IntFunction<long[]> balances;

    private Scenario(Pool pool, List<String> periods, IntFunction<long[]> balances) {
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
        return new Scenario(pool, periods, balances);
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
