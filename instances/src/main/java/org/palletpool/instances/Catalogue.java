package org.palletpool.instances;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.table.Reading;
import org.palletpool.instances.internal.table.Source;
import org.palletpool.instances.internal.table.Table;

/** Where each table of a pool is: where an option says, or else under a usual name in the pool's folder or file. */
final class Catalogue {
    private final Path pool;
    private final List<Table> wanted;
    private final Reading reading;
    private final Errors errors;
    private final Map<Table, Place> places = new EnumMap<>(Table.class);
    private final Set<Table> named;

    Catalogue(Path pool, List<Table> wanted, ReadOptions options, Reading reading) {
        this.pool = pool;
        this.wanted = wanted;
        this.reading = reading;
        this.errors = reading.errors();
        this.named = options.tables().keySet();
        if (!Files.exists(pool)) {
            throw errors.fatal(Place.of(pool), "no such file or folder");
        }
        options.tables().forEach((table, source) -> places.put(table, locate(table, source)));
        if (isShelf(pool)) {
            search(Shelf.of(pool, reading));
        } else if (JsonPool.isOne(pool)) {
            JsonPool.tablesIn(pool, wanted, reading).forEach(table -> adopt(table, Place.of(pool)));
        } else {
            adoptAsClients();
        }
        openWorkbooks();
        checkLeftovers(options.postcodes());
        Place debts = places.get(Table.DEBTS);
        Place bookings = places.get(Table.BOOKINGS);
        if (debts != null && bookings != null) {
            throw errors.fatal(
                    Place.of(pool),
                    "there are both debts and bookings, which may count the same pallets twice; "
                            + "choose with either --debts or --bookings, or remove one");
        }
    }

    Optional<Source> source(Table table) {
        return Optional.ofNullable(places.get(table)).map(place -> source(table, place));
    }

    private Source source(Table table, Place place) {
        if (JsonPool.isOne(place.file())) {
            return JsonPool.source(table, place.file(), reading);
        }
        return reading.source(table, place);
    }

    /** A JSON file with nothing but the distances is a router's answer. */
    Optional<Path> osrmTable() {
        return Optional.ofNullable(places.get(Table.DISTANCES))
                .map(Place::file)
                .filter(file -> JsonPool.isOne(file) && !file.equals(pool));
    }

    private Place locate(Table table, String source) {
        boolean inWorkbook = FileNames.isWorkbook(pool) && !Files.isDirectory(pool);
        Optional<Place> sheet = inWorkbook ? Shelf.of(pool, reading).sheetNamed(source) : Optional.empty();
        return sheet.or(() -> file(source).map(Place::of))
                .or(() -> sheetOfAnotherWorkbook(source))
                .orElseThrow(() -> new InputException("--" + table + " " + Spelling.quote(source) + ": no such file"
                        + (inWorkbook
                                ? ", nor one of the sheets "
                                        + Shelf.of(pool, reading).listing()
                                : "")));
    }

    private Optional<Place> sheetOfAnotherWorkbook(String source) {
        int hash = source.lastIndexOf('#');
        return file(source.substring(0, Math.max(0, hash)))
                .filter(FileNames::isWorkbook)
                .map(workbook -> {
                    Shelf sheets = Shelf.of(workbook, reading);
                    String name = source.substring(hash + 1);
                    return sheets.sheetNamed(name)
                            .orElseThrow(() -> errors.fatal(
                                    Place.of(workbook),
                                    Spelling.quote(name) + " is none of the sheets " + sheets.listing()));
                });
    }

