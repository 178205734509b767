package org.palletpool.instances.internal.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.bulk.BulkList;
import org.palletpool.instances.internal.bulk.CsvBody;
import org.palletpool.instances.internal.grid.Grid;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.qualifier.RowSelector;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;

/** A table with a row for each item. Hands over the rows, and skips the lines that are there for people. */
final class ListTable {
    private final TableKind table;
    private final Grid grid;
    private final Line heading;
    private final Errors errors;
    private final Map<Column, Integer> positions;
    private final RowLayout layout;
    private final TotalRows totals;
    private final SignColumns signs;
    private final RowSelector selector;
    private final char separator;
    private final long lastHeadingLine;
    private final int[] unheaded;

    /** The number of cells in the first row. */
    private int width;

    ListTable(TableKind table, GridRowSource.TableStart top, ReadContext context) {
        this.table = table;
        grid = top.grid();
        separator = grid.dialect().separator();
        heading = top.heading();
        errors = context.errors();
        HeadingRow headings = new HeadingRow(table, heading, context.conventions());
        positions = headings.adopt(grid.place(), context);
        Map<String, Map<Column, Integer>> ofTypes = headings.adoptTypes(grid.place(), errors);
        Optional<Line> unitsLine = Optional.ofNullable(top.next()).filter(this::holdsUnits);
        unitsLine.ifPresent(line -> skip(line, "units"));
        lastHeadingLine = unitsLine.orElse(heading).number();
        Map<Integer, Column> columns = new HashMap<>();
        positions.forEach((column, position) -> columns.put(position, column));
        ofTypes.values().forEach(amounts -> amounts.forEach((column, position) -> columns.put(position, column)));
        Set<Integer> settled = new HashSet<>(columns.keySet());
        IntStream.range(0, heading.size())
                .filter(k -> context.conventions().selection().settles(table, heading.cell(k)))
                .forEach(settled::add);
        signs = new SignColumns(table, heading, settled, grid.place(), errors);
        Notation notation = new Notation(
                grid.place(), grid.dialect(), context, () -> NotationEvidence.of(grid, heading, columns::get));
        layout = new RowLayout(grid.place(), positions, units(top, unitsLine), notation, errors);
        for (String remark : table.derived()) {
            IntStream.range(0, heading.size())
                    .filter(position -> Spelling.key(heading.cell(position)).equals(Spelling.key(remark)))
                    .forEach(position -> layout.derived.put(remark, position));
        }
        positions.forEach((column, position) -> {
            layout.headings.put(column, heading.cell(position));
            context.conventions().heading(table, column).ifPresent(given -> layout.named.add(column));
        });
        ofTypes.forEach((type, amounts) -> layout.addType(type, amounts));
        selector = selector(columns, context);
        totals = new TotalRows(positions.keySet(), errors);
        unheaded = IntStream.range(0, heading.size())
                .filter(k -> !heading.isFilled(k))
                .toArray();
    }

    private RowSelector selector(Map<Integer, Column> columns, ReadContext context) {
        RowSelector rows = context.selector(table, grid.place());
        // Without its companions, a heading such as "cancelled" is the user's own.
        boolean isWritten = layout.derived.size() > 1;
        for (int k = 0; k < heading.size(); k++) {
            Column column = columns.get(k);
            // A "Typ" that is only guessed to be the class may as well tell needs from surpluses.
            boolean isGuess =
                    column == Column.CLASS && column.isGuess(heading.cell(k)) && !layout.named.contains(column);
            if (column != null && !isGuess) {
                rows.addClaimed(heading.cell(k), k, column);
            } else if (isWritten && layout.derived.containsValue(k)) {
                rows.addFilter(heading.cell(k), k);
            } else {
                rows.addUnclaimed(heading.cell(k), k);
            }
        }
        return rows;
    }

    /** Such a line has no digits, and names no client. */
    private boolean holdsUnits(Line line) {
        boolean unnamed = positions.entrySet().stream()
                .filter(entry -> entry.getKey().kind() == Column.Kind.CLIENT)
                .filter(entry -> !line.isMerged(entry.getValue()))
                .map(entry -> line.cell(entry.getValue()))
                .allMatch(cell -> cell.isBlank() || CellWords.isDash(cell));
        return unnamed && !line.hasDigits();
    }

