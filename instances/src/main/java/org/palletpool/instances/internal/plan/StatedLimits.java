package org.palletpool.instances.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.palletpool.instances.internal.content.LimitSheets;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.BindingLimit;
import org.palletpool.model.verify.Violation;

/** The table of binding limits in a plan's workbook or folder. It is kept until there is a verdict to hold it against. */
public final class StatedLimits {
    private final Sheet<BindingLimit> layout;

    /** How many of the first columns tell the rows apart. */
    private final int keys;

    private final List<List<StatedCell>> rows = new ArrayList<>();

    /** A table that is missing lists none. */
    StatedLimits(Optional<WrittenTable> written, Pool pool) {
        layout = LimitSheets.binding(List.of(), pool);
        keys = pool.hasTypes() ? 4 : 3;
        written.ifPresent(table -> table.read(entry -> rows.add(layout.fields().stream()
                .map(field -> entry.cell(field.heading()))
                .toList())));
    }

    public List<Violation> differencesFrom(List<BindingLimit> binding) {
        Map<List<String>, BindingLimit> expected = new LinkedHashMap<>();
        binding.forEach(limit -> expected.put(key(limit), limit));
        List<Violation> violations = new ArrayList<>();
        for (List<StatedCell> row : rows) {
            List<String> key = row.stream()
                    .limit(keys)
                    .map(cell -> Spelling.composed(cell.text()))
                    .toList();
            BindingLimit limit = expected.remove(key);
            if (limit == null) {
                violations.add(new Violation(name(key), 1, "the row does not follow from the plan"));
                continue;
            }
            for (int k = keys; k < row.size(); k++) {
                Sheet.Field<BindingLimit> field = layout.fields().get(k);
                Object value = field.cell().apply(limit);
                if (!row.get(k).holds(value, field.kind())) {
                    violations.add(row.get(k).differsFrom(value, name(key) + "." + field.heading()));
                }
            }
        }
        expected.keySet().forEach(key -> violations.add(new Violation(name(key), 1, "the row is missing")));
        return violations;
    }

    private List<String> key(BindingLimit limit) {
        return layout.fields().stream()
                .limit(keys)
                .map(field -> Spelling.composed(Objects.toString(field.cell().apply(limit), "")))
                .toList();
    }

    private String name(List<String> key) {
        return layout.name() + "[" + String.join(",", key).replaceFirst(",$", "") + "]";
    }
}
