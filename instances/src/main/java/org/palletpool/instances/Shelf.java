package org.palletpool.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.palletpool.model.internal.Phrases;

/** The files of a folder or the sheets of a workbook, and which table each of them is by its name. */
final class Shelf {
    private static final Set<String> TEXT = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> OTHER_TABLES = Set.of("json", "xlsx", "xlsm", "xls", "xlsb", "ods", "gz", "zip");

    private final Path path;
    private final List<Place> places;
    private final Reading reading;
    private final Errors errors;

    private Shelf(Path path, List<Place> places, Reading reading) {
        this.path = path;
        this.places = places;
        this.reading = reading;
        this.errors = reading.errors();
    }

    static Shelf of(Path folderOrWorkbook, Reading reading) {
        if (!Files.isDirectory(folderOrWorkbook)) {
            return new Shelf(
                    folderOrWorkbook, reading.workbook(folderOrWorkbook).sheets(), reading);
        }
        try (Stream<Path> files = Files.list(folderOrWorkbook)) {
            List<Place> tables =
                    files.filter(Shelf::mayBeATable).sorted().map(Place::of).toList();
            return new Shelf(folderOrWorkbook, tables, reading);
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

    /** Without the empty sheets, which Excel adds to a new workbook. */
    List<Place> places() {
        return places.stream().filter(place -> !isEmpty(place)).toList();
    }

    private boolean isEmpty(Place place) {
        return place.sheet() != null && reading.workbook(path).isEmpty(place);
    }

    private boolean isHidden(Place place) {
        return place.sheet() != null && reading.workbook(path).isHidden(place);
    }

    /** The file or sheet that has one of the table's names. Refuses a choice of two. */
    Optional<Place> find(Table table) {
        List<Place> found = new ArrayList<>();
        for (Place place : places) {
            if (TableNames.isNamed(place, table) && isReadable(place, table)) {
                if (isEmpty(place)) {
                    errors.warn("The " + place.name() + " is empty, and was ignored.");
                } else {
                    found.add(place);
                }
            }
        }
        if (found.size() == 1 && isHidden(found.get(0))) {
            // An old version is often hidden, and its successor named after it.
            visible().filter(place -> TableNames.resembles(place, table)).forEach(found::add);
            errors.warn("The " + found.get(0).name() + " is hidden, and was read as the " + table + ".");
        }
        if (found.size() > 1) {
            String choice = Table.OF_A_SCENARIO.contains(table) ? "choose one with --" + table : "keep one";
            throw errors.fatal(
                    Place.of(path),
                    "both " + found.get(0).name() + state(found.get(0)) + " and "
                            + found.get(1).name() + state(found.get(1)) + " may hold the " + table + "; " + choice);
        }
        return found.stream().findFirst();
    }

    private Stream<Place> visible() {
        return places().stream().filter(place -> !isHidden(place));
    }

    private String state(Place place) {
        if (isEmpty(place)) {
            return " (empty)";
        }
        return isHidden(place) ? " (hidden)" : "";
    }

    /** The one sheet in which the user sees anything. */
    Optional<Place> onlySheet() {
        List<Place> sheets = visible().toList();
        return sheets.size() == 1 ? Optional.of(sheets.get(0)) : Optional.empty();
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
                .or(this::onlySheet)
                .or(() -> places().isEmpty() ? Optional.of(places.get(0)) : Optional.empty())
                .orElseThrow(() -> errors.fatal(
                        Place.of(path),
                        "none of the sheets " + listing() + " is named '" + table + "'; rename the right one"));
    }

    Optional<Place> sheetNamed(String name) {
        return places.stream()
                .filter(place -> place.sheet() != null
                        && Spelling.tidy(TableNames.title(place)).equalsIgnoreCase(Spelling.tidy(name)))
                .findFirst();
    }

    /** The text file or sheet with this very name. */
    Optional<Place> titled(String name) {
        return places.stream()
                .filter(place -> place.sheet() != null || isText(place.file()))
                .filter(place -> TableNames.title(place).equalsIgnoreCase(name))
                .findFirst();
    }

    String listing() {
        return places.isEmpty()
                ? ""
                : Phrases.some(places.stream()
                        .map(place ->
                                Spelling.quote(Objects.requireNonNullElse(place.sheet(), place.name())) + state(place))
                        .toList());
    }
}
