package org.palletpool.instances.internal.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;

/** The layout of a table's rows: where each column is, its unit, and how numbers and dates are written. */
final class RowLayout {
    final FileOrSheet place;
    final Notation notation;
    final Errors errors;
    private final Map<Column, Integer> positions;
    private final Map<Column, ColumnUnit> units;

    /** Where the table's derived columns are, by their own headings. */
    final Map<String, Integer> derived = new HashMap<>();

    /** The headings as the file has them, and the columns that the user has named. */
    final Map<Column, String> headings = new EnumMap<>(Column.class);

    final Set<Column> named = EnumSet.noneOf(Column.class);

    RowLayout(
            FileOrSheet place,
            Map<Column, Integer> positions,
            Map<Column, ColumnUnit> units,
            Notation notation,
            Errors errors) {
        this.place = place;
        this.units = units;
        this.notation = notation;
        this.errors = errors;
        this.positions = positions;
        units.forEach((column, unit) -> unit.report(column, place, errors));
    }

    /** That of a column that the table lacks lies beyond the end of every line. */
    int position(Column column) {
        Integer position = positions.get(column);
        return position == null ? Integer.MAX_VALUE : position;
    }

    @Nullable
    ColumnUnit unit(Column column) {
        return units.get(column);
    }
}
