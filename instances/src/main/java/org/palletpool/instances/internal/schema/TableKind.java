package org.palletpool.instances.internal.schema;

import static org.palletpool.instances.internal.schema.Column.AFTER;
import static org.palletpool.instances.internal.schema.Column.AGE;
import static org.palletpool.instances.internal.schema.Column.BALANCE;
import static org.palletpool.instances.internal.schema.Column.BEFORE;
import static org.palletpool.instances.internal.schema.Column.CANCELLED;
import static org.palletpool.instances.internal.schema.Column.CAPACITY;
import static org.palletpool.instances.internal.schema.Column.CLASS;
import static org.palletpool.instances.internal.schema.Column.COUNTRY;
import static org.palletpool.instances.internal.schema.Column.CREDITOR;
import static org.palletpool.instances.internal.schema.Column.DATE;
import static org.palletpool.instances.internal.schema.Column.DEBTOR;
import static org.palletpool.instances.internal.schema.Column.DEMAND;
import static org.palletpool.instances.internal.schema.Column.DETOUR;
import static org.palletpool.instances.internal.schema.Column.DISTANCE;
import static org.palletpool.instances.internal.schema.Column.FROM;
import static org.palletpool.instances.internal.schema.Column.ID;
import static org.palletpool.instances.internal.schema.Column.LAT;
import static org.palletpool.instances.internal.schema.Column.LON;
import static org.palletpool.instances.internal.schema.Column.NAME;
import static org.palletpool.instances.internal.schema.Column.PALLETS;
import static org.palletpool.instances.internal.schema.Column.PERIOD;
import static org.palletpool.instances.internal.schema.Column.POSTCODE;
import static org.palletpool.instances.internal.schema.Column.SINCE;
import static org.palletpool.instances.internal.schema.Column.STOCK;
import static org.palletpool.instances.internal.schema.Column.TO;
import static org.palletpool.instances.internal.schema.Column.TRUCKS;
import static org.palletpool.instances.internal.schema.Column.WEIGHT;
import static org.palletpool.instances.internal.schema.Column.X;
import static org.palletpool.instances.internal.schema.Column.Y;

import java.util.List;
import java.util.stream.Stream;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.text.Spelling;

/** The kinds of table, and the columns that each has. Their other names are in the {@link Vocabulary}. */
public enum TableKind {
    CLIENTS,
    DEBTS,
    BOOKINGS,
    DISTANCES,
    NOTICES,
    PERIODS,
    SHIPMENTS;

    public static final List<TableKind> OF_A_POOL = List.of(CLIENTS, DEBTS, BOOKINGS, DISTANCES);

    /** The periods may be kept with a pool, but are read only where they are needed. */
    public static final List<TableKind> OF_A_SCENARIO = List.of(CLIENTS, DEBTS, BOOKINGS, DISTANCES, PERIODS);

    public List<Column> required() {
        return switch (this) {
            case CLIENTS -> List.of(ID, BALANCE);
            case DEBTS -> List.of(DEBTOR, CREDITOR, PALLETS);
            case BOOKINGS -> List.of(DATE, FROM, TO, PALLETS);
            case DISTANCES -> List.of(FROM, TO, DISTANCE);
            case NOTICES -> List.of(DEBTOR, CREDITOR, BEFORE, CANCELLED, AFTER);
            case PERIODS -> List.of(PERIOD, ID, BALANCE);
            case SHIPMENTS -> List.of(FROM, TO, PALLETS);
        };
    }

    private List<Column> optional() {
        return switch (this) {
            case CLIENTS -> List.of(STOCK, DEMAND, LAT, LON, X, Y, POSTCODE, COUNTRY, DETOUR, NAME, CLASS);
            case DEBTS -> List.of(AGE, SINCE, WEIGHT);
            case BOOKINGS, NOTICES -> List.of();
            case SHIPMENTS -> List.of(TRUCKS);
            case DISTANCES -> List.of(CAPACITY);
            case PERIODS -> List.of(STOCK, DEMAND);
        };
    }

    public List<Column> columns() {
        return Stream.concat(required().stream(), optional().stream()).toList();
    }

    /** The headings that a written plan or set-off has only for people to read. They need no warning. */
    public List<String> derived() {
        return switch (this) {
            case CLIENTS -> List.of("opening", "received", "sent", "closing_stock", "unmet", "price", "multiplier");
            case DEBTS -> List.of("before", "cancelled");
            case SHIPMENTS -> List.of("from_name", "to_name", "distance", "km", "fill");
            default -> List.of();
        };
    }

    public long mostRows() {
        return switch (this) {
            case CLIENTS -> InputLimits.CLIENTS;
            case DEBTS, BOOKINGS, NOTICES, PERIODS, SHIPMENTS -> InputLimits.ENTRIES;
            case DISTANCES -> InputLimits.DISTANCES;
        };
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
