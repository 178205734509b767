package org.palletpool.instances.internal.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table that is about to be written, whichever format it goes to. Its cells are made one at a time.
 *
 * @param <T> what a row describes
 */
public record Sheet<T>(String name, Supplier<Stream<T>> rows, List<Field<T>> fields) {
    /** The distance of a lane on which nothing can be shipped. */
    static final String CLOSED = "closed";

    /** What a column holds, which decides how a workbook shows it. */
    public enum Kind {
        TEXT,
        PALLETS,
        /** Distances, costs and prices. */
        MEASURE,
        /** Coordinates, ages and weights. */
        PARAMETER,
        /** Sentences and numbers, one under the other. */
        MIXED
    }

    /** A column. Its cell is a {@link String}, a {@link Double}, or null if it is empty. */
    public record Field<T>(String heading, Kind kind, Function<T, @Nullable Object> cell) {
        public static <T> Field<T> text(String heading, Function<T, @Nullable String> cell) {
            return new Field<>(heading, Kind.TEXT, cell::apply);
        }

        /** NaN leaves the cell empty, and infinity stands for a closed lane. */
        public static <T> Field<T> number(String heading, Kind kind, ToDoubleFunction<T> cell) {
            return new Field<>(heading, kind, row -> {
                double number = cell.applyAsDouble(row);
                return Double.isNaN(number) ? null : number;
            });
        }
    }

    public boolean isEmpty() {
        return rows.get().findAny().isEmpty();
    }

    private boolean fills(Field<T> field) {
        return rows.get().anyMatch(row -> field.cell().apply(row) != null);
    }

    /** This sheet with further fields. */
    public Sheet<T> with(List<Field<T>> more) {
        return new Sheet<>(
                name, rows, Stream.concat(fields.stream(), more.stream()).toList());
    }

    /** This sheet with those of the fields that any row fills. */
    public Sheet<T> withAnyFilled(List<Field<T>> optional) {
        return with(optional.stream().filter(this::fills).toList());
    }
}
