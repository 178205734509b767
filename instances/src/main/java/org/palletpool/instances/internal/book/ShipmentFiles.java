package org.palletpool.instances.internal.book;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.locate.TableSources;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.text.Spelling;

/**
 * The tables behind a path that holds shipments: a table, a sheet, or a plan in any form.
 *
 * @param isPlan whether it is known to be a saved plan, and not a table of the user's own
 * @param clients a saved plan's clients or balances, with what it did to them
 * @param converted a table of what was converted
 */
record ShipmentFiles(
        FileOrSheet shipments,
        boolean isPlan,
        Optional<FileOrSheet> notices,
        Optional<FileOrSheet> clients,
        Optional<FileOrSheet> converted) {
    static ShipmentFiles at(Path path, ReadContext context) {
        if (JsonPool.isOne(path) && Files.isRegularFile(path)) {
            FileOrSheet file = FileOrSheet.of(path);
            boolean hasNotices =
                    JsonFormat.PLAN.check(context.text(path), context.errors()).contains("notices");
            return new ShipmentFiles(
                    file, true, Optional.of(file).filter(plan -> hasNotices), Optional.empty(), Optional.of(file));
        }
        if (!Files.isDirectory(path) && !(FileNames.isWorkbook(path) && Files.exists(path))) {
            FileOrSheet table = table(path, TableKind.SHIPMENTS, context);
            return ofOneTable(table, context);
        }
        TableSources sources = TableSources.of(path, context);
        FileOrSheet shipments = sources.find(TableKind.SHIPMENTS)
                .or(() -> sources.find(TableKind.BOOKINGS))
                .orElseGet(() -> table(path, TableKind.SHIPMENTS, context));
        return new ShipmentFiles(
                shipments.sheet() == null ? table(shipments.file(), TableKind.SHIPMENTS, context) : shipments,
                sources.titled("summary").isPresent(),
                sources.find(TableKind.NOTICES),
                outcomes(sources),
                sources.find(TableKind.CONVERTED));
    }

    /** Only a plan with types has a table of what it converts. */
    private static Optional<FileOrSheet> outcomes(TableSources sources) {
        boolean hasTypes = sources.titled(TableKind.CONVERTED.toString()).isPresent();
        return sources.titled((hasTypes ? TableKind.BALANCES : TableKind.CLIENTS).toString());
    }

    /** A plan's shipments may be named without the rest of it, and still rest on its set-off. */
    private static ShipmentFiles ofOneTable(FileOrSheet table, ReadContext context) {
        Path around = table.container();
        if (Files.isReadable(around)) {
            TableSources sources = TableSources.of(around, context);
            if (sources.titled("summary").isPresent()
                    && sources.titled(TableKind.SHIPMENTS.toString()).equals(Optional.of(table))) {
                return new ShipmentFiles(
                        table,
                        true,
                        sources.find(TableKind.NOTICES),
                        outcomes(sources),
                        sources.find(TableKind.CONVERTED));
            }
        }
        return new ShipmentFiles(table, false, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The one table in a text file, a workbook or {@code FILE.xlsx#SHEET}. */
    static FileOrSheet table(Path path, TableKind kind, ReadContext context) {
        Errors errors = context.errors();
        if (Files.isDirectory(path)) {
            throw errors.fatal(FileOrSheet.of(path), "there is no table of " + kind + " here; name its file");
        }
        if (Files.exists(path)) {
            return FileNames.isWorkbook(path) ? TableSources.of(path, context).sheetWith(kind) : FileOrSheet.of(path);
        }
        String[] parts = String.valueOf(path.getFileName()).split("(?i)(?<=\\.xls[xm])#", 2);
        Path workbook = path.resolveSibling(parts[0]);
        if (parts.length < 2 || !Files.isRegularFile(workbook)) {
            throw errors.fatal(FileOrSheet.of(path), "no such file or folder");
        }
        return TableSources.of(workbook, context)
                .sheetNamed(parts[1])
                .orElseThrow(
                        () -> errors.fatal(FileOrSheet.of(workbook), "there is no sheet " + Spelling.quote(parts[1])));
    }
}
