package org.palletpool.instances.internal.content;

import static org.palletpool.instances.internal.sheet.Sheet.Field.number;
import static org.palletpool.instances.internal.sheet.Sheet.Field.text;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.MEASURE;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.PALLETS;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.PARAMETER;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.ListedDistance;
import org.palletpool.model.pool.Location.LatLon;
import org.palletpool.model.pool.Location.Point;
import org.palletpool.model.pool.Pool;

/** A pool's tables, each with the columns that it needs. */
public final class PoolSheets {
    static final Field<Client> ID = text("id", Client::id);
    static final Field<Client> BALANCE = number("balance", PALLETS, client -> (double) client.balance());
    static final List<Field<Client>> LABELS = List.of(text("name", Client::name), text("class", Client::className));
    private static final List<Field<Client>> PLACE = List.of(
            number("lat", PARAMETER, client -> client.location() instanceof LatLon at ? at.lat() : Double.NaN),
            number("lon", PARAMETER, client -> client.location() instanceof LatLon at ? at.lon() : Double.NaN),
            number("x", PARAMETER, client -> client.location() instanceof Point at ? at.x() : Double.NaN),
            number("y", PARAMETER, client -> client.location() instanceof Point at ? at.y() : Double.NaN));

    private PoolSheets() {}

    /** The tables that have rows. */
    public static List<Sheet<?>> of(Pool pool) {
        List<Sheet<?>> sheets = new ArrayList<>(List.of(clients(pool), debts(pool), distances(pool)));
        sheets.removeIf(Sheet::isEmpty);
        return sheets;
    }

    private static Sheet<Client> clients(Pool pool) {
        return new Sheet<>("clients", pool.clients()::stream, List.of(ID, BALANCE))
                .withAnyFilled(place(pool))
                .withAnyFilled(LABELS);
    }

    /** The coordinates, and the factor on the distances between them. */
    static List<Field<Client>> place(Pool pool) {
        List<Field<Client>> fields = new ArrayList<>(PLACE);
        fields.add(number("detour", PARAMETER, client -> pool.detour() == 1 ? Double.NaN : pool.detour()));
        return fields;
    }

    public static Sheet<Debt> debts(Pool pool) {
        List<Field<Debt>> required = List.of(
                text("debtor", Debt::debtor), text("creditor", Debt::creditor), number("pallets", PALLETS, debt ->
                        (double) debt.pallets()));
        boolean weighted = pool.debts().stream().anyMatch(debt -> debt.weight() != 1);
        return new Sheet<>("debts", pool.debts()::stream, required)
                .withAnyFilled(
                        List.of(number("age", PARAMETER, debt -> debt.age().orElse(Double.NaN))))
                .with(weighted ? List.of(number("weight", PARAMETER, Debt::weight)) : List.of());
    }

    public static Sheet<ListedDistance> distances(Pool pool) {
        Field<ListedDistance> capacity = number("capacity", PALLETS, lane -> capacity(pool, lane));
        return new Sheet<>(
                        "distances",
                        pool::listedDistances,
                        List.of(
                                text("from", ListedDistance::from),
                                text("to", ListedDistance::to),
                                number("distance", MEASURE, ListedDistance::distance)))
                .with(pool.roads().capacities().isEmpty() ? List.of() : List.of(capacity));
    }

    /** NaN if the lane has none. */
    public static double capacity(Pool pool, ListedDistance lane) {
        double pallets = pool.capacity(pool.indexOf(lane.from()), pool.indexOf(lane.to()));
        return Double.isFinite(pallets) ? pallets : Double.NaN;
    }
}
