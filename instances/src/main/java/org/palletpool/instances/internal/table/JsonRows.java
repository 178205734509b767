package org.palletpool.instances.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
import org.palletpool.instances.internal.qualifier.RowSelector;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;

/**
 * Reader of a JSON array of objects as the rows of a table. Fields have their columns' own names, in any letter case.
 */
public final class JsonRows {
    private final TableKind table;
    private final RowLayout layout;
    private final Map<String, Column> columns = new HashMap<>();
    private final Selection selection;
    private final RowSelector selector;

    /** The positions of the fields that are no column, after those of the columns and the derived fields. */
    private final Map<String, Integer> unclaimed = new LinkedHashMap<>();

    public JsonRows(TableKind table, FileOrSheet place, ReadContext context) {
        this.table = table;
        selection = context.conventions().selection();
        selector = context.selector(table, place);
        Map<Column, Integer> positions = new EnumMap<>(Column.class);
        for (Column column : context.conventions().columns(table)) {
            columns.put(column.toString(), column);
            positions.put(column, positions.size());
        }
        Notation notation = new Notation(place, Dialect.PLAIN, context, () -> evidence(context.text(place.file())));
        layout = new RowLayout(place, positions, Map.of(), notation, context.errors());
        table.derived().forEach(remark -> layout.derived.put(remark, columns.size() + layout.derived.size()));
        // A condition also holds for the rows that lack its field, so the fields have to be known beforehand.
        Set<String> fields = selection.conditions().isEmpty() ? Set.of() : fields(context.text(place.file()));
        positions.forEach((column, position) -> {
            boolean isPresent = fields.isEmpty() || fields.stream().anyMatch(key -> column(key) == column);
            selector.addClaimed(isPresent ? column.toString() : "", position, column);
        });
        fields.stream().filter(key -> column(key) == null).forEach(key -> position(key, 1));
    }

    private Set<String> fields(TextFile text) {
        Set<String> fields = new LinkedHashSet<>();
        try {
            JsonInput.read(
                    text,
                    new Errors(),
                    table.toString(),
                    json -> json.elements(() -> json.fields(key -> {
                        if (fields.size() < InputLimits.COLUMNS) {
                            fields.add(key);
                        }
                    })));
            return fields;
        } catch (BadInputException reportedWithTheRows) {
            return fields;
        }
    }

    /** The cursor stands on the array. */
    public void read(JsonInput json, Consumer<Row> rows) {
        json.elements(() -> {
            Line line = line(json);
            if (selector.keeps(line)) {
                rows.accept(new Row(layout, line));
            }
        });
        selector.finish();
        List<String> ignored = unclaimed.keySet().stream()
                .filter(key -> !selection.settles(table, key))
                .toList();
        HeadingRow.warnOfIgnored(table, ignored, Set.of(), layout.errors);
    }

    private Line line(JsonInput json) {
        long line = json.line();
        String[] cells = new String[columns.size() + layout.derived.size()];
        Arrays.fill(cells, "");
        BitSet typed = new BitSet();
        Map<Integer, String> others = new HashMap<>();
        json.fields(key -> {
            Column column = column(key);
            if (column == null) {
                Integer remark = layout.derived.get(key);
                if (remark != null && json.isScalar()) {
                    cells[remark] = json.scalar("");
                }
                int position = position(key, json.line());
                // A number under a derived name is the product's own.
                if (position >= 0 && (json.isBoolean() || (json.isScalar() && !(remark != null && json.isNumber())))) {
                    others.put(position, json.isBoolean() ? String.valueOf(json.bool()) : json.scalar(""));
                }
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
        if (others.isEmpty()) {
            return new Line(line, cells, typed);
        }
        String[] all = new String[cells.length + unclaimed.size()];
        Arrays.setAll(all, k -> k < cells.length ? cells[k] : others.getOrDefault(k, ""));
        return new Line(line, all, typed);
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
        boolean isIgnored = !selection.ignored().isEmpty() && selection.ignores(table, key);
        return isIgnored ? null : columns.get(key.strip().toLowerCase(Locale.ROOT));
    }

    private static String cell(JsonInput json, Column column) {
        if ((column == Column.RELAYS || column == Column.EXCHANGED) && json.isBoolean()) {
            return String.valueOf(json.bool());
        }
        return json.scalar(column.holdsNumbers() ? "a number" : "text in quotes");
    }

    /** That of a field that is no column, or -1 if there are too many. */
    private int position(String key, long line) {
        if (unclaimed.size() < InputLimits.COLUMNS && !unclaimed.containsKey(key)) {
            int position = columns.size() + layout.derived.size() + unclaimed.size();
            unclaimed.put(key, position);
            selector.addUnclaimed(key, position);
            if (!selection.settles(table, key)) {
                SignColumns.checkHeading(table, key, layout.place, line, layout.errors);
            }
        }
        return unclaimed.getOrDefault(key, -1);
    }
}
