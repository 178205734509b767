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
    private final Reading reading;
    private final Errors errors;
    private final Map<Table, Place> places = new EnumMap<>(Table.class);
    private final Set<Table> named;

    Catalogue(Path pool, ReadOptions options, Reading reading) {
        this.pool = pool;
        this.reading = reading;
        this.errors = reading.errors();
        this.named = options.tables().keySet();
        if (!Files.exists(pool)) {
            throw errors.fatal(Place.of(pool), "no such file or folder");
        }
        options.tables().forEach((table, source) -> places.put(table, locate(table, source)));
        if (Files.isDirectory(pool) || FileNames.isWorkbook(pool)) {
            search(Shelf.of(pool, reading), options.postcodes());
        } else if (JsonPool.isOne(pool)) {
            JsonPool.tablesIn(pool, reading).forEach(table -> adopt(table, Place.of(pool)));
        } else {
            adoptAsClients();
        }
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
        boolean wholeWorkbook = place.sheet() == null && FileNames.isWorkbook(place.file());
        return reading.source(
                table, wholeWorkbook ? Shelf.of(place.file(), reading).sheetWith(table) : place);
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

    private void search(Shelf shelf, Optional<Path> postcodes) {
        for (Table table : Table.OF_A_POOL) {
            if (isOpen(table)) {
                shelf.find(table).filter(place -> !isTaken(place)).ifPresent(place -> places.put(table, place));
            }
        }
        if (places.isEmpty() && shelf.places().size() == 1 && !Files.isDirectory(pool)) {
            places.put(Table.CLIENTS, shelf.places().get(0));
        }
        for (Place place : shelf.places()) {
            boolean listsPostcodes =
                    postcodes.filter(file -> isSame(file, place.file())).isPresent();
            if (!isTaken(place) && !listsPostcodes && !Shelf.isOfAPlan(place)) {
                checkUnread(place);
            }
        }
        if (!places.containsKey(Table.CLIENTS)) {
            throw errors.fatal(
                    Place.of(pool),
                    (Files.isDirectory(pool) ? "there is no clients.csv" : "there is no sheet 'clients'")
                            + (shelf.places().isEmpty() ? "" : " among " + shelf.listing())
                            + "; a pool needs one with the columns id and balance, or name yours with --clients");
        }
    }

    private boolean isTaken(Place place) {
        return places.values().stream()
                .anyMatch(taken -> isSame(taken.file(), place.file())
                        && (place.sheet() == null || Objects.equals(place.sheet(), taken.sheet())));
    }

    /** A table under another name or in another format would otherwise be left out of the pool unnoticed. */
    private void checkUnread(Place place) {
        for (Table table : Table.OF_A_POOL) {
            if (alternatives(table).stream().noneMatch(places::containsKey) && Shelf.resembles(place, table)) {
                throw errors.fatal(
                        place,
                        "this may hold the " + table + ", which the pool lacks; to read it, give it as --" + table
                                + " in CSV or .xlsx form, or else rename it or move it away");
            }
        }
        errors.warn((place.sheet() == null ? "The file " : "The ") + place.name()
                + " was ignored. To read it, give it as --clients, --debts, --bookings or --distances.");
    }

    /** One CSV file is a pool of clients alone, unless it has plainly been picked out of a pool's folder. */
    private void adoptAsClients() {
        if (!Shelf.isText(pool) || named.contains(Table.CLIENTS)) {
            throw errors.fatal(
                    Place.of(pool),
                    "this is not a pool; give the folder that holds clients.csv, or an .xlsx or .json file");
        }
        places.put(Table.CLIENTS, Place.of(pool));
        Shelf folder = Shelf.of(Objects.requireNonNull(pool.toAbsolutePath().getParent()), reading);
        for (Table table : Table.OF_A_POOL) {
            Optional<Place> beside = table != Table.CLIENTS && isOpen(table) ? folder.find(table) : Optional.empty();
            if (beside.isPresent()) {
                throw errors.fatal(
                        Place.of(pool),
                        "this would leave out " + beside.get().name() + "; give the folder, or add --" + table);
            }
        }
    }
}
