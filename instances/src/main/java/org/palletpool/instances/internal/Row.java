package org.palletpool.instances.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Pool;

/**
 * One row of a table, as text, whichever format it comes from or goes to. A cell that does not hold what is asked of it
 * throws {@link IllegalArgumentException}, to which the row's source adds the file and the line.
 */
public final class Row {
    /** The distance of a lane on which nothing can be shipped. */
    static final String CLOSED = "closed";

    private static final List<String> CLOSED_SPELLINGS = List.of(CLOSED, "inf", "infinity", "null");

    private final Map<Column, @Nullable String> cells = new EnumMap<>(Column.class);

    public Row set(Column column, @Nullable String text) {
        cells.put(column, text);
        return this;
    }

    public Row set(Column column, long number) {
        return set(column, Long.toString(number));
    }

    /** An infinite number stands for a closed lane. */
    public Row set(Column column, double number) {
        return set(column, number == Pool.CLOSED ? CLOSED : Numerals.spell(number));
    }

    /** Null if the cell is absent or blank. */
    public @Nullable String textOrNull(Column column) {
        String text = cells.get(column);
        return text == null || text.isBlank() ? null : text;
    }

    public boolean has(Column column) {
        return textOrNull(column) != null;
    }

    public String text(Column column) {
        String text = textOrNull(column);
        if (text == null) {
            String orElse = column == Column.DISTANCE ? ", or write 'closed' if there is no route" : "";
            throw new IllegalArgumentException("'" + column + "' has no value; fill it in" + orElse);
        }
        return text;
    }

    public double number(Column column) {
        return Numerals.decimal(column, text(column));
    }

    public long wholePallets(Column column) {
        return Numerals.wholePallets(column, text(column));
    }

    public double fractionalPallets(Column column) {
        return Numerals.fractionalPallets(column, text(column));
    }

    /** A number, or {@link Pool#CLOSED}. */
    public double distance(Column column) {
        String text = text(column);
        boolean closed = Character.isLetter(text.charAt(0)) && CLOSED_SPELLINGS.contains(text.toLowerCase(Locale.ROOT));
        return closed ? Pool.CLOSED : number(column);
    }
}
