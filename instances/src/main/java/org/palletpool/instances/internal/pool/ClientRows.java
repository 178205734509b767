package org.palletpool.instances.internal.pool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.table.Typing;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

/** Reader of the clients table. */
final class ClientRows {
    static final String NONE = "there are no clients; list at least one, with its id and balance";

    private final Pool.Builder pool = Pool.builder();
    private final List<Client> clients = new ArrayList<>();
    private final Map<String, ClientTerms> firstTerms = new HashMap<>();
    private final Set<String> refusedIds = new LinkedHashSet<>();
    private final Optional<Postcodes> postcodes;
    private final OptionalDouble givenDetour;
    private final Errors errors;
    final BalanceCheck balances = new BalanceCheck();
    final BalanceRows typed;
    private Typing typing = Typing.NONE;
    private double statedDetour = 1;
    private boolean hasPostcodes;
    private boolean isPlaced;

    ClientRows(PoolReadSettings options, ReadContext context) {
        this.postcodes = options.postcodes().map(file -> new Postcodes(context.text(file), context.errors()));
        this.givenDetour = options.detour();
        this.errors = context.errors();
        this.typed = new BalanceRows(errors);
    }

    PartialPool read(RowSource source, Typing ofTable) {
        typing = ofTable;
        source.read(this::add);
        if (clients.isEmpty()) {
            errors.throwIfAny();
            throw errors.fatal(source.place(), NONE);
        }
        return errors.isEmpty() ? new PartialPool(pool, clients) : standIns();
    }

    /** The pool will be refused, but with every id known the other tables can still show their own errors. */
    private PartialPool standIns() {
        List<Client> standIns = Stream.concat(clients.stream().map(Client::id), refusedIds.stream())
                .distinct()
                .map(id -> Client.of(id, 0))
                .toList();
        Pool.Builder scratch = Pool.builder();
        standIns.forEach(scratch::client);
        return new PartialPool(scratch, standIns);
    }

    private void add(Row row) {
        String id = row.text(Column.ID);
        boolean listsTypes = typing == Typing.TYPED && !row.hasColumnsPerType();
        try {
            if (listsTypes && pool.find(id) >= 0) {
                requireSame(row, pool.find(id));
            } else {
                addClient(row, id);
            }
        } catch (IllegalArgumentException refusal) {
            refusedIds.add(id);
            throw refusal;
        }
        if (typing == Typing.ELSEWHERE && row.hasColumnsPerType()) {
            throw new IllegalArgumentException(
                    "the balances by type are both here and in a table of their own; keep one");
        }
        if (listsTypes || row.hasColumnsPerType()) {
            typed.add(row, pool.find(id), id);
        }
        if (typing == Typing.ELSEWHERE) {
            typed.addSum(row, pool.find(id));
        }
    }

    private void addClient(Row row, String id) {
        if (typing == Typing.UNDECIDED
                && pool.find(id) >= 0
                && differs(className(row), clients.get(pool.find(id)).className())) {
            throw new IllegalArgumentException(
                    "client " + Spelling.quote(id) + " is listed twice; if " + Spelling.quote(row.heading(Column.CLASS))
                            + " is the type of its pallets, give this table as --balances");
        }
        boolean hasTypes = typing != Typing.UNDECIDED || row.hasColumnsPerType();
        Client client =
                new Client(id, hasTypes ? 0 : balance(row), location(row), row.textOrNull(Column.NAME), className(row));
        noteDetour(row);
        Optional<ClientTerms> terms = TermColumns.read(row);
        pool.client(client);
        if (terms.isPresent()) {
            pool.terms(id, terms.get());
            firstTerms.put(id, terms.get());
        }
        clients.add(client);
        isPlaced |= client.location() != null;
        balances.add(row, client);
    }

    static @Nullable String className(Row row) {
        return row.has(Column.CLASS) ? Spelling.trim(row.text(Column.CLASS)) : null;
    }

    /** With a row for each type, a client's later rows repeat the first, or leave its cells empty. */
    private void requireSame(Row row, int number) {
        Client first = clients.get(number);
        if (differs(location(row), first.location())
                || differs(row.textOrNull(Column.NAME), first.name())
                || differs(className(row), first.className())
                || differs(TermColumns.read(row).orElse(null), firstTerms.get(first.id()))) {
            throw new IllegalArgumentException(
                    "client " + Spelling.quote(first.id())
                            + " has another place, name, class or terms than in its first row; they hold for all types together");
        }
    }

    private static boolean differs(@Nullable Object later, @Nullable Object first) {
        return later != null && !later.equals(first);
    }

