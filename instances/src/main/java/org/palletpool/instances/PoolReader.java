package org.palletpool.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.FolderSnapshot;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.table.Reading;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.model.pool.Scenario;

/** Reads a pool's tables in turn, whichever formats they are in. */
final class PoolReader {
    private PoolReader() {}

    /** The scenario has no periods unless their table is wanted, and is there. */
    static Scenario read(Path path, List<Table> wanted, ReadOptions options) {
        return Files.isDirectory(path)
                ? FolderSnapshot.read(path, Destination.CLIENTS, () -> readOnce(path, wanted, options))
                : readOnce(path, wanted, options);
    }

    private static Scenario readOnce(Path path, List<Table> wanted, ReadOptions options) {
        Reading reading = options.ofPool();
        Errors errors = reading.errors();
        warnOfMissingTables(path, errors);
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

    private static void warnOfMissingTables(Path folder, Errors errors) {
        try {
            for (String table : Receipt.missing(folder)) {
                errors.warn("The folder lacks " + table + ", which its checksums in " + Receipt.NAME
                        + " list. Unless it was removed on purpose, restore it or write the folder again.");
            }
        } catch (IOException unreadable) {
            errors.warn("The checksums in " + Receipt.NAME + " cannot be read, so a missing table would not show.");
        }
    }
}
