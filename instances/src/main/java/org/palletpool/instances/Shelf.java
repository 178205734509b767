package org.palletpool.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.table.Reading;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.instances.internal.table.Vocabulary;
import org.palletpool.model.internal.Phrases;

/** The files of a folder or the sheets of a workbook, and which table each of them is by its name. */
final class Shelf {
    private static final Set<String> TEXT = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> OTHER_TABLES = Set.of("json", "xlsx", "xlsm", "xls", "xlsb", "ods", "gz", "zip");

    private final Path path;
    private final List<Place> places;
    private final Errors errors;

    private Shelf(Path path, List<Place> places, Errors errors) {
        this.path = path;
        this.places = places;
        this.errors = errors;
    }

    static Shelf of(Path folderOrWorkbook, Reading reading) {
        if (!Files.isDirectory(folderOrWorkbook)) {
            return new Shelf(
                    folderOrWorkbook, reading.workbook(folderOrWorkbook).sheets(), reading.errors());
        }
        try (Stream<Path> files = Files.list(folderOrWorkbook)) {
            List<Place> tables =
                    files.filter(Shelf::mayBeATable).sorted().map(Place::of).toList();
            return new Shelf(folderOrWorkbook, tables, reading.errors());
        } catch (IOException cause) {
            throw reading.errors().unreadable(Place.of(folderOrWorkbook), cause);
        }
    }

    /** Hidden files and the locks of open workbooks are not. */
    private static boolean mayBeATable(Path file) {
        String stem = FileNames.stem(file);
        return !stem.isEmpty()
                && !stem.startsWith("~$")
                && (isText(file) || OTHER_TABLES.contains(FileNames.extension(file)));
    }

    static boolean isText(Path file) {
        return TEXT.contains(FileNames.extension(file));
    }

    List<Place> places() {
        return places;
    }

    /** The file or sheet that has one of the table's names. Refuses a choice of two. */
    Optional<Place> find(Table table) {
        List<String> names = Vocabulary.names(table);
        List<Place> found = places.stream()
                .filter(place -> names.contains(Spelling.key(title(place))) && isReadable(place, table))
                .toList();
        if (found.size() > 1) {
            String choice = Table.OF_A_POOL.contains(table) ? "choose one with --" + table : "keep one";
            throw errors.fatal(
                    Place.of(path),
                    "both " + found.get(0).name() + " and " + found.get(1).name() + " may hold the " + table + "; "
                            + choice);
        }
        return found.stream().findFirst();
    }

    private static boolean isReadable(Place place, Table table) {
        return place.sheet() != null
                || isText(place.file())
                || FileNames.isWorkbook(place.file())
                || (table == Table.DISTANCES && JsonPool.isOne(place.file()));
    }

    /** The table's sheet in a workbook that is known to hold it. */
    Place sheetWith(Table table) {
        return find(table)
                .or(() -> places.size() == 1 ? Optional.of(places.get(0)) : Optional.empty())
                .orElseThrow(() -> errors.fatal(
                        Place.of(path),
                        "none of the sheets " + listing() + " is named '" + table + "'; rename the right one"));
    }

    Optional<Place> sheetNamed(String name) {
        return places.stream()
                .filter(place ->
                        place.sheet() != null && Spelling.tidy(title(place)).equalsIgnoreCase(Spelling.tidy(name)))
                .findFirst();
    }

    String listing() {
        return Phrases.some(places.stream()
                .map(place -> Spelling.quote(Objects.requireNonNullElse(place.sheet(), place.name())))
                .toList());
    }

    /** Whether the name is close to one of the table's, as "Kunden 2026", "dets.csv" and "debts.xls" are. */
    static boolean resembles(Place place, Table table) {
        List<String> names = Vocabulary.names(table);
        return Spelling.words(title(place).replaceAll("\\d", " ")).stream().anyMatch(names::contains)
                || Spelling.nearest(Spelling.key(title(place)), names).isPresent();
    }

    /** Plans are often saved beside their pool, and a plan's tables are themselves the next pool. */
    static boolean isOfAPlan(Place place) {
        String key = Spelling.key(title(place));
        return key.contains("plan")
                || List.of("summary", "shipments", "outcomes").contains(key);
    }

    private static String title(Place place) {
        String sheet = place.sheet();
        return sheet != null ? sheet : place.name().replaceFirst("\\.[^.]*$", "");
    }
}