    /** The row {@linkplain Row#byType by type}. Any balance that it has beside those has to be their sum. */
    static List<Row> byType(Row row) {
        List<Row> parts = row.byType();
        if (row.hasColumnsPerType()) {
            amountIn(row)
                    .ifPresent(column -> requireSum(
                            balance(row),
                            parts.stream().mapToLong(ClientRows::balance).sum(),
                            row.heading(column)));
        }
        return parts;
    }

    /** The first of the columns for a balance that the row fills. */
    static Optional<Column> amountIn(Row row) {
        return Stream.of(Column.BALANCE, Column.STOCK, Column.DEMAND)
                .filter(row::has)
                .findFirst();
    }

    static void requireSum(long stated, long sum, String heading) {
        if (stated != sum) {
            throw new IllegalArgumentException("the balance " + stated + " has no type, and those by type add up to "
                    + sum + "; mend it, or leave it out with " + Selection.option("--ignore-column", heading));
        }
    }

    static long balance(Row row) {
        if (row.has(Column.BALANCE) || !(row.has(Column.STOCK) || row.has(Column.DEMAND))) {
            // With a column for each type, most clients leave some empty.
            return row.isPart() && !row.has(Column.BALANCE) ? 0 : row.wholePallets(Column.BALANCE);
        }
        long demand = palletsOrZero(row, Column.DEMAND);
        if (demand < 0) {
            throw new IllegalArgumentException("demand " + Spelling.quote(row.text(Column.DEMAND))
                    + " is negative; it is taken off the stock, so write a need without a minus");
        }
        return palletsOrZero(row, Column.STOCK) - demand;
    }

    private static long palletsOrZero(Row row, Column column) {
        if (row.has(column)) {
            return row.wholePallets(column);
        }
        row.warn("no " + column, () -> "the empty " + column + " was taken as 0");
        return 0;
    }

    @Nullable
    Location location(Row row) {
        boolean onGlobe = row.has(Column.LAT) || row.has(Column.LON);
        boolean onPlane = row.has(Column.X) || row.has(Column.Y);
        if (onGlobe && onPlane) {
            throw new IllegalArgumentException("client " + Spelling.quote(row.text(Column.ID))
                    + " has both lat/lon and x/y; keep one pair, or leave one out with --column x= --column y=");
        }
        if (onPlane) {
            return new Location.Point(row.number(Column.X), row.number(Column.Y));
        }
        if (onGlobe) {
            Location.LatLon place = new Location.LatLon(row.number(Column.LAT), row.number(Column.LON));
            if (place.lat() == 0 && place.lon() == 0) {
                row.warn(
                        "at sea",
                        () -> "latitude and longitude are 0, which is in the Atlantic and often means unknown");
            }
            return place;
        }
        if (!row.has(Column.POSTCODE)) {
            return null;
        }
        hasPostcodes = true;
        if (postcodes.isEmpty() && isPlaced) {
            throw new IllegalArgumentException("client " + Spelling.quote(row.text(Column.ID))
                    + " has a postcode but no coordinates; give --postcodes FILE");
        }
        return postcodes.map(known -> known.locate(row)).orElse(null);
    }

    /** The pool's detour factor stands in every row, so that each form of a pool can hold it. */
    private void noteDetour(Row row) {
        if (row.has(Column.DETOUR)) {
            double detour = Geometry.requireDetour(row.number(Column.DETOUR));
            if (statedDetour != 1 && detour != statedDetour) {
                throw new IllegalArgumentException("detour " + Numbers.plain(detour) + " differs from the "
                        + Numbers.plain(statedDetour) + " above; a pool has one factor");
            }
            statedDetour = detour;
        }
    }

    /** Judges how the clients are placed, once it is known whether a table gives distances. */
    void finish(boolean hasLanes, FileOrSheet source) {
        if (!isPlaced && !hasLanes && clients.size() > 1) {
            throw errors.fatal(
                    source,
                    hasPostcodes
                            ? "the clients have only postcodes; give --postcodes FILE with GeoNames' list for their country"
                            : "there are neither coordinates nor distances; give the clients 'lat' and 'lon', 'x' and 'y', "
                                    + "or 'postcode', or add a distances table");
        }
        if (hasPostcodes && postcodes.isEmpty() && isPlaced) {
            throw errors.fatal(source, "a client has a postcode but no coordinates; give --postcodes FILE");
        }
        if (hasPostcodes != postcodes.isPresent()) {
            errors.warn(
                    hasPostcodes
                            ? "The clients' postcodes were ignored, since there is no --postcodes file."
                            : "No client was placed by its postcode, so the --postcodes file has no effect.");
        }
        double detour = givenDetour.orElse(statedDetour);
        if (isPlaced) {
            pool.detour(detour);
        } else if (detour != 1) {
            errors.warn("The detour factor has no effect, since the clients have no coordinates.");
        }
    }
}
