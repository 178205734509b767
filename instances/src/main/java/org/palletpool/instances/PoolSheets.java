package org.palletpool.instances;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.internal.Column;
import org.palletpool.instances.internal.Row;
import org.palletpool.instances.internal.Sheet;
import org.palletpool.instances.internal.Table;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.ListedDistance;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

/** Turns a pool into rows, whichever format they go to. */
final class PoolSheets {
    private PoolSheets() {}

    /** The tables that have rows, each with the columns that it needs. */
    static List<Sheet> of(Pool pool) {
        List<Sheet> sheets = new ArrayList<>(List.of(clients(pool.clients())));
        if (!pool.debts().isEmpty()) {
            sheets.add(debts(pool.debts()));
        }
        if (pool.listedDistances().findAny().isPresent()) {
            sheets.add(new Sheet(
                    Table.DISTANCES,
                    List.of(Column.FROM, Column.TO, Column.DISTANCE),
                    pool.listedDistances().map(PoolSheets::row)));
        }
        return sheets;
    }

    private static Sheet clients(List<Client> clients) {
        List<Column> columns = new ArrayList<>(List.of(Column.ID, Column.BALANCE));
        Location location = clients.get(0).location();
        if (location != null) {
            columns.addAll(
                    location instanceof Location.LatLon
                            ? List.of(Column.LAT, Column.LON)
                            : List.of(Column.X, Column.Y));
        }
        if (clients.stream().anyMatch(client -> client.name() != null)) {
            columns.add(Column.NAME);
        }
        if (clients.stream().anyMatch(client -> client.className() != null)) {
            columns.add(Column.CLASS);
        }
        return new Sheet(Table.CLIENTS, columns, clients.stream().map(PoolSheets::row));
    }

    private static Sheet debts(List<Debt> debts) {
        List<Column> columns = new ArrayList<>(List.of(Column.DEBTOR, Column.CREDITOR, Column.PALLETS));
        if (debts.stream().anyMatch(debt -> debt.age().isPresent())) {
            columns.add(Column.AGE);
        }
        if (debts.stream().anyMatch(debt -> debt.weight() != 1)) {
            columns.add(Column.WEIGHT);
        }
        return new Sheet(Table.DEBTS, columns, debts.stream().map(PoolSheets::row));
    }

    private static Row row(Client client) {
        Row row = new Row()
                .set(Column.ID, client.id())
                .set(Column.BALANCE, client.balance())
                .set(Column.NAME, client.name())
                .set(Column.CLASS, client.className());
        if (client.location() instanceof Location.LatLon place) {
            row.set(Column.LAT, place.lat()).set(Column.LON, place.lon());
        } else if (client.location() instanceof Location.Point place) {
            row.set(Column.X, place.x()).set(Column.Y, place.y());
        }
        return row;
    }

    private static Row row(Debt debt) {
        Row row = new Row()
                .set(Column.DEBTOR, debt.debtor())
                .set(Column.CREDITOR, debt.creditor())
                .set(Column.PALLETS, debt.pallets())
                .set(Column.WEIGHT, debt.weight());
        debt.age().ifPresent(age -> row.set(Column.AGE, age));
        return row;
    }

    private static Row row(ListedDistance lane) {
        return new Row().set(Column.FROM, lane.from()).set(Column.TO, lane.to()).set(Column.DISTANCE, lane.distance());
    }
}
