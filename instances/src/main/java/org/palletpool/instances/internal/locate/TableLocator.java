package org.palletpool.instances.internal.locate;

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
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.table.Typing;
import org.palletpool.instances.internal.text.Spelling;

/**
 * Locator of a pool's tables. Each is where an option says, or else under a usual name in the pool's folder or file.
 */
public final class TableLocator {
    private final Path pool;
    private final List<TableKind> wanted;
    private final ReadContext context;
    private final Errors errors;
    private final Map<TableKind, FileOrSheet> places = new EnumMap<>(TableKind.class);
    private final Set<TableKind> named;
    private boolean hasRules;

    public TableLocator(
            Path pool,
            List<TableKind> wanted,
            Map<TableKind, String> given,
            List<Path> otherFiles,
            ReadContext context) {
        this.pool = pool;
        this.wanted = wanted;
        this.context = context;
        this.errors = context.errors();
        this.named = given.keySet();
        if (!Files.exists(pool)) {
            throw errors.fatal(FileOrSheet.of(pool), "no such file or folder");
        }
        given.forEach((table, source) -> places.put(table, locate(table, source)));
        if (isFolderOrWorkbook(pool)) {
            search(TableSources.of(pool, context));
        } else if (JsonPool.isOne(pool)) {
            JsonPool.tablesIn(pool, wanted, context, () -> hasRules = true)
                    .forEach(table -> adopt(table, FileOrSheet.of(pool)));
        } else {
            adoptAsClients();
        }
        openWorkbooks();
        settleBalances();
        checkUnread(otherFiles);
        FileOrSheet debts = places.get(TableKind.DEBTS);
        FileOrSheet bookings = places.get(TableKind.BOOKINGS);
        if (debts != null && bookings != null) {
            throw errors.fatal(
                    FileOrSheet.of(pool),
                    "there are both debts and bookings, which may count the same pallets twice; "
                            + "choose with either --debts or --bookings, or remove one. Debts to which the "
                            + "bookings add are the --opening-debts");
        }
        if (debts != null && places.containsKey(TableKind.OPENING_DEBTS)) {
            throw errors.fatal(
                    FileOrSheet.of(pool),
                    "there are both debts and opening debts, which may count the same pallets twice; "
                            + "choose one with --debts, or remove one");
        }
    }

    /** Whether the pool has a place for rules, which a {@link RuleSource} reads. */
    public boolean hasRules() {
        return hasRules;
    }

    public Optional<FileOrSheet> place(TableKind table) {
        return Optional.ofNullable(places.get(table));
    }

    public Optional<RowSource> source(TableKind table) {
        return source(table, Typing.NONE);
    }

    public Optional<RowSource> source(TableKind table, Typing typing) {
        return place(table).map(place -> source(table, place, context.with(typing)));
    }

    /** Whether the clients' table holds balances by type, or leaves them to another. */
    public Typing typingOfClients() {
        if (!places.containsKey(TableKind.BALANCES)) {
            return Typing.UNDECIDED;
        }
        return areOneTable() ? Typing.TYPED : Typing.ELSEWHERE;
    }

    private boolean areOneTable() {
        FileOrSheet clients = places.get(TableKind.CLIENTS);
        FileOrSheet balances = places.get(TableKind.BALANCES);
        return clients != null
                && balances != null
                && !JsonPool.isOne(clients.file())
                && isSame(clients.file(), balances.file())
                && Objects.equals(clients.sheet(), balances.sheet());
    }

    private static RowSource source(TableKind table, FileOrSheet place, ReadContext context) {
        if (JsonPool.isOne(place.file())) {
            return JsonPool.source(table, place.file(), context);
        }
        return context.source(table, place);
    }

    /** A JSON file with nothing but the distances is a router's answer. */
    public Optional<Path> routerMatrix() {
        return Optional.ofNullable(places.get(TableKind.DISTANCES))
                .map(FileOrSheet::file)
                .filter(file -> JsonPool.isOne(file) && !file.equals(pool));
    }

    private FileOrSheet locate(TableKind table, String source) {
        boolean inWorkbook = FileNames.isWorkbook(pool) && !Files.isDirectory(pool);
        Optional<FileOrSheet> sheet =
                inWorkbook ? TableSources.of(pool, context).sheetNamed(source) : Optional.empty();
        return sheet.or(() -> file(source).map(FileOrSheet::of))
                .or(() -> sheetOfAnotherWorkbook(source))
                .orElseThrow(
                        () -> new BadInputException(table.option() + " " + Spelling.quote(source) + ": no such file"
                                + (inWorkbook
                                        ? ", nor one of the sheets "
                                                + TableSources.of(pool, context).listing()
                                        : "")));
    }

