package org.palletpool.instances.internal.pool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.PalletTypes;

/** Reader of the conversions table. */
final class ConversionRows {
    private final ClientIndex accounts;
    private final boolean choosesTypes;
    private final Map<Conversion, Long> lines = new LinkedHashMap<>();

    ConversionRows(ClientIndex accounts, Selection selection) {
        choosesTypes = selection.choosesTypes();
        this.accounts = accounts;
    }

    void read(RowSource source) {
        source.read(this::add);
    }

    private void add(Row row) {
        for (Column end : List.of(Column.FROM_TYPE, Column.TO_TYPE)) {
            if (choosesTypes && !accounts.types().contains(row.type(end))) {
                row.warn(
                        "not chosen",
                        () -> "the conversion was skipped, since --where kept no balance of "
                                + Spelling.quote(row.text(end)));
                return;
            }
        }
        double capacity = row.limit(Column.CAPACITY);
        Conversion conversion = new Conversion(
                type(row, Column.FROM_TYPE),
                type(row, Column.TO_TYPE),
                row.number(Column.COST),
                row.has(Column.CLIENT)
                        ? Optional.of(accounts.clients()
                                .get(accounts.clientIn(row, Column.CLIENT))
                                .id())
                        : Optional.empty(),
                Double.isFinite(capacity) ? OptionalLong.of((long) capacity) : OptionalLong.empty());
        Long earlier = lines.putIfAbsent(conversion, row.line());
        if (earlier != null) {
            throw new IllegalArgumentException("the conversion from " + Spelling.quote(conversion.fromType()) + " to "
                    + Spelling.quote(conversion.toType()) + " repeats that in line " + earlier + "; merge the two");
        }
    }

    private String type(Row row, Column column) {
        String type = row.type(column);
        accounts.typeNumber(type);
        return type;
    }

    void addTo(PalletTypes.Builder pool) {
        lines.keySet().forEach(pool::conversion);
    }
}
