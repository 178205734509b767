package org.palletpool.instances.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.grid.Dialect;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;

/**
 * Reader of a JSON array of objects as the rows of a table. Fields have their columns' own names, in any letter case.
 */
public final class JsonRows {
    private final TableKind table;
    private final RowLayout layout;
    private final Map<String, Column> columns = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();

    public JsonRows(TableKind table, FileOrSheet place, ReadContext context) {
        this.table = table;
        Map<Column, Integer> positions = new EnumMap<>(Column.class);
        for (Column column : table.columns()) {
            columns.put(column.toString(), column);
            positions.put(column, positions.size());
        }
        Notation notation = new Notation(place, Dialect.PLAIN, context, () -> evidence(context.text(place.file())));
        layout = new RowLayout(place, positions, Map.of(), notation, context.errors());
        table.derived().forEach(remark -> layout.derived.put(remark, columns.size() + layout.derived.size()));
    }

    /** The cursor stands on the array. */
    public void read(JsonInput json, Consumer<Row> rows) {
        json.elements(() -> rows.accept(row(json)));
        HeadingRow.warnOfIgnored(table, List.copyOf(ignored), Set.of(), layout.errors);
    }

    private Row row(JsonInput json) {
        long line = json.line();
        String[] cells = new String[columns.size() + layout.derived.size()];
        Arrays.fill(cells, "");
        BitSet typed = new BitSet();
        json.fields(key -> {
            Column column = column(key);
            if (column == null) {
                Integer remark = layout.derived.get(key);
                if (remark != null && json.isScalar()) {
                    cells[remark] = json.scalar("");
                }
                ignore(key, json.line());
                return;
            }
            int position = layout.position(column);
            if (!cells[position].isEmpty()) {
                throw layout.errors.fatal(layout.place, json.line(), "'" + column + "' is given twice; remove one");
            }
            cells[position] = json.isNull() ? (column == Column.DISTANCE ? "closed" : "") : cell(json, column);
            // Whoever types 1.000 pallets may mean a thousand, whatever JSON says.
            boolean padded = column.kind() == Column.Kind.PALLETS && cells[position].endsWith("0");
            typed.set(position, json.isNumber() && !padded);
        });
        return new Row(layout, new Line(line, cells, typed));
    }

    /** Numbers and dates in quotes are spelled as freely as in a CSV file. */
    private NotationEvidence evidence(TextFile text) {
        NotationEvidence evidence = new NotationEvidence();
        try {
            JsonInput.read(
                    text,
                    new Errors(),
                    table.toString(),
                    json -> json.elements(() -> json.fields(key -> {
                        Column column = column(key);
                        if (column != null && !json.isNull()) {
                            evidence.add(column, cell(json, column), json.isNumber(), Dialect.PLAIN.dayZero());
                        }
                    })));
            return evidence;
        } catch (BadInputException malformed) {
            // The pass that reads the rows meets the same fault, and reports it with the others.
            return evidence;
        }
    }

    private @Nullable Column column(String key) {
        return columns.get(key.strip().toLowerCase(Locale.ROOT));
    }

    private static String cell(JsonInput json, Column column) {
        if (column == Column.RELAYS && json.isBoolean()) {
            return String.valueOf(json.bool());
        }
        return json.scalar(column.holdsNumbers() ? "a number" : "text in quotes");
    }

    private void ignore(String key, long line) {
        if (ignored.size() < InputLimits.COLUMNS && ignored.add(key)) {
            SignColumns.checkHeading(table, key, layout.place, line, layout.errors);
        }
    }
}