    private Map<Column, ColumnUnit> units(GridRowSource.TableStart top, Optional<Line> unitsLine) {
        Map<Column, ColumnUnit> units = new EnumMap<>(Column.class);
        positions.forEach((column, position) -> ColumnUnit.within(heading, position, column, grid.place(), errors)
                .or(() -> unitsLine.flatMap(line -> ColumnUnit.within(line, position, column, grid.place(), errors)))
                .or(() -> column == Column.DISTANCE ? ColumnUnit.announced(top.titles(), column) : Optional.empty())
                .ifPresent(unit -> units.put(column, unit)));
        return units;
    }

    void read(Consumer<Row> rows) {
        grid.scan(line -> {
            if (line.number() > table.mostRows()) {
                throw errors.fatal(grid.place(), "has " + InputLimits.exceeded(table.mostRows(), "rows"));
            }
            if (line.number() > lastHeadingLine) {
                try {
                    read(line, rows);
                } catch (IllegalArgumentException refusal) {
                    errors.add(grid.place(), line.number(), String.valueOf(refusal.getMessage()));
                }
            }
            return true;
        });
        signs.checkCells();
        selector.finish();
    }

    /** Reads a long CSV file that needs no message. If it returns nothing, it has done nothing, and {@link #read} is the way. */
    Optional<BulkList> readDistancesInBulk(ClientIndex clients) {
        if (positions.containsKey(Column.CAPACITY)
                || lastHeadingLine > heading.number()
                || unheaded.length > 0
                || !selector.passesOverNumbers()) {
            return Optional.empty();
        }
        int distance = layout.position(Column.DISTANCE);
        ColumnUnit unit = layout.unit(Column.DISTANCE);
        BulkList.Layout columns = new BulkList.Layout(
                heading.size(),
                layout.position(Column.FROM),
                layout.position(Column.TO),
                distance,
                ColumnUnit.ofLengths(unit),
                clients.size(),
                id -> id.isBlank() || id.startsWith("#") ? -1 : clients.findExactly(Spelling.composed(id)));
        return CsvBody.of(grid, heading, CellWords::meansClosed)
                .flatMap(body -> BulkList.read(body, columns))
                .filter(list -> !list.marks().mayBeDoubtful()
                        || NotationEvidence.beginsWithClear(
                                list.marks().mark(), grid, heading, k -> k == distance ? Column.DISTANCE : null)
                        || layout.notation.isSureOf(list.marks().mark(), Column.DISTANCE, unit));
    }

    private void read(Line line, Consumer<Row> rows) {
        Row row = new Row(layout, line);
        if (RemarkRows.isOne(line)) {
            skip(line, "a remark");
        } else if (repeatsHeading(line)) {
            skip(line, "the headings again");
        } else if (totals.areIn(row, line)) {
            skip(line, "a row of totals");
        } else {
            checkWidth(line, row);
            if (selector.keeps(line)) {
                signs.add(line);
                rows.accept(row);
                totals.add(row);
            } else {
                totals.addLeftOut(row);
            }
        }
    }

    private boolean repeatsHeading(Line line) {
        int first = heading.firstFilled();
        return line.cell(first).equals(heading.cell(first))
                && line.filledCells().equals(heading.filledCells());
    }

    private void skip(Line line, String what) {
        errors.warn(grid.place(), line.number(), what, () -> line + " was skipped as " + what);
    }

    /** In a text file, a separator too many moves every later cell into the wrong column. */
    private void checkWidth(Line line, Row row) {

        width = width == 0 ? line.size() : width;
        boolean overflows = line.size() > heading.size() && isFilledFrom(heading.size(), line);
        boolean uneven = line.size() != width && Math.max(line.size(), width) > heading.size();
        if ((overflows && separator != 0) || (uneven && separator == ',')) {
            throw new IllegalArgumentException(line + " has " + Phrases.count(line.size(), "cell") + ", but "
                    + (line.size() > heading.size()
                            ? "there are " + heading.size() + " columns"
                            : "the first row has " + width)
                    + "; put quotes round a number or text that holds a '" + separator + "'");
        }
        if (overflows || isAnyFilled(unheaded, line)) {
            row.warn("unheaded", () -> "a cell without a heading was ignored");
        }
        if (separator != 0 && line.size() < heading.size() && isFilledFrom(line.size(), heading)) {
            row.warn("short", () -> "the row has fewer cells than there are headings, so its last ones count as empty");
        }
    }

    private static boolean isFilledFrom(int position, Line line) {
        return IntStream.range(position, line.size()).anyMatch(line::isFilled);
    }

    private static boolean isAnyFilled(int[] positions, Line line) {
        for (int position : positions) {
            if (line.isFilled(position)) {
                return true;
            }
        }
        return false;
    }
}
