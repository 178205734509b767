package org.palletpool.instances.internal.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.schema.ColumnUse.Role;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;

/** A kind of table: the most rows that it may have, and the English and German names of its file or sheet. */
@SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
public enum TableKind {
    CLIENTS(
            InputLimits.CLIENTS,
            "clients client customers members locations sites balances kunden kunde kundenliste kundenstamm "
                    + "teilnehmer standorte bestaende salden"),
    /** By client and type. A table of these names that has no types is the clients. */
    BALANCES(InputLimits.ENTRIES, "balances bestaende salden"),
    DEBTS(InputLimits.ENTRIES, "debts debt schulden palettenschulden verbindlichkeiten forderungen"),
    /** It has the columns of the debts. */
    OPENING_DEBTS(
            InputLimits.ENTRIES,
            "openingdebts openingbalances openingbalance anfangssalden anfangssaldo anfangsschulden eroeffnungssalden "
                    + "saldovortrag saldenvortrag saldovortraege startsalden"),
    BOOKINGS(
            InputLimits.ENTRIES,
            "bookings booking ledger transactions movements buchungen bewegungen palettenbuchungen "
                    + "palettenbewegungen palettenkonto"),
    DISTANCES(
            InputLimits.DISTANCES,
            "distances distance distancematrix entfernungen entfernung distanzen strecken entfernungsmatrix "
                    + "distanzmatrix entfernungstabelle"),
    CONTRACTS(InputLimits.ENTRIES, "contracts lanecontracts vertraege streckenvertraege kontrakte"),
    CONVERSIONS(InputLimits.ENTRIES, "conversions umwandlungen umstufungen reparaturen"),
    /** What a plan converts. Its tables also hold the conversions that the next pool allows. */
    CONVERTED(InputLimits.ENTRIES, "converted"),
    NOTICES(InputLimits.ENTRIES, "notices"),
    PERIODS(InputLimits.ENTRIES, "periods periodbalances weeklybalances perioden periodensalden wochensalden"),
    SHIPMENTS(InputLimits.ENTRIES, "shipments plan transporte lieferungen sendungen");

    public static final List<TableKind> OF_A_POOL =
            List.of(CLIENTS, DEBTS, OPENING_DEBTS, BOOKINGS, DISTANCES, CONTRACTS, BALANCES, CONVERSIONS);

    /** The periods may be kept with a pool, but are read only where they are needed. */
    public static final List<TableKind> OF_A_SCENARIO =
            List.of(CLIENTS, DEBTS, OPENING_DEBTS, BOOKINGS, DISTANCES, CONTRACTS, BALANCES, CONVERSIONS, PERIODS);

    private final long mostRows;
    private final List<String> names;

    TableKind(long mostRows, String names) {
        this.mostRows = mostRows;
        this.names = Arrays.stream(names.split(" ", -1)).map(Spelling::key).toList();
    }

    public long mostRows() {
        return mostRows;
    }

    /** The {@linkplain Spelling#key keys} of the names that its file or sheet may have. */
    public List<String> names() {
        return names;
    }

    public List<Column> required() {
        return columns(Role.REQUIRED);
    }

    /** The columns that are read, the required ones first. */
    public List<Column> columns() {
        return columns(Role.REQUIRED, Role.OPTIONAL);
    }

    private List<Column> columns(Role... roles) {
        List<Column> columns = new ArrayList<>();
        for (Role role : roles) {
            for (Column column : Column.values()) {
                if (column.useIn(this).map(ColumnUse::role).orElse(null) == role) {
                    columns.add(column);
                }
            }
        }
        return columns;
    }

    /** The headings that a written plan or set-off has only for people to read. They need no warning. */
    public List<String> derived() {
        Stream<?> columns =
                switch (this) {
                    case CLIENTS, BALANCES -> Arrays.stream(OutcomeColumn.values());
                    case CONVERTED -> Stream.of(ConvertedSheet.WAVE, ConvertedSheet.PRICE);
                    case SHIPMENTS -> ShipmentColumn.derived().stream();
                    default -> columns(Role.DERIVED).stream();
                };
        return columns.map(Object::toString).toList();
    }

    /** The table with the columns that these rows need. The rows are of the class that its columns declare. */
    public <T> Sheet<T> sheet(Pool pool, Supplier<Stream<T>> rows) {
        Sheet<T> sheet = new Sheet<>(toString(), rows, List.of());
        for (Column column : columns()) {
            ColumnUse use = column.useIn(this).orElseThrow();
            ColumnUse.Cell<Object> cell = use.cell();
            Predicate<Pool> condition = use.condition();
            if (cell != null && (condition == null || condition.test(pool))) {
                Sheet.Field<T> field = column.field(row -> cell.of(pool, row));
                sheet = use.role() == Role.REQUIRED || condition != null
                        ? sheet.with(field)
                        : sheet.withIfFilled(field);
            }
        }
        return sheet;
    }

    /** The option that names its file or sheet. */
    public String option() {
        return "--" + toString().replace('_', '-');
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
