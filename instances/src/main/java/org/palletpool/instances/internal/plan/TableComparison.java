package org.palletpool.instances.internal.plan;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.verify.Violation;

/** A written table held against the one that follows from the plan. Rows may have been sorted, and columns added. */
final class TableComparison<T> {
    /** The columns that tell rows apart. */
    private static final Set<String> KEYS =
            Set.of("id", "debtor", "creditor", "from", "to", "client", "type", "from_type", "to_type");

    private final Sheet<T> expected;
    private final List<Sheet.Field<T>> keys;
    private final List<Sheet.Field<T>> compared;
    private final Iterator<T> unread;

    /** The expected rows that were passed over. A table in its written order leaves none here. */
    private final Map<List<String>, T> waiting = new LinkedHashMap<>();

    private final List<Violation> violations;

    private TableComparison(Sheet<T> expected, Predicate<String> isCompared, List<Violation> violations) {
        this.expected = expected;
        this.keys = expected.fields().stream()
                .filter(field -> KEYS.contains(field.heading()))
                .toList();
        this.compared = expected.fields().stream()
                .filter(field -> !KEYS.contains(field.heading()) && isCompared.test(field.heading()))
                .toList();
        this.unread = expected.rows().get().iterator();
        this.violations = violations;
    }

    static <T> void compare(
            Sheet<T> expected,
            Optional<WrittenTable> written,
            Predicate<String> isCompared,
            List<Violation> violations) {
        if (written.isPresent()) {
            new TableComparison<>(expected, isCompared, violations).compareWith(written.get());
        } else if (!expected.isEmpty()) {
            violations.add(new Violation(expected.name(), 1, "the table is missing"));
        }
    }

    private void compareWith(WrittenTable written) {
        written.read(this::compare);
        unread.forEachRemaining(row -> waiting.put(key(row), row));
        waiting.keySet().forEach(key -> violations.add(new Violation(name(key), 1, "the row is missing")));
    }

    private void compare(WrittenTable.Entry entry) {
        List<String> key = keys.stream()
                .map(field -> Spelling.composed(entry.cell(field.heading()).text()))
                .toList();
        T row = take(key);
        if (row == null) {
            violations.add(new Violation(name(key), 1, "the row does not follow from the plan"));
            return;
        }
        for (Sheet.Field<T> field : compared) {
            StatedCell cell = entry.cell(field.heading());
            Object value = field.cell().apply(row);
            if (!cell.holds(value, field.kind())) {
                violations.add(cell.differsFrom(value, name(key) + "." + field.heading()));
            }
        }
    }

    private @Nullable T take(List<String> wanted) {
        while (!waiting.containsKey(wanted) && unread.hasNext()) {
            T row = unread.next();
            waiting.put(key(row), row);
        }
        return waiting.remove(wanted);
    }

    private List<String> key(T row) {
        return keys.stream()
                .map(field -> Spelling.composed(Objects.toString(field.cell().apply(row), "")))
                .toList();
    }

    private String name(List<String> key) {
        return expected.name() + "[" + String.join(",", key) + "]";
    }
}
