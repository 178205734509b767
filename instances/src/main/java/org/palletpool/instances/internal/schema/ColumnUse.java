package org.palletpool.instances.internal.schema;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Pool;

/**
 * The part that a {@link Column} plays in one table.
 *
 * @param cell the cell of a row, or null if the column is only read
 * @param condition whether a pool needs an optional column, or null if it does when any row fills it
 */
record ColumnUse(
        TableKind table,
        Role role,
        @Nullable Cell<Object> cell,
        @Nullable Predicate<Pool> condition) {
    enum Role {
        REQUIRED,
        OPTIONAL,
        /** Written for people, and passed over by the reader. */
        DERIVED
    }

    /** Gives text or a number. Null and NaN leave the cell empty. */
    interface Cell<T> {
        @Nullable
        Object of(Pool pool, T row);
    }

    static ColumnUse required(TableKind table) {
        return new ColumnUse(table, Role.REQUIRED, null, null);
    }

    static ColumnUse optional(TableKind table) {
        return new ColumnUse(table, Role.OPTIONAL, null, null);
    }

    static ColumnUse derived(TableKind table) {
        return new ColumnUse(table, Role.DERIVED, null, null);
    }

    <T> ColumnUse written(Class<T> rows, Function<T, @Nullable Object> value) {
        return written(rows, (pool, row) -> value.apply(row));
    }

    <T> ColumnUse written(Class<T> rows, Cell<T> value) {
        return new ColumnUse(table, role, (pool, row) -> value.of(pool, rows.cast(row)), condition);
    }

    ColumnUse onlyIf(Predicate<Pool> isNeeded) {
        return new ColumnUse(table, role, cell, isNeeded);
    }
}
