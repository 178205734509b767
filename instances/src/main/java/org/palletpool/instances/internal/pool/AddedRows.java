package org.palletpool.instances.internal.pool;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/** Reader of the table of a new period's stock and need. It has the columns of the clients, and may bring new ones. */
public final class AddedRows {
    private final Pool pool;
    private final ClientIndex index;
    private final ClientRows places;
    private final Errors errors;
    private final @Nullable Location usualPlace;
    private final Map<String, Long> added = new HashMap<>();
    private final Map<String, Client> newClients = new LinkedHashMap<>();

    public AddedRows(Pool pool, PoolReadSettings options, ReadContext context) {
        this.pool = pool;
        errors = context.errors();
        index = ClientIndex.of(pool);
        places = new ClientRows(options, context);
        usualPlace = pool.clients().stream()
                .map(Client::location)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public void read(RowSource source) {
        source.read(this::add);
        if (added.isEmpty()) {
            errors.warn("Nothing was added, since " + source.place().name() + " has no rows.");
        }
    }

    /** Their balances are 0, since what they bring is among the {@link #added} pallets. */
    public List<Client> newClients() {
        return List.copyOf(newClients.values());
    }

    /** By the id of a client, or with types by that of an account. */
    public long added(String id) {
        return added.getOrDefault(id, 0L);
    }

    private void add(Row row) {
        long pallets = row.byType().stream()
                .mapToLong(ClientRows::balance)
                .filter(amount -> amount != 0)
                .findFirst()
                .orElse(0);
        String id = index.find(row.text(Column.ID)) >= 0 ? known(row, pallets) : joining(row);
        for (Row part : ClientRows.byType(row)) {
            if (pool.hasTypes()) {
                index.typeNumber(part.type());
            }
            add(pool.hasTypes() ? PalletTypes.accountId(id, part.type()) : id, ClientRows.balance(part));
        }
    }

    private void add(String id, long pallets) {
        if (added.putIfAbsent(id, pallets) != null) {
            throw new IllegalArgumentException("client " + Spelling.quote(id)
                    + " is listed twice; give one period's rows, with one for each client");
        }
    }

    private String known(Row row, long pallets) {
        Client client = index.clients().get(index.clientIn(row, Column.ID));
        if (pallets != 0 && client.location() == null && usualPlace != null) {
            throw new IllegalArgumentException(
                    "client " + Spelling.quote(client.id()) + " is a former one, which cannot take the balance "
                            + pallets + "; leave it out, or give it a place in the pool's clients");
        }
        boolean hasCoordinates = row.has(Column.LAT) || row.has(Column.X);
        if (hasCoordinates && !Objects.equals(places.location(row), client.location())) {
            row.warn(
                    "moved", () -> Spelling.quote(client.id()) + " has another place than in the pool, where it stays");
        }
        return client.id();
    }

    /** Only a place tells a new client from a mistyped id. */
    private String joining(Row row) {
        String id = row.text(Column.ID);
        Location place = places.location(row);
        Client joined = newClients.get(id);
        // With a row for each type, the first has its place.
        if (joined != null && pool.hasTypes() && (place == null || place.equals(joined.location()))) {
            return id;
        }
        if (joined != null && pool.hasTypes()) {
            throw new IllegalArgumentException(
                    "client " + Spelling.quote(id) + " has another place than in its first row");
        }
        if (place == null || usualPlace == null) {
            throw new IllegalArgumentException(unknown(id)
                    + (usualPlace == null
                            ? " If it is new, add it to the pool's clients and distances first."
                            : " If it is new, give it " + columns(usualPlace) + ", or a postcode with --postcodes."));
        }
        if (!columns(place).equals(columns(usualPlace))) {
            throw new IllegalArgumentException("client " + Spelling.quote(id) + " has " + columns(place)
                    + ", but the pool's clients have " + columns(usualPlace) + "; place all clients in the same way");
        }
        newClients.put(id, new Client(id, 0, place, row.textOrNull(Column.NAME), ClientRows.className(row)));
        return id;
    }

    private String unknown(String id) {
        return "there is no client " + Spelling.quote(id)
                + NearestName.of(id, index.clients().stream().map(Client::id).toList())
                        .map(meant -> "; did you mean " + Spelling.quote(meant) + "?")
                        .orElse(".");
    }

    private static String columns(Location place) {
        return place instanceof Location.LatLon ? "lat and lon" : "x and y";
    }
}
