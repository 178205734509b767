package org.palletpool.model.pool;

import java.util.Optional;
import java.util.OptionalLong;
import org.palletpool.model.internal.Numbers;

/**
 * A way to turn a pallet of one type into one of another: a repair, or a better grade that serves for a worse.
 *
 * @param cost for each pallet, in units of distance
 * @param client the one that can do it, or empty if every client can
 * @param capacity the most pallets for each client and period
 */
public record Conversion(String fromType, String toType, double cost, Optional<String> client, OptionalLong capacity) {
    public Conversion {
        if (fromType.equals(toType)) {
            throw new IllegalArgumentException("type '" + fromType + "' cannot be converted into itself");
        }
        cost = Numbers.requireNonNegative("cost", cost);
        capacity.ifPresent(pallets -> Numbers.requireNonNegative("capacity", (double) pallets));
    }

    /** One that every client can do, without a limit. */
    public static Conversion of(String fromType, String toType, double cost) {
        return new Conversion(fromType, toType, cost, Optional.empty(), OptionalLong.empty());
    }

    /** This conversion at one client alone. */
    public Conversion at(String id) {
        return new Conversion(fromType, toType, cost, Optional.of(id), capacity);
    }

    public Conversion withCapacity(long pallets) {
        return new Conversion(fromType, toType, cost, client, OptionalLong.of(pallets));
    }
}
