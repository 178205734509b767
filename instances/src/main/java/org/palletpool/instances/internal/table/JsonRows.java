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
import org.palletpool.instances.InputException;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.JsonInput;
import org.palletpool.instances.internal.Limits;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.TextFile;
import org.palletpool.instances.internal.grid.Dialect;
import org.palletpool.instances.internal.grid.Line;

/** Reads a JSON array of objects as the rows of a table. Fields have their columns' own names, in any letter case. */
public final class JsonRows {
    private final Table table;
    private final Layout layout;
    private final Map<String, Column> columns = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();

    public JsonRows(Table table, Place place, Reading reading) {
        this.table = table;
        Map<Column, Integer> positions = new EnumMap<>(Column.class);
        for (Column column : table.columns()) {
            columns.put(column.toString(), column);
            positions.put(column, positions.size());
        }
        Notation notation = new Notation(place, Dialect.PLAIN, reading, () -> survey(reading.text(place.file())));
        layout = new Layout(place, positions, Map.of(), notation, reading.errors());
        table.commentary().forEach(remark -> layout.commentary.put(remark, columns.size() + layout.commentary.size()));
    }

    /** The cursor stands on the array. */
    public void read(JsonInput json, Consumer<Row> rows) {
        json.elements(() -> rows.accept(row(json)));
        Heading.warnOfIgnored(table, List.copyOf(ignored), Set.of(), layout.errors);
    }

    private Row row(JsonInput json) {
        long line = json.line();
        String[] cells = new String[columns.size() + layout.commentary.size()];
        Arrays.fill(cells, "");
        BitSet typed = new BitSet();
        json.fields(key -> {
            Column column = column(key);
            if (column == null) {
                Integer remark = layout.commentary.get(key);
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
    private Survey survey(TextFile text) {
        Survey survey = new Survey();
        try {
            JsonInput.read(
                    text,
                    new Errors(),
                    table.toString(),
                    json -> json.elements(() -> json.fields(key -> {
                        Column column = column(key);
                        if (column != null && !json.isNull()) {
                            survey.add(column, cell(json, column), json.isNumber(), Dialect.PLAIN.dayZero());
                        }
                    })));
            return survey;
        } catch (InputException malformed) {
            // The pass that reads the rows meets the same fault, and reports it with the others.
            return survey;
        }
    }

    private @Nullable Column column(String key) {
        return columns.get(key.strip().toLowerCase(Locale.ROOT));
    }

    private static String cell(JsonInput json, Column column) {
        return json.scalar(column.holdsNumbers() ? "a number" : "text in quotes");
    }

    private void ignore(String key, long line) {
        if (ignored.size() < Limits.COLUMNS && ignored.add(key)) {
            SignColumns.checkHeading(table, key, layout.place, line, layout.errors);
        }
    }
}