    /** A path counts from the working directory, or failing that from the pool's folder. */
    private Optional<Path> file(String name) {
        try {
            Path given = pool.getFileSystem().getPath(name);
            Path inPool = Files.isDirectory(pool) ? pool.resolve(given) : pool.resolveSibling(given);
            if (Files.isRegularFile(given) && Files.isRegularFile(inPool) && !isSame(given, inPool)) {
                errors.warn("The file " + Spelling.quote(name) + " was read from the working directory, "
                        + "though the pool's folder has one too.");
            }
            return Stream.of(given, inPool).filter(Files::exists).findFirst();
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private static boolean isSame(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private void adopt(Table table, Place place) {
        if (isOpen(table)) {
            places.put(table, place);
        }
    }

    /** Whether no option has settled the table. Naming either debts or bookings settles both. */
    private boolean isOpen(Table table) {
        return alternatives(table).stream().noneMatch(named::contains);
    }

    private static List<Table> alternatives(Table table) {
        return table == Table.DEBTS || table == Table.BOOKINGS ? List.of(Table.DEBTS, Table.BOOKINGS) : List.of(table);
    }

    private void search(Shelf shelf) {
        for (Table table : wanted) {
            if (isOpen(table)) {
                shelf.find(table).filter(place -> !isTaken(place)).ifPresent(place -> places.put(table, place));
            }
        }
        if (!Files.isDirectory(pool)) {
            shelf.onlySheet()
                    .filter(sheet -> !isTaken(sheet))
                    .ifPresent(sheet -> places.putIfAbsent(Table.CLIENTS, sheet));
        }
    }

    /** One CSV file is a pool of clients alone. */
    private void adoptAsClients() {
        if (!Shelf.isText(pool) || named.contains(Table.CLIENTS)) {
            throw errors.fatal(
                    Place.of(pool),
                    "this is not a pool; give the folder that holds clients.csv, or an .xlsx or .json file");
        }
        places.put(Table.CLIENTS, Place.of(pool));
    }

    /** Finds the sheet of each table that is given as a whole workbook. That of the clients may hold the others too. */
    private void openWorkbooks() {
        Place clients = places.get(Table.CLIENTS);
        places.replaceAll((table, place) ->
                isWholeWorkbook(place) ? Shelf.of(place.file(), reading).sheetWith(table) : place);
        if (clients != null && isWholeWorkbook(clients)) {
            Shelf sheets = Shelf.of(clients.file(), reading);
            for (Table table : wanted) {
                if (table != Table.CLIENTS && isOpen(table)) {
                    sheets.find(table).filter(sheet -> !isTaken(sheet)).ifPresent(sheet -> adoptSheet(table, sheet));
                }
            }
        }
    }

    private static boolean isWholeWorkbook(Place place) {
        return place.sheet() == null && FileNames.isWorkbook(place.file());
    }

    private void adoptSheet(Table table, Place sheet) {
        Place rival = places.putIfAbsent(table, sheet);
        if (rival != null) {
            throw errors.fatal(
                    sheet, "both this and " + rival + " may hold the " + table + "; choose one with --" + table);
        }
    }

    private boolean isTaken(Place place) {
        return places.values().stream()
                .anyMatch(taken -> isSame(taken.file(), place.file())
                        && (place.sheet() == null || Objects.equals(place.sheet(), taken.sheet())));
    }

    private void checkLeftovers(Optional<Path> postcodes) {
        List<Table> lacking = wanted.stream()
                .filter(table -> alternatives(table).stream().noneMatch(places::containsKey))
                .toList();
        Leftovers leftovers = new Leftovers(pool, lacking, errors);
        Stream<Path> workbooks = places.values().stream().map(Place::file).filter(FileNames::isWorkbook);
        Stream.concat(Stream.of(pool).filter(Catalogue::isShelf), workbooks)
                .distinct()
                .flatMap(shelf -> unread(shelf, postcodes))
                .forEach(leftovers::checkWithin);
        if (isShelf(pool) && !places.containsKey(Table.CLIENTS)) {
            String listing = Shelf.of(pool, reading).listing();
            throw errors.fatal(
                    Place.of(pool),
                    (Files.isDirectory(pool) ? "there is no clients.csv" : "there is no sheet 'clients'")
                            + (listing.isEmpty() ? "" : " among " + listing)
                            + "; a pool needs one with the columns id and balance, or name yours with --clients");
        }
        Path folder = pool.toAbsolutePath().getParent();
        if (!Files.isDirectory(pool) && folder != null && Files.isReadable(folder)) {
            boolean isPart = isPartOfAFolder();
            unread(folder, postcodes).forEach(file -> leftovers.checkBeside(file, isPart));
        }
    }

    private static boolean isShelf(Path path) {
        return Files.isDirectory(path) || FileNames.isWorkbook(path);
    }

    private Stream<Place> unread(Path shelf, Optional<Path> postcodes) {
        return Shelf.of(shelf, reading).places().stream()
                .filter(place -> !isTaken(place))
                .filter(place -> wanted.contains(Table.PERIODS) || !TableNames.isNamed(place, Table.PERIODS))
                .filter(place ->
                        postcodes.filter(file -> isSame(file, place.file())).isEmpty());
    }

    /** A CSV file is, and so is a workbook that is named for its clients, or has no sheet that is. */
    private boolean isPartOfAFolder() {
        Place clients = places.get(Table.CLIENTS);
        if (clients == null || !FileNames.isWorkbook(pool)) {
            return Shelf.isText(pool);
        }
        return TableNames.resembles(Place.of(pool), Table.CLIENTS) || !TableNames.isNamed(clients, Table.CLIENTS);
    }
}
