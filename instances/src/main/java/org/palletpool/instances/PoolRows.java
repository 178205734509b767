package org.palletpool.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.Column;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.Row;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

/** Turns rows into a pool, whichever format they come from. Clients come first. */
final class PoolRows {
    private static final Pattern TOTALS_LABEL = Pattern.compile("(?i)((grand )?totals?|sum|(gesamt)?summe|gesamt):?");

    private final Pool.Builder pool = Pool.builder();
    private final List<String> ids = new ArrayList<>();
    private final Errors errors;
    private long totalBalance;
    private boolean hasLanes;

    PoolRows(Errors errors) {
        this.errors = errors;
    }

    void addClient(Row row) {
        Client client = new Client(
                row.text(Column.ID),
                row.wholePallets(Column.BALANCE),
                location(row),
                row.textOrNull(Column.NAME),
                row.textOrNull(Column.CLASS));
        if (client.balance() == totalBalance
                && TOTALS_LABEL.matcher(client.id()).matches()) {
            throw new IllegalArgumentException(
                    Spelling.quote(client.id()) + " is the sum of the rows above, not a client; remove the row");
        }
        pool.client(client);
        totalBalance += client.balance();
        ids.add(client.id());
        hasLanes |= client.location() != null;
    }

    private static @Nullable Location location(Row row) {
        boolean onGlobe = row.has(Column.LAT) || row.has(Column.LON);
        boolean onPlane = row.has(Column.X) || row.has(Column.Y);
        if (onGlobe && onPlane) {
            throw new IllegalArgumentException(
                    "client " + Spelling.quote(row.text(Column.ID)) + " has both lat/lon and x/y; keep one pair");
        }
        if (onGlobe) {
            return new Location.LatLon(row.number(Column.LAT), row.number(Column.LON));
        }
        return onPlane ? new Location.Point(row.number(Column.X), row.number(Column.Y)) : null;
    }

    /** Stops at errors so far, since a client that was refused would be unknown in every later row. */
    void endClients(Path file) {
        errors.throwIfAny();
        if (ids.isEmpty()) {
            throw errors.fatal(file, "there are no clients; list at least one, with its id and balance");
        }
    }

    void addDebt(Row row) {
        refuse(row, Column.SINCE, "give the debt's 'age' in periods instead");
        Debt debt = new Debt(
                row.text(Column.DEBTOR),
                row.text(Column.CREDITOR),
                row.wholePallets(Column.PALLETS),
                row.has(Column.AGE) ? OptionalDouble.of(row.number(Column.AGE)) : OptionalDouble.empty(),
                row.has(Column.WEIGHT) ? row.number(Column.WEIGHT) : 1);
        between(debt.debtor(), debt.creditor(), () -> pool.debt(debt));
    }

    void addDistance(Row row) {
        refuse(row, Column.CAPACITY, "leave it empty to plan without a limit on this lane");
        String from = row.text(Column.FROM);
        String to = row.text(Column.TO);
        double distance = row.distance(Column.DISTANCE);
        between(from, to, () -> pool.distance(from, to, distance));
        hasLanes |= !from.equals(to);
    }

    private static void refuse(Row row, Column unsupported, String advice) {
        if (row.has(unsupported)) {
            throw new IllegalArgumentException(
                    unsupported + " " + Spelling.quote(row.text(unsupported)) + " is not supported; " + advice);
        }
    }

    /** Searches the ids only after a refusal, which spares a second index of them. */
    private void between(String first, String second, Runnable addition) {
        try {
            addition.run();
        } catch (IllegalArgumentException refusal) {
            for (String id : List.of(first, second)) {
                if (!ids.contains(id)) {
                    throw new UnknownClientException(id, ids);
                }
            }
            throw refusal;
        }
    }

    Pool build(Path source) {
        errors.throwIfAny();
        if (!hasLanes && ids.size() > 1) {
            throw errors.fatal(
                    source,
                    "there are neither coordinates nor distances; give the clients 'lat' and 'lon', or 'x' and 'y', or add a distances table");
        }
        errors.warnings().forEach(pool::warning);
        return pool.build();
    }
}
