package org.palletpool.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.palletpool.instances.internal.CsvInput;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.Table;
import org.palletpool.model.pool.Pool;

/** A pool as a folder with a CSV file for each table. */
final class CsvPool {
    private static final List<Table> TABLES = List.of(Table.CLIENTS, Table.DEBTS, Table.DISTANCES);
    private static final Set<String> TABLE_EXTENSIONS =
            Set.of("csv", "tsv", "txt", "json", "xlsx", "xls", "ods", "gz", "zip");

    private CsvPool() {}

    static Pool read(Path folder) {
        Errors errors = new Errors();
        List<Path> files = list(folder, errors);
        List<Table> absent = TABLES.stream()
                .filter(table -> !files.contains(file(folder, table)))
                .toList();
        for (Path file : files) {
            if (TABLES.stream().noneMatch(table -> file.equals(file(folder, table)))) {
                checkUnread(file, absent, errors);
            }
        }
        if (absent.contains(Table.CLIENTS)) {
            throw errors.fatal(
                    folder, "there is no clients.csv; a pool's folder needs one, with the columns id and balance");
        }
        PoolRows rows = new PoolRows(errors);
        CsvInput.read(file(folder, Table.CLIENTS), Table.CLIENTS, errors, rows::addClient);
        rows.endClients(file(folder, Table.CLIENTS));
        if (!absent.contains(Table.DEBTS)) {
            CsvInput.read(file(folder, Table.DEBTS), Table.DEBTS, errors, rows::addDebt);
        }
        if (!absent.contains(Table.DISTANCES)) {
            CsvInput.read(file(folder, Table.DISTANCES), Table.DISTANCES, errors, rows::addDistance);
        }
        return rows.build(folder);
    }

    private static List<Path> list(Path folder, Errors errors) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException cause) {
            throw errors.unreadable(folder, cause);
        }
    }

    /** A table under another name or in another format would otherwise be left out of the pool unnoticed. */
    private static void checkUnread(Path file, List<Table> absent, Errors errors) {
        String stem = FileNames.stem(file);
        if (stem.isEmpty() || !TABLE_EXTENSIONS.contains(FileNames.extension(file))) {
            return;
        }
        if (stem.equals("bookings")) {
            throw errors.fatal(file, "bookings are not supported; sum them up in debts.csv, and move this file away");
        }
        Optional<String> meant =
                Spelling.nearest(stem, absent.stream().map(Table::toString).toList());
        if (meant.isPresent()) {
            throw errors.fatal(
                    file,
                    "the " + meant.get() + " are read only from " + meant.get()
                            + ".csv; save them as CSV under that name, or move this file away");
        }
        // Plans are often saved beside their pool.
        if (!stem.contains("plan")) {
            errors.warn("The file " + Spelling.quote(String.valueOf(file.getFileName()))
                    + " was ignored: a pool is read from clients.csv, debts.csv and distances.csv.");
        }
    }

    private static Path file(Path folder, Table table) {
        return folder.resolve(table + ".csv");
    }
}
