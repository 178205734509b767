package org.palletpool.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;

/** The layout of a table's rows: where each column is, its unit, and how numbers and dates are written. */
@SuppressWarnings("EnumOrdinal") // only indexes its own arrays
final class RowLayout {
    final FileOrSheet place;
    final Notation notation;
    final Errors errors;
    /** By the columns' ordinals, since every cell is looked up here. */
    private final int[] positions = new int[Column.values().length];

    private final @Nullable ColumnUnit[] units = new ColumnUnit[positions.length];

    /** Where the table's derived columns are, by their own headings. */
    final Map<String, Integer> derived = new HashMap<>();

    /** The headings as the file has them, and the columns that the user has named. */
    final Map<Column, String> headings = new EnumMap<>(Column.class);

    final Set<Column> named = EnumSet.noneOf(Column.class);

    /** Where the table has columns for each type, a layout with those of each. */
    final List<RowLayout> ofTypes = new ArrayList<>();

    /** The type of such a layout. */
    @Nullable
    String type;

    RowLayout(
            FileOrSheet place,
            Map<Column, Integer> positions,
            Map<Column, ColumnUnit> units,
            Notation notation,
            Errors errors) {
        this.place = place;

        this.notation = notation;
        this.errors = errors;
        Arrays.fill(this.positions, Integer.MAX_VALUE);
        positions.forEach((column, position) -> this.positions[column.ordinal()] = position);
        units.forEach((column, unit) -> {
            this.units[column.ordinal()] = unit;
            unit.report(column, place, errors);
        });
    }

    void addType(String name, Map<Column, Integer> amounts) {
        RowLayout part = new RowLayout(place, amounts, Map.of(), notation, errors);
        part.type = name;
        ofTypes.add(part);
    }

    /** That of a column that the table lacks lies beyond the end of every line. */
    int position(Column column) {
        return positions[column.ordinal()];
    }

    @Nullable
    ColumnUnit unit(Column column) {
        return units[column.ordinal()];
    }
}
