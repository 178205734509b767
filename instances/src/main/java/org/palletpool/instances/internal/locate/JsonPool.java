package org.palletpool.instances.internal.locate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.table.JsonRows;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.NearestName;

/** A pool as one JSON document with an array for each table. */
public final class JsonPool {
    private JsonPool() {}

    public static boolean isOne(Path file) {
        return FileNames.extension(file).equals("json");
    }

    /** Checks the document as a whole, and finds the tables that have rows. */
    static Set<TableKind> tablesIn(Path file, List<TableKind> wanted, ReadContext context, Runnable ifRules) {
        Errors errors = context.errors();
        TextFile text = context.text(file);
        if (JsonFormat.POOL.check(text, errors).contains(RuleSheet.NAME)) {
            ifRules.run();
        }
        Set<TableKind> tables = EnumSet.noneOf(TableKind.class);
        JsonInput.read(text, errors, (key, json) -> table(key, errors)
                .filter(wanted::contains)
                .ifPresent(table -> {
                    long rows = json.isNull() ? 0 : json.elements(() -> {});
                    if (rows > table.mostRows()) {
                        throw errors.fatal(text.place(), "has " + InputLimits.exceeded(table.mostRows(), key));
                    }
                    if (rows > 0) {
                        tables.add(table);
                    }
                }));
        errors.throwIfAny();
        return tables;
    }

    private static Optional<TableKind> table(String key, Errors errors) {
        for (TableKind table : TableKind.OF_A_SCENARIO) {
            if (key.equals(table.toString())) {
                return Optional.of(table);
            }
        }
        for (TableKind table : TableKind.OF_A_SCENARIO) {
            // A member such as "period" or "conversion" may only say when and how the pool was saved.
            if (table != TableKind.PERIODS
                    && table != TableKind.CONVERSIONS
                    && !Set.of("contacts", "kontakte").contains(Spelling.key(key))
                    && NearestName.of(Spelling.key(key), table.names()).isPresent()) {
                throw new IllegalArgumentException(
                        "a pool has no " + Spelling.quote(key) + "; did you mean '" + table + "'?");
            }
        }
        if (!List.of("format", "version", "$schema", RuleSheet.NAME).contains(key)) {
            errors.warn("The member " + Spelling.quote(key) + " of the pool was ignored.");
        }
        return Optional.empty();
    }

    /** Each table gets a pass of its own, so that the members may come in any order and still be streamed. */
    static RowSource source(TableKind table, Path file, ReadContext context) {
        return new RowSource() {
            @Override
            public FileOrSheet place() {
                return FileOrSheet.of(file);
            }

            @Override
            public void read(Consumer<Row> rows) {
                JsonRows reader = new JsonRows(table, place(), context);
                if (!JsonInput.read(
                        context.text(file), context.errors(), table.toString(), json -> reader.read(json, rows))) {
                    throw context.errors().fatal(place(), "has no '" + table + "'");
                }
            }
        };
    }

    public static void write(List<Sheet<?>> sheets, OutputStream out) throws IOException {
        JsonOutput.write(
                JsonFormat.POOL,
                VersionMark.isOn(sheets),
                out,
                json -> sheets.forEach(sheet -> {
                    if (RuleSheet.is(sheet)) {
                        JsonOutput.writeTexts(json, sheet.name(), RuleSheet.lines(sheet));
                    } else {
                        JsonOutput.writeSheet(json, VersionMark.off(sheet));
                    }
                }));
    }
}
