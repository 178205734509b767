package org.palletpool.instances.internal.locate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;

/** The files of a folder or the sheets of a workbook, and which table each of them is by its name. */
public final class TableSources {
    private static final Set<String> TEXT = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> OTHER_TABLES = Set.of("json", "xlsx", "xlsm", "xls", "xlsb", "ods", "gz", "zip");

    private final Path path;
    private final List<FileOrSheet> places;
    private final ReadContext context;
    private final Errors errors;

    private TableSources(Path path, List<FileOrSheet> places, ReadContext context) {
        this.path = path;
        this.places = places;
        this.context = context;
        this.errors = context.errors();
    }

    public static TableSources of(Path folderOrWorkbook, ReadContext context) {
        if (!Files.isDirectory(folderOrWorkbook)) {
            return new TableSources(
                    folderOrWorkbook, context.workbook(folderOrWorkbook).sheets(), context);
        }
        try (Stream<Path> files = Files.list(folderOrWorkbook)) {
            List<FileOrSheet> tables = files.filter(TableSources::mayBeATable)
                    .sorted()
                    .map(FileOrSheet::of)
                    .toList();
            return new TableSources(folderOrWorkbook, tables, context);
        } catch (IOException cause) {
            throw context.errors().unreadable(FileOrSheet.of(folderOrWorkbook), cause);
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
    List<FileOrSheet> places() {
        return places.stream().filter(place -> !isEmpty(place)).toList();
    }

    private boolean isEmpty(FileOrSheet place) {
        return place.sheet() != null && context.workbook(path).isEmpty(place);
    }

    private boolean isHidden(FileOrSheet place) {
        return place.sheet() != null && context.workbook(path).isHidden(place);
    }

    /** Those with the name of the balances that have types. */
    List<FileOrSheet> typedBalances() {
        return places.stream()
                .filter(place -> TableNames.isNamed(place, TableKind.BALANCES)
                        && isReadable(place, TableKind.BALANCES)
                        && !isEmpty(place))
                .filter(place -> context.hasTypes(
                        place.sheet() == null && FileNames.isWorkbook(place.file())
                                ? of(place.file(), context).sheetWith(TableKind.CLIENTS)
                                : place))
                .toList();
    }

    TableSources only(Predicate<FileOrSheet> isKept) {
        return new TableSources(path, places.stream().filter(isKept).toList(), context);
    }

    /** The file or sheet that has one of the table's names. Refuses a choice of two. */
    public Optional<FileOrSheet> find(TableKind table) {
        List<FileOrSheet> found = new ArrayList<>();
        for (FileOrSheet place : places) {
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
            String choice = TableKind.OF_A_SCENARIO.contains(table) ? "choose one with " + table.option() : "keep one";
            if (table == TableKind.CLIENTS
                    && found.stream().anyMatch(place -> TableNames.isNamed(place, TableKind.BALANCES))) {
                choice += ", or give the balances a column 'type'";
            }
            throw errors.fatal(
                    FileOrSheet.of(path),
                    "both " + found.get(0).name() + state(found.get(0)) + " and "
                            + found.get(1).name() + state(found.get(1)) + " may hold the " + table + "; " + choice);
        }
        return found.stream().findFirst();
    }

    private Stream<FileOrSheet> visible() {
        return places().stream().filter(place -> !isHidden(place));
    }

    private String state(FileOrSheet place) {
        if (isEmpty(place)) {
            return " (empty)";
        }
        return isHidden(place) ? " (hidden)" : "";
    }

    /** The one sheet in which the user sees anything. */
    Optional<FileOrSheet> onlySheet() {
        List<FileOrSheet> sheets = visible().toList();
        return sheets.size() == 1 ? Optional.of(sheets.get(0)) : Optional.empty();
    }

    private static boolean isReadable(FileOrSheet place, TableKind table) {
        return place.sheet() != null
                || isText(place.file())
                || FileNames.isWorkbook(place.file())
                || (table == TableKind.DISTANCES && JsonPool.isOne(place.file()));
    }

    /** The table's sheet in a workbook that is known to hold it. */
    public FileOrSheet sheetWith(TableKind table) {
        return find(table)
                .or(this::onlySheet)
                .or(() -> places().isEmpty() ? Optional.of(places.get(0)) : Optional.empty())
                .orElseThrow(() -> errors.fatal(
                        FileOrSheet.of(path),
                        "none of the sheets " + listing() + " is named '" + table + "'; rename the right one"));
    }

    public Optional<FileOrSheet> sheetNamed(String name) {
        return places.stream()
                .filter(place -> place.sheet() != null
                        && Spelling.tidy(TableNames.title(place)).equalsIgnoreCase(Spelling.tidy(name)))
                .findFirst();
    }

    /** The text file or sheet with this very name. */
    public Optional<FileOrSheet> titled(String name) {
        return places.stream()
                .filter(place -> place.sheet() != null || isText(place.file()))
                .filter(place -> TableNames.title(place).replace(' ', '_').equalsIgnoreCase(name))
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
