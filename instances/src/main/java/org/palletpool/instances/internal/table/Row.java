package org.palletpool.instances.internal.table;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.text.DateText;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;

/**
 * One row of a table, whichever format it comes from. A cell that does not hold what is asked of it throws {@link
 * IllegalArgumentException}, to which the row's source adds the file and the line.
 */
public final class Row {
    private final RowLayout layout;
    private final Line line;

    Row(RowLayout layout, Line line) {
        this.layout = layout;
        this.line = line;
    }

    public long line() {
        return line.number();
    }

    /** Reports the first row of a table for which this kind of thing was done, and counts the others. */
    public void warn(String kind, Supplier<String> remark) {
        layout.errors.warn(layout.place, line.number(), kind, remark);
    }

    /** The column's heading as the file has it. */
    public String heading(Column column) {
        return layout.headings.getOrDefault(column, column.toString());
    }

    /** Whether an option has named the column. */
    public boolean isNamed(Column column) {
        return layout.named.contains(column);
    }

    public boolean hasColumnsPerType() {
        return !layout.ofTypes.isEmpty();
    }

    /** A row with the amounts of each type, if they have columns of their own. Otherwise just this row. */
    public List<Row> byType() {
        return hasColumnsPerType()
                ? layout.ofTypes.stream().map(part -> new Row(part, line)).toList()
                : List.of(this);
    }

    /** Whether it is one of several from {@link #byType}. */
    public boolean isPart() {
        return layout.type != null;
    }

    /** The type of its pallets. A load carrier and a grade make one together. */
    public String type() {
        if (layout.type != null) {
            return layout.type;
        }
        if (layout.position(Column.TYPE) == Integer.MAX_VALUE) {
            if (layout.position(Column.GRADE) == Integer.MAX_VALUE) {
                throw layout.errors.fatal(
                        layout.place,
                        line(),
                        "the balances have types, but there is no column 'type' for " + line
                                + "; add one, or name yours with --column type=HEADING");
            }
            return type(Column.GRADE);
        }
        String type = type(Column.TYPE);
        return has(Column.GRADE) ? type + " " + type(Column.GRADE) : type;
    }

    /** The name of a type in a cell. A space that does not break looks like any other. */
    public String type(Column column) {
        return Spelling.trim(text(column)).replace('\u00A0', ' ');
    }

    public boolean has(Column column) {
        return line.isFilled(layout.position(column));
    }

    /** With its accents composed. Null if the cell is absent or blank, or with a warning if it is of the error type. */
    public @Nullable String textOrNull(Column column) {
        if (!has(column)) {
            return null;
        }
        String text = Spelling.composed(line.text(layout.position(column)));
        if (line.isError(layout.position(column))) {
            warn("error", () -> column + " is the error " + Spelling.quote(text) + ", and was taken as empty");
            return null;
        }
        return text;
    }

    public String text(Column column) {
        String text = peekText(column);
        if (CellWords.looksLikeAnError(text)) {
            warn("like an error", () -> column + " " + Spelling.quote(text) + " looks like a formula's error");
        }
        return text;
    }

    /** Like {@link #text}, with no warning. */
    String peekText(Column column) {
        return Spelling.composed(CellWords.text(column, line, filled(column)));
    }

    /** Lengths are in km if the column names another unit. */
    public double number(Column column) {
        return layout.notation.number(column, layout.unit(column), line, filled(column));
    }

    /** Whether the column names a unit of time, so that its {@link #number} is in days. */
    public boolean isInDays(Column column) {
        ColumnUnit unit = layout.unit(column);
        return unit != null && unit.needsConversion();
    }

    public long wholePallets(Column column) {
        requireOwnCell(column);
        return layout.notation.wholePallets(column, line, filled(column));
    }

    public double fractionalPallets(Column column) {
        requireOwnCell(column);
        return layout.notation.fractionalPallets(column, line, filled(column));
    }

    private void requireOwnCell(Column column) {
        if (line.isMerged(layout.position(column)) && column != Column.CAPACITY) {
            throw new IllegalArgumentException(column + " " + Spelling.quote(line.cell(layout.position(column)))
                    + " is merged over several rows, and may hold for each or for all together; give each row its own");
        }
    }

    /** A number, or {@link Pool#CLOSED}. */
    public double distance(Column column) {
        return CellWords.meansClosed(line.cell(filled(column))) ? Pool.CLOSED : number(column);
    }

    /** Whole pallets, or infinity if the cell is absent, blank or says so. */
    public double limit(Column column) {
        String cell = has(column) ? line.cell(layout.position(column)) : null;
        if (cell == null || CellWords.meansUnlimited(cell)) {
            return Double.POSITIVE_INFINITY;
        }
        if (CellWords.isAccountingZero(cell)) {
            throw new IllegalArgumentException(column + " " + Spelling.quote(cell)
                    + " may mean no limit or no pallets; leave the cell empty for no limit, or write 0");
        }
        return (double) wholePallets(column);
    }

    /** The cell under a heading that a written plan has only for people to read. It is empty if there is none. */
    public StatedCell derived(String heading) {
        return new StatedCell(line.cell(layout.derived.getOrDefault(heading, Integer.MAX_VALUE)));
    }

    /** Whether the cell is a date in any order of day and month. */
    public boolean looksLikeADate(Column column) {
        DateText date = DateText.of(line.cell(filled(column)), LocalDate.EPOCH);
        return date.dayFirst() != null || date.monthFirst() != null;
    }

    public LocalDate date(Column column) {
        return layout.notation.date(column, line, filled(column));
    }

    /** A cell's number as far as sums need it: 0 if it has none, and with no warning. */
    double peek(Column column) {
        return layout.notation.peek(column, layout.unit(column), line, layout.position(column));
    }

    private int filled(Column column) {
        if (!has(column)) {
            String orElse = column == Column.DISTANCE ? ", or write 'closed' if there is no route" : "";
            throw new IllegalArgumentException("'" + column + "' has no value; fill it in" + orElse);
        }
        return layout.position(column);
    }
}
