package org.palletpool.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.instances.internal.Format;
import org.palletpool.instances.internal.JsonInput;
import org.palletpool.instances.internal.JsonOutput;
import org.palletpool.instances.internal.Limits;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.Sheet;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.TextFile;
import org.palletpool.instances.internal.table.JsonRows;
import org.palletpool.instances.internal.table.Reading;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.Source;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.instances.internal.table.Vocabulary;

/** A pool as one JSON document with an array for each table. */
final class JsonPool {
    private JsonPool() {}

    static boolean isOne(Path file) {
        return FileNames.extension(file).equals("json");
    }

    /** Checks the document as a whole, and finds the tables that have rows. */
    static Set<Table> tablesIn(Path file, List<Table> wanted, Reading reading) {
        Errors errors = reading.errors();
        TextFile text = reading.text(file);
        Format.POOL.check(text, errors);
        Set<Table> tables = EnumSet.noneOf(Table.class);
        JsonInput.read(text, errors, (key, json) -> table(key, errors)
                .filter(wanted::contains)
                .ifPresent(table -> {
                    long rows = json.isNull() ? 0 : json.elements(() -> {});
                    if (rows > table.mostRows()) {
                        throw errors.fatal(text.place(), "has " + Limits.exceeded(table.mostRows(), key));
                    }
                    if (rows > 0) {
                        tables.add(table);
                    }
                }));
        errors.throwIfAny();
        return tables;
    }

    private static Optional<Table> table(String key, Errors errors) {
        for (Table table : Table.OF_A_SCENARIO) {
            if (key.equals(table.toString())) {
                return Optional.of(table);
            }
            // A member such as "period" may only say when the pool was saved.
            if (table != Table.PERIODS
                    && Spelling.nearest(Spelling.key(key), Vocabulary.names(table))
                            .isPresent()) {
                throw new IllegalArgumentException(
                        "a pool has no " + Spelling.quote(key) + "; did you mean '" + table + "'?");
            }
        }
        if (!List.of("format", "version", "$schema").contains(key)) {
            errors.warn("The member " + Spelling.quote(key) + " of the pool was ignored.");
        }
        return Optional.empty();
    }

    /** Each table gets a pass of its own, so that the members may come in any order and still be streamed. */
    static Source source(Table table, Path file, Reading reading) {
        return new Source() {
            @Override
            public Place place() {
                return Place.of(file);
            }

            @Override
            public void read(Consumer<Row> rows) {
                JsonRows reader = new JsonRows(table, place(), reading);
                if (!JsonInput.read(
                        reading.text(file), reading.errors(), table.toString(), json -> reader.read(json, rows))) {
                    throw reading.errors().fatal(place(), "has no '" + table + "'");
                }
            }
        };
    }

    static void write(List<Sheet<?>> sheets, OutputStream out) throws IOException {
        JsonOutput.write(Format.POOL, out, json -> sheets.forEach(sheet -> JsonOutput.writeSheet(json, sheet)));
    }
}
