package org.palletpool.instances.internal.schema;

/** A row of the periods table. */
public record PeriodBalance(String period, String id, long balance) {
    Object periodCell() {
        return period.matches("0|[1-9]\\d{0,8}") ? Double.valueOf(period) : period;
    }
}
