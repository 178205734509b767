package org.palletpool.instances.internal.pool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;

/** Reader of the contracts table. It keeps their lines, since only the finished pool knows what each lane allows. */
final class ContractRows {
    private record Listed(Contract contract, FileOrSheet place, long line) {}

    private final PartialPool partial;
    private final Errors errors;
    private final Map<List<String>, Listed> byLane = new LinkedHashMap<>();

    ContractRows(PartialPool partial, Errors errors) {
        this.partial = partial;
        this.errors = errors;
    }

    void read(RowSource source) {
        FileOrSheet place = source.place();
        source.read(row -> add(row, place));
    }

    private void add(Row row, FileOrSheet place) {
        String from = partial.index().id(partial.index().in(row, Column.FROM));
        String to = partial.index().id(partial.index().in(row, Column.TO));
        double atMost = row.limit(Column.AT_MOST);
        Contract contract = new Contract(
                from,
                to,
                row.has(Column.AT_LEAST) ? row.wholePallets(Column.AT_LEAST) : 0,
                Double.isFinite(atMost) ? OptionalLong.of((long) atMost) : OptionalLong.empty(),
                row.has(Column.SURCHARGE) ? row.number(Column.SURCHARGE) : 0);
        Listed earlier = byLane.putIfAbsent(List.of(from, to), new Listed(contract, place, row.line()));
        if (earlier != null) {
            throw new IllegalArgumentException("the lane from " + Spelling.quote(from) + " to " + Spelling.quote(to)
                    + " already has a contract, in " + (place.sheet() == null ? "line " : "row ") + earlier.line()
                    + "; merge the two");
        }
    }

    Pool addTo(Pool pool) {
        if (byLane.isEmpty()) {
            return pool;
        }
        for (Listed listed : byLane.values()) {
            errors.attempt(listed.place(), listed.line(), () -> pool.requirePossible(listed.contract()));
        }
        errors.throwIfAny();
        return pool.withContracts(byLane.values().stream().map(Listed::contract).toList());
    }
}