    private Optional<FileOrSheet> sheetOfAnotherWorkbook(String source) {
        int hash = source.lastIndexOf('#');
        return file(source.substring(0, Math.max(0, hash)))
                .filter(FileNames::isWorkbook)
                .map(workbook -> {
                    TableSources sheets = TableSources.of(workbook, context);
                    String name = source.substring(hash + 1);
                    return sheets.sheetNamed(name)
                            .orElseThrow(() -> errors.fatal(
                                    FileOrSheet.of(workbook),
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

    private void adopt(TableKind table, FileOrSheet place) {
        if (isOpen(table)) {
            places.put(table, place);
        }
    }

    /** Whether no option has settled the table. Naming either debts or bookings settles both. */
    private boolean isOpen(TableKind table) {
        boolean isSuperseded = table == TableKind.OPENING_DEBTS && named.contains(TableKind.DEBTS);
        return !isSuperseded && alternatives(table).stream().noneMatch(named::contains);
    }

    private static List<TableKind> alternatives(TableKind table) {
        return table == TableKind.DEBTS || table == TableKind.BOOKINGS
                ? List.of(TableKind.DEBTS, TableKind.BOOKINGS)
                : List.of(table);
    }

    private void search(TableSources all) {
        hasRules = all.places().stream().anyMatch(new RuleSource(context)::holdsRules);
        TableSources sources = withoutBalances(all);
        for (TableKind table : wanted) {
            if (isOpen(table) && table != TableKind.BALANCES) {
                sources.find(table).filter(place -> !isTaken(place)).ifPresent(place -> places.put(table, place));
            }
        }
        if (!Files.isDirectory(pool)) {
            sources.onlySheet()
                    .filter(sheet -> !isTaken(sheet))
                    .ifPresent(sheet -> places.putIfAbsent(TableKind.CLIENTS, sheet));
        }
    }

    /**
     * Adopts a table of balances by type, and returns the others. Alone and with one row for each client, it is the clients, whose
     * "type" is their class.
     */
    private TableSources withoutBalances(TableSources sources) {
        List<FileOrSheet> typed = sources.typedBalances();
        if (typed.isEmpty()) {
            return sources;
        }
        TableSources others = sources.only(place -> !typed.contains(place));
        if (named.contains(TableKind.BALANCES)) {
            return others;
        }
        FileOrSheet balances =
                sheetIn(sources.only(typed::contains).find(TableKind.BALANCES).orElseThrow(), TableKind.CLIENTS);
        FileOrSheet clients = places.get(TableKind.CLIENTS);
        boolean hasClients = clients != null || others.find(TableKind.CLIENTS).isPresent();
        if (clients != null
                ? isTaken(balances) || !lacksBalances(clients)
                : !hasClients && !context.repeatsClients(balances)) {
            return sources;
        }
        if (!hasClients) {
            errors.warn("There are several rows for a client in " + balances.name()
                    + ", so they were taken for its types of pallet.");
        }
        places.put(TableKind.BALANCES, balances);
        return others;
    }

    /** Clients that the user has named, and that have balances, need no others. */
    private boolean lacksBalances(FileOrSheet clients) {
        return !JsonPool.isOne(clients.file())
                && context.missingColumns(TableKind.CLIENTS, sheetIn(clients, TableKind.CLIENTS))
                                .orElse(0)
                        > 0;
    }

    /** Without a table of clients, the balances are that too. */
    private void settleBalances() {
        FileOrSheet balances = places.get(TableKind.BALANCES);
        if (balances != null && !JsonPool.isOne(balances.file())) {
            places.putIfAbsent(TableKind.CLIENTS, balances);
            if (areOneTable() && !context.hasTypes(balances)) {
                places.remove(TableKind.BALANCES);
            }
        }
    }

    /** One CSV file is a pool of clients alone. */
    private void adoptAsClients() {
        if (!TableSources.isText(pool) || named.contains(TableKind.CLIENTS)) {
            throw errors.fatal(
                    FileOrSheet.of(pool),
                    "this is not a pool; give the folder that holds clients.csv, or an .xlsx or .json file");
        }
        places.put(TableKind.CLIENTS, FileOrSheet.of(pool));
    }

    /** Finds the sheet of each table that is given as a whole workbook. That of the clients may hold the others too. */
    private void openWorkbooks() {
        FileOrSheet clients = places.get(TableKind.CLIENTS);
        if (clients != null && isWholeWorkbook(clients)) {
            openWorkbookOfClients(clients);
        }
        places.replaceAll((table, place) -> sheetIn(place, table));
    }

    private void openWorkbookOfClients(FileOrSheet workbook) {
        places.remove(TableKind.CLIENTS);
        TableSources sheets = withoutBalances(TableSources.of(workbook.file(), context));
        places.put(
                TableKind.CLIENTS,
                sheets.places().isEmpty() ? sheetIn(workbook, TableKind.CLIENTS) : sheets.sheetWith(TableKind.CLIENTS));
        places.replaceAll((table, place) -> sheetIn(place, table));
        for (TableKind table : wanted) {
            if (table != TableKind.CLIENTS && table != TableKind.BALANCES && isOpen(table)) {
                sheets.find(table).filter(sheet -> !isTaken(sheet)).ifPresent(sheet -> adoptSheet(table, sheet));
            }
        }
    }

    private FileOrSheet sheetIn(FileOrSheet place, TableKind table) {
        return isWholeWorkbook(place) ? TableSources.of(place.file(), context).sheetWith(table) : place;
    }

    private static boolean isWholeWorkbook(FileOrSheet place) {
        return place.sheet() == null && FileNames.isWorkbook(place.file());
    }

    private void adoptSheet(TableKind table, FileOrSheet sheet) {
        FileOrSheet rival = places.putIfAbsent(table, sheet);
        if (rival != null) {
            throw errors.fatal(
                    sheet, "both this and " + rival + " may hold the " + table + "; choose one with " + table.option());
        }
    }

    private boolean isTaken(FileOrSheet place) {
        return places.values().stream()
                .anyMatch(taken -> isSame(taken.file(), place.file())
                        && (place.sheet() == null || Objects.equals(place.sheet(), taken.sheet())));
    }

    private void checkUnread(List<Path> otherFiles) {
        List<TableKind> lacking = wanted.stream()
                .filter(table -> alternatives(table).stream().noneMatch(places::containsKey))
                .filter(table -> table != TableKind.OPENING_DEBTS || !places.containsKey(TableKind.DEBTS))
                .filter(table -> table != TableKind.BALANCES
                        && (table != TableKind.CONVERSIONS || places.containsKey(TableKind.BALANCES)))
                .toList();
        UnreadTables unreadTables = new UnreadTables(pool, lacking, errors);
        Stream<Path> workbooks = places.values().stream().map(FileOrSheet::file).filter(FileNames::isWorkbook);
        Stream.concat(Stream.of(pool).filter(TableLocator::isFolderOrWorkbook), workbooks)
                .distinct()
                .flatMap(sources -> unread(sources, otherFiles))
                .forEach(unreadTables::checkWithin);
        if (isFolderOrWorkbook(pool) && !places.containsKey(TableKind.CLIENTS)) {
            String listing = TableSources.of(pool, context).listing();
            throw errors.fatal(
                    FileOrSheet.of(pool),
                    (Files.isDirectory(pool) ? "there is no clients.csv" : "there is no sheet 'clients'")
                            + (listing.isEmpty() ? "" : " among " + listing)
                            + "; a pool needs one with the columns id and balance, or name yours with --clients");
        }
        Path folder = pool.toAbsolutePath().getParent();
        if (!Files.isDirectory(pool) && folder != null && Files.isReadable(folder)) {
            boolean isPart = isPartOfAFolder();
            unread(folder, otherFiles).forEach(file -> unreadTables.checkBeside(file, isPart));
        }
    }

    private static boolean isFolderOrWorkbook(Path path) {
        return Files.isDirectory(path) || FileNames.isWorkbook(path);
    }

    private Stream<FileOrSheet> unread(Path sources, List<Path> otherFiles) {
        return TableSources.of(sources, context).places().stream()
                .filter(place -> !isTaken(place))
                .filter(place -> wanted.contains(TableKind.PERIODS) || !TableNames.isNamed(place, TableKind.PERIODS))
                .filter(place -> otherFiles.stream().noneMatch(file -> isSame(file, place.file())))
                .filter(place -> !(sources.equals(pool) && new RuleSource(context).holdsRules(place)));
    }

    /** A CSV file is, and so is a workbook that is named for its clients, or has no sheet that is. */
    private boolean isPartOfAFolder() {
        FileOrSheet clients = places.get(TableKind.CLIENTS);
        if (clients == null || !FileNames.isWorkbook(pool)) {
            return TableSources.isText(pool);
        }
        return TableNames.resembles(FileOrSheet.of(pool), TableKind.CLIENTS)
                || !TableNames.isNamed(clients, TableKind.CLIENTS);
    }
}
