package org.palletpool.instances.internal.locate;

import java.nio.file.Path;
import java.util.List;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.schema.TableKind;

/** Check of the files and sheets that are not read, so that no table is left out of a pool unnoticed. */
final class UnreadTables {
    private final Path pool;
    private final List<TableKind> lacking;
    private final Errors errors;

    UnreadTables(Path pool, List<TableKind> lacking, Errors errors) {
        this.pool = pool;
        this.lacking = lacking;
        this.errors = errors;
    }

    /** A file in the pool's folder, or a sheet of a workbook that is read. */
    void checkWithin(FileOrSheet place) {
        if (TableNames.isOfAPlan(place)) {
            return;
        }
        for (TableKind table : lacking) {
            if (TableNames.resembles(place, table)) {
                String how = place.sheet() == null ? " in CSV or .xlsx form" : " " + option(place);
                throw errors.fatal(
                        place,
                        "this may hold the " + table + ", which the pool lacks; to read it, give it as "
                                + table.option() + how + ", or else rename it or move it away");
            }
        }
        errors.warn((place.sheet() == null ? "The file " : "The ") + name(place)
                + " was ignored. To read it, give it as --clients, --debts, --bookings, --contracts"
                + (lacking.contains(TableKind.PERIODS) ? ", --distances or --periods." : " or --distances."));
    }

    /**
     * A file beside a pool that is one file. Most have nothing to do with it.
     *
     * @param isPart whether the pool's file looks like one table out of a folder, and not like a whole pool
     */
    void checkBeside(FileOrSheet place, boolean isPart) {
        if (place.name().equalsIgnoreCase(RuleSheet.FILE)) {
            errors.warn("The file " + place.name() + " beside the pool was ignored. To read it, give it as --rules.");
        }
        for (TableKind table : lacking) {
            if (TableNames.resembles(place, table)) {
                if (isPart) {
                    throw errors.fatal(
                            FileOrSheet.of(pool),
                            "this would leave out " + place.name() + "; give the folder, add " + table.option()
                                    + ", or move that file away");
                }
                errors.warn("The file " + place.name() + " beside the pool was ignored. To read it, give it as "
                        + table.option() + ".");
            }
        }
    }

    /** A sheet of another workbook than the pool is named with its file. */
    private String name(FileOrSheet place) {
        boolean foreign = place.sheet() != null && !place.file().equals(pool);
        return foreign ? place.name() + " of " + place.file().getFileName() : place.name();
    }

    private String option(FileOrSheet sheet) {
        return "'" + (sheet.file().equals(pool) ? "" : sheet.file() + "#") + sheet.sheet() + "'";
    }
}
