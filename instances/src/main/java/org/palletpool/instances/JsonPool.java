package org.palletpool.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.Format;
import org.palletpool.instances.internal.JsonInput;
import org.palletpool.instances.internal.JsonOutput;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.Table;
import org.palletpool.model.pool.Pool;

/** A pool as one JSON document with an array for each table. */
final class JsonPool {
    private static final List<String> TABLES = List.of("clients", "debts", "distances");

    private JsonPool() {}

    /** The clients get a pass of their own, so that the members may come in any order and still be streamed. */
    static Pool read(Path file) {
        Errors errors = new Errors();
        Format.POOL.check(file, errors);
        PoolRows rows = new PoolRows(errors);
        JsonInput.read(file, errors, (key, json) -> {
            switch (key) {
                case "clients" -> json.rows(Table.CLIENTS, rows::addClient);
                case "debts", "distances", "format", "version", "$schema" -> {}
                default -> checkUnread(key, errors);
            }
        });
        rows.endClients(file);
        JsonInput.read(file, errors, (key, json) -> {
            if (key.equals("debts")) {
                json.rows(Table.DEBTS, rows::addDebt);
            } else if (key.equals("distances")) {
                json.rows(Table.DISTANCES, rows::addDistance);
            }
        });
        return rows.build(file);
    }

    private static void checkUnread(String key, Errors errors) {
        if (key.equalsIgnoreCase("bookings")) {
            throw new IllegalArgumentException("bookings are not supported; sum them up as 'debts'");
        }
        Optional<String> meant = Spelling.nearest(key, TABLES);
        if (meant.isPresent()) {
            throw new IllegalArgumentException(
                    "a pool has no " + Spelling.quote(key) + "; did you mean '" + meant.get() + "'?");
        }
        errors.warn("The member " + Spelling.quote(key) + " of the pool was ignored.");
    }

    static void write(Pool pool, OutputStream out) throws IOException {
        JsonOutput.write(
                Format.POOL, out, json -> PoolSheets.of(pool).forEach(sheet -> JsonOutput.writeSheet(json, sheet)));
    }
}
