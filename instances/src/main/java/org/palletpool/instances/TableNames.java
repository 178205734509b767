package org.palletpool.instances;

import java.util.List;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.instances.internal.table.Vocabulary;

/** What the name of a file or sheet says about its contents. */
final class TableNames {
    private static final List<String> OF_A_PLAN = List.of("plan", "summary", "shipments", "outcomes", "notices");
    private static final Pattern PLAN = Pattern.compile("(?i)plan(?!\\p{L})");

    private TableNames() {}

    static boolean isNamed(Place place, Table table) {
        return Vocabulary.names(table).contains(Spelling.key(title(place)));
    }

    /** Whether the name is close to one of the table's, as "Kunden 2026", "dets.csv" and "debts.xls" are. */
    static boolean resembles(Place place, Table table) {
        List<String> names = Vocabulary.names(table);
        return words(place).stream().anyMatch(names::contains)
                || Spelling.nearest(Spelling.key(title(place)), names).isPresent();
    }

    /** Plans are often saved beside their pool. Any further word in the name may mean something else. */
    static boolean isOfAPlan(Place place) {
        return OF_A_PLAN.contains(String.join("", words(place)));
    }

    /** As "Tourenplan" and "plan-monday" may, but not "Routenplaner" or "Schulden Plan". */
    static boolean mayBeAPlan(Place place) {
        return PLAN.matcher(title(place)).find()
                && Table.OF_A_POOL.stream().noneMatch(table -> resembles(place, table));
    }

    private static List<String> words(Place place) {
        return Spelling.words(title(place).replaceAll("\\d", " "));
    }

    static String title(Place place) {
        String sheet = place.sheet();
        return sheet != null ? sheet : place.name().replaceFirst("\\.[^.]*$", "");
    }
}
