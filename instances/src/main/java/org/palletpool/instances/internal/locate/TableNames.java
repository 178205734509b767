package org.palletpool.instances.internal.locate;

import java.util.List;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.NearestName;

/** Rules for telling a table by the name of its file or sheet. */
public final class TableNames {
    /** The file without which a folder is no pool. */
    public static final String CLIENTS_FILE = "clients.csv";

    private static final List<String> OF_A_PLAN = List.of(
            "plan",
            "summary",
            "shipments",
            "outcomes",
            "notices",
            "converted",
            "bindinglimits",
            "ruleresults",
            "proofcases",
            "schedule",
            "scheduletotals",
            "scheduleconverted");
    private static final Pattern PLAN = Pattern.compile("(?i)plan(?!\\p{L})");

    private TableNames() {}

    public static boolean isNamed(FileOrSheet place, TableKind table) {
        return table.names().contains(Spelling.key(title(place)));
    }

    /** Whether the name is close to one of the table's, as "Kunden 2026", "dets.csv" and "debts.xls" are. */
    static boolean resembles(FileOrSheet place, TableKind table) {
        if (table == TableKind.CONTRACTS) {
            // Folders hold "contacts.csv" and "Verträge 2026.pdf" for other reasons.
            return isNamed(place, table);
        }
        List<String> names = table.names();
        return words(place).stream().anyMatch(names::contains)
                || names.contains(String.join("", words(place)))
                || NearestName.of(Spelling.key(title(place)), names).isPresent();
    }

    /** Plans are often saved beside their pool. Any further word in the name may mean something else. */
    static boolean isOfAPlan(FileOrSheet place) {
        return OF_A_PLAN.contains(String.join("", words(place)));
    }

    /** As "Tourenplan" and "plan-monday" may, but not "Routenplaner" or "Schulden Plan". */
    static boolean mayBeAPlan(FileOrSheet place) {
        return PLAN.matcher(title(place)).find()
                && TableKind.OF_A_POOL.stream().noneMatch(table -> resembles(place, table));
    }

    private static List<String> words(FileOrSheet place) {
        return Spelling.words(title(place).replaceAll("\\d", " "));
    }

    static String title(FileOrSheet place) {
        String sheet = place.sheet();
        int dot = place.name().lastIndexOf('.');
        return sheet != null
                ? sheet
                : place.name().substring(0, dot < 0 ? place.name().length() : dot);
    }
}
