package org.palletpool.instances.internal.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
        /** Takes text and any kind of number. NaN leaves the cell empty, and infinity stands for a closed lane. */
        public static <T> Field<T> of(String heading, Kind kind, Function<T, @Nullable Object> value) {
            return new Field<>(heading, kind, row -> {
                Object cell = value.apply(row);
                if (cell instanceof Number number) {
                    return Double.isNaN(number.doubleValue()) ? null : number.doubleValue();
                }
                return cell;
            });
        }
    }

    public boolean isEmpty() {
        return rows.get().findAny().isEmpty();
    }

    public Optional<Field<T>> field(String heading) {
        return fields.stream().filter(field -> field.heading().equals(heading)).findFirst();
    }

    /** This sheet with one more field. */
    public Sheet<T> with(Field<T> field) {
        return new Sheet<>(
                name, rows, Stream.concat(fields.stream(), Stream.of(field)).toList());
    }

    public Sheet<T> without(String heading) {
        return new Sheet<>(
                name,
                rows,
                fields.stream()
                        .filter(field -> !field.heading().equals(heading))
                        .toList());
    }

    /** This sheet with one more field, if any row fills it. */
    public Sheet<T> withIfFilled(Field<T> field) {
        return rows.get().anyMatch(row -> field.cell().apply(row) != null) ? with(field) : this;
    }
}
