package org.palletpool.instances.internal.table;

import static org.palletpool.instances.internal.schema.Column.ACCOUNT;
import static org.palletpool.instances.internal.schema.Column.DIRECTION;
import static org.palletpool.instances.internal.schema.Column.FROM;
import static org.palletpool.instances.internal.schema.Column.INCOMING;
import static org.palletpool.instances.internal.schema.Column.OUTGOING;
import static org.palletpool.instances.internal.schema.Column.PALLETS;
import static org.palletpool.instances.internal.schema.Column.PARTNER;
import static org.palletpool.instances.internal.schema.Column.TO;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.palletpool.instances.internal.schema.Column;

/** The sets of columns in which a ledger may say who sent how much to whom. The first that is complete applies. */
@SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
enum LedgerLayout {
    SENDER_AND_RECEIVER(FROM, TO, PALLETS),
    IN_AND_OUT(ACCOUNT, PARTNER, INCOMING, OUTGOING),
    WITH_DIRECTION(ACCOUNT, PARTNER, PALLETS, DIRECTION);

    private final List<Column> columns;

    LedgerLayout(Column... columns) {
        this.columns = List.of(columns);
    }

    /** Takes the other layouts' columns out of the positions. Returns whether any layout is complete. */
    static boolean choose(Map<Column, List<Integer>> positions, Predicate<Column> isNamed) {
        boolean hasOwnView = isNamed.test(DIRECTION) || isNamed.test(INCOMING) || isNamed.test(OUTGOING);
        if (hasOwnView && !positions.containsKey(PARTNER) && positions.containsKey(FROM) && positions.containsKey(TO)) {
            positions.put(ACCOUNT, Objects.requireNonNull(positions.remove(FROM)));
            positions.put(PARTNER, Objects.requireNonNull(positions.remove(TO)));
        }
        for (LedgerLayout layout : values()) {
            if (positions.keySet().containsAll(layout.columns) && !(hasOwnView && layout == SENDER_AND_RECEIVER)) {
                for (LedgerLayout other : values()) {
                    other.columns.stream()
                            .filter(column -> !layout.columns.contains(column))
                            .forEach(positions::remove);
                }
                return true;
            }
        }
        return false;
    }
}
