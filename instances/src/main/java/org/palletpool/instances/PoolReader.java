package org.palletpool.instances;

import java.nio.file.Path;
import java.util.List;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.table.Reading;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.model.pool.Scenario;

/** Reads a pool's tables in turn, whichever formats they are in. */
final class PoolReader {
    private PoolReader() {}

    /** The scenario has no periods unless their table is wanted, and is there. */
    static Scenario read(Path path, List<Table> wanted, ReadOptions options) {
        Reading reading = options.ofPool();
        Errors errors = reading.errors();
        Catalogue tables = new Catalogue(path, wanted, options, reading);
        Periods periods = options.periods();

        ClientRows clients = new ClientRows(options, reading);
        Roster roster = clients.read(
                tables.source(Table.CLIENTS).orElseThrow(() -> errors.fatal(Place.of(path), ClientRows.NONE)));
        tables.source(Table.DEBTS).ifPresent(new DebtRows(roster, periods, errors)::read);
        tables.source(Table.BOOKINGS).ifPresent(new Bookings(roster, periods, errors)::read);
        DistanceRows distances = new DistanceRows(roster, errors);
        tables.osrmTable()
                .ifPresentOrElse(
                        file -> new OsrmTable(reading.text(file), distances, roster.index(), errors).read(),
                        () -> tables.source(Table.DISTANCES).ifPresent(distances::read));
        PeriodRows balances = new PeriodRows(roster, errors);
        tables.source(Table.PERIODS).ifPresent(balances::read);

        errors.throwIfAny();
        reading.requireNamedHeadings(Place.of(path));
        clients.finish(distances.hasLanes(), Place.of(path));
        errors.warnings().forEach(roster.pool()::warning);
        return balances.scenario(roster.pool().build());
    }
}
