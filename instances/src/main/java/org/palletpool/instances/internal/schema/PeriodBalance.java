package org.palletpool.instances.internal.schema;

import org.jspecify.annotations.Nullable;

/** A row of the periods table. One that is certain has no scenario and no probability. */
public record PeriodBalance(
        String period,
        String id,
        long balance,
        @Nullable String scenario,
        @Nullable Double probability) {
    Object periodCell() {
        return period.matches("0|[1-9]\\d{0,8}") ? Double.valueOf(period) : period;
    }
}
