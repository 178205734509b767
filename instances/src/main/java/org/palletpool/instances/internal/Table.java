package org.palletpool.instances.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of table, and the columns that each has. */
public enum Table {
    CLIENTS,
    DEBTS,
    DISTANCES,
    SHIPMENTS;

    List<Column> required() {
        return switch (this) {
            case CLIENTS -> List.of(Column.ID, Column.BALANCE);
            case DEBTS -> List.of(Column.DEBTOR, Column.CREDITOR, Column.PALLETS);
            case DISTANCES -> List.of(Column.FROM, Column.TO, Column.DISTANCE);
            case SHIPMENTS -> List.of(Column.FROM, Column.TO, Column.PALLETS);
        };
    }

    private List<Column> optional() {
        return switch (this) {
            case CLIENTS -> List.of(Column.LAT, Column.LON, Column.X, Column.Y, Column.NAME, Column.CLASS);
            case DEBTS -> List.of(Column.AGE, Column.SINCE, Column.WEIGHT);
            case DISTANCES -> List.of(Column.CAPACITY);
            case SHIPMENTS -> List.of(Column.DISTANCE);
        };
    }

    List<Column> columns() {
        return Stream.concat(required().stream(), optional().stream()).toList();
    }

    /** The column under this heading, whatever its letter case. */
    Optional<Column> column(String heading) {
        return columns().stream()
                .filter(column -> column.name().equalsIgnoreCase(heading.strip()))
                .findFirst();
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
