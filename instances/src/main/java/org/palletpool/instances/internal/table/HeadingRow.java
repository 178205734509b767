package org.palletpool.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.qualifier.RowSelector;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.Phrases;

/** A line taken for a list's headings: which column each of its cells names, and which columns it lacks. */
final class HeadingRow {
    private static final int LONGEST = 200;

    /** The order in which columns are reported. Java cannot share the classes behind Comparator's own factories. */
    private static final Comparator<Column> LABELS_FIRST =
            (one, other) -> one.isLabel() == other.isLabel() ? one.compareTo(other) : one.isLabel() ? -1 : 1;

    /** A guess at these needs no warning: they only label a row, or the table could not be read without them. */
    private static final Set<Column> PLAIN =
            Set.of(Column.NAME, Column.DOCUMENT, Column.ACCOUNT, Column.PARTNER, Column.DIRECTION);

    private final TableKind table;
    private final Line line;
    private final int firstPosition;
    private final Conventions conventions;
    private final Map<Column, List<Integer>> positions = new TreeMap<>(LABELS_FIRST);

    /** The words of each cell that no option ignores. */
    private final Map<Integer, List<String>> headings;

    private final Map<Integer, List<String>> unclaimed = new LinkedHashMap<>();
    private final boolean isWholeLedger;

    /** Null unless the table has columns for each type. */
    private @Nullable TypeHeadings ofTypes;

    HeadingRow(TableKind table, Line line, Conventions conventions) {
        this.table = table;
        this.line = line;
        this.conventions = conventions;
        firstPosition = line.firstFilled();
        for (int k = 0; k < line.size(); k++) {
            if (line.isFilled(k) && !conventions.selection().ignores(table, line.cell(k))) {
                unclaimed.put(k, line.cell(k).length() > LONGEST ? List.of() : Spelling.words(line.cell(k)));
            }
        }
        headings = new LinkedHashMap<>(unclaimed);
        boolean isTyped = conventions.typing() == Typing.TYPED || conventions.typing() == Typing.ELSEWHERE;
        claimAll(isTyped && table.required().contains(Column.BALANCE));
        if (conventions.typing() == Typing.UNDECIDED
                && missing().contains(Column.BALANCE)
                && conventions.heading(table, Column.BALANCE).isEmpty()) {
            positions.clear();
            unclaimed.clear();
            unclaimed.putAll(headings);
            claimAll(true);
        }
        dropNeedlessColumns();
        dropRivalLabels();
        isWholeLedger = table == TableKind.BOOKINGS && LedgerLayout.choose(positions, this::isNamed);
    }

    private void claimAll(boolean mayHaveColumnsPerType) {
        List<Column> columns = conventions.columns(table);
        for (Column column : columns) {
            conventions.heading(table, column).ifPresent(heading -> claimNamed(column, heading));
        }
        if (mayHaveColumnsPerType) {
            TypeHeadings found = new TypeHeadings(line, unclaimed.keySet());
            found.positions().forEach(unclaimed::remove);
            ofTypes = found.isEmpty() ? null : found;
        }
        for (Column column : columns) {
            if (!positions.containsKey(column) && !isSwitchedOff(column) && (ofTypes == null || !column.namesAType())) {
                claim(column, position -> rankAt(column, position));
            }
        }
    }

    private boolean isSwitchedOff(Column column) {
        return conventions.heading(table, column).filter(String::isEmpty).isPresent();
    }

    /** Headings such as "+/-" have no key, and an exact match tells "Saldo" from "saldo". */
    private void claimNamed(Column column, String heading) {
        String key = Spelling.key(heading);
        claim(column, position -> {
            if (Spelling.tidy(line.cell(position)).equals(Spelling.tidy(heading))) {
                return 0;
            }
            return !key.isEmpty() && Spelling.key(line.cell(position)).equals(key) ? 1 : -1;
        });
    }

    /** Gives the column the unclaimed cells of the best rank. */
    private void claim(Column column, IntUnaryOperator rankAt) {
        TreeMap<Integer, List<Integer>> byRank = new TreeMap<>();
        for (int position : unclaimed.keySet()) {
            int rank = rankAt.applyAsInt(position);
            if (rank >= 0) {
                byRank.computeIfAbsent(rank, first -> new ArrayList<>()).add(position);
            }
        }
        if (!byRank.isEmpty()) {
            positions.put(column, byRank.firstEntry().getValue());
            byRank.firstEntry().getValue().forEach(unclaimed::remove);
        }
    }

    private int rankAt(Column column, int position) {
        if (column.isRuledOutBy(line.cell(position))) {
            return -1;
        }
        int rank = rank(column, Objects.requireNonNull(unclaimed.get(position)));
        return position == firstPosition ? column.rankInFirstColumn(rank) : rank;
    }

    /** A heading may end in its unit, as "Entfernung in km" does. */
    private static int rank(Column column, List<String> words) {
        int rank = column.rank(String.join("", words));
        int last = words.size() - 1;
        if (rank >= 0 || last < 1 || ColumnUnit.named(words.get(last), column).isEmpty()) {
            return rank;
        }
        int end = words.get(last - 1).equals("in") ? last - 1 : last;
        return column.rank(String.join("", words.subList(0, end)));
    }

    /** A balance makes stock and demand needless, unless it is these that the user has named. */
    private void dropNeedlessColumns() {
        boolean stockIsNamed = isNamed(Column.STOCK) || isNamed(Column.DEMAND);
        if (stockIsNamed && !isNamed(Column.BALANCE)) {
            positions.remove(Column.BALANCE);
        } else if (positions.containsKey(Column.BALANCE)) {
            positions.remove(Column.STOCK);
            positions.remove(Column.DEMAND);
        }
    }

    /** Nobody should have to choose between "Gruppe" and "Typ" for a column that may not even be used. */
    private void dropRivalLabels() {
        positions
                .entrySet()
                .removeIf(entry -> entry.getKey().isLabel() && entry.getValue().size() > 1);
        for (Column reference : List.of(Column.DOCUMENT, Column.POSITION)) {
            positions.computeIfPresent(reference, (column, rivals) -> rivals.subList(0, 1));
        }
    }

    private boolean isNamed(Column column) {
        return positions.containsKey(column)
                && conventions.heading(table, column).isPresent();
    }

    List<Column> missing() {
        boolean hasStock = (positions.containsKey(Column.STOCK) && positions.containsKey(Column.DEMAND))
                || ofTypes != null
                || conventions.typing() == Typing.ELSEWHERE;
        return table.required().stream()
                .filter(column -> !positions.containsKey(column) && !(column == Column.BALANCE && hasStock))
                .filter(column -> !isWholeLedger || column == Column.DATE)
                .toList();
    }

    boolean hasClientsAndTypes() {
        return positions.containsKey(Column.ID)
                && (positions.containsKey(Column.TYPE) || positions.containsKey(Column.GRADE) || ofTypes != null);
    }

    /** For each type that has columns of its own, where they are. */
    Map<String, Map<Column, Integer>> adoptTypes(FileOrSheet place, Errors errors) {
        return ofTypes == null ? Map.of() : ofTypes.adopt(place, errors);
    }

    /** Its version mark shows it. Clients whose balances are elsewhere have none, but only the columns' own names. */
    private boolean seemsWrittenHere() {
        List<String> cells = line.filledCells();
        return cells.stream().anyMatch(VersionMark::isOn)
                || (conventions.typing() == Typing.ELSEWHERE
                        && cells.stream().allMatch(cell -> table.columns().stream()
                                .anyMatch(column -> column.rank(Spelling.key(cell)) == 0)));
    }

    /** Beside a balance for all, columns such as "Bestand Gitterbox" are not read unless the user says so. */
    private void warnOfUnreadTypes(FileOrSheet place, Errors errors) {
        TypeHeadings unread = new TypeHeadings(line, headings.keySet());
        if (!unread.isEmpty()) {
            errors.warn("The pool was read without types. If " + unread.names() + " are types, give " + place.name()
                    + " as --balances.");
        }
    }

    int claimedColumns() {
        return positions.size();
    }

    /** Whether it names none of the table's columns. */
    boolean namesNoColumn() {
        return positions.isEmpty();
    }

    static String expected(TableKind table) {
        return table.required().stream().map(Column::toString).collect(Collectors.joining(",", "'", "'"));
    }

    /** Says what is missing, and what to do. */
    String complaint() {
        List<Column> missing = missing();
        Column first = missing.get(0);
        String names = missing.stream()
                .map(column -> Spelling.quote(conventions.heading(table, column).orElse(column.toString())))
                .collect(Collectors.joining(" or "));
        List<Integer> stock = positions.get(Column.STOCK);
        String advice = first == Column.BALANCE && stock != null
                ? "add a column 'demand', or give --column balance=" + line.cell(stock.get(0))
                        + " if that is what each client can spare"
                : "head the columns " + expected(table) + ", or name yours with --column " + first + "=HEADING";
        if (first == Column.BALANCE && conventions.typing() == Typing.UNDECIDED && stock == null) {
            advice += ". Balances by type may be in another table, which --balances names";
        }
        if (positions.containsKey(Column.INCOMING) || positions.containsKey(Column.PARTNER)) {
            advice += ". A ledger of accounts needs 'account' and 'partner', with 'incoming' and 'outgoing' or with "
                    + "'pallets' and 'direction'; --column names those too";
        }
        return "there is no column " + names + " in " + line + "; " + advice;
    }

    /** Where each column is. Refuses one that is there twice, and reports the cells that name none. */
    Map<Column, Integer> adopt(FileOrSheet place, ReadContext context) {
        Map<Column, Integer> adopted = new EnumMap<>(Column.class);
        positions.forEach((column, found) -> {
            String heading = line.cell(found.get(0));
            if (found.size() > 1) {
                throw context.errors()
                        .fatal(
                                place,
                                line.number(),
                                "there are two columns for '" + column + "', "
                                        + Spelling.quote(heading) + " and " + Spelling.quote(line.cell(found.get(1)))
                                        + "; remove or rename one, or choose with --column " + column + "=HEADING");
            }
            if (conventions.heading(table, column).map(Spelling::key).equals(Optional.of(Spelling.key(heading)))) {
                context.noteFound(table, column);
            } else if (!table.required().contains(column)
                    && !PLAIN.contains(column)
                    && column.isGuess(heading)
                    && !seemsWrittenHere()) {
                context.errors()
                        .warn("The column " + Spelling.quote(heading) + " of the " + table + " was taken for '" + column
                                + "'. To leave it out, give --column " + column + "= with no heading.");
            }
            adopted.put(column, found.get(0));
        });
        List<String> ignored = IntStream.range(0, line.size())
                .filter(position -> line.isFilled(position) && !adopted.containsValue(position))
                .filter(position -> ofTypes == null || !ofTypes.positions().contains(position))
                .mapToObj(line::cell)
                .filter(heading -> !conventions.selection().settles(table, heading))
                .toList();
        warnOfIgnored(table, ignored, adopted.keySet(), context.errors());
        if (!ignored.isEmpty() && ofTypes == null && conventions.typing() == Typing.UNDECIDED) {
            warnOfUnreadTypes(place, context.errors());
        }
        return adopted;
    }

    static void warnOfIgnored(TableKind table, List<String> headings, Set<Column> present, Errors errors) {
        List<String> derived = table.derived().stream().map(Spelling::key).toList();
        List<String> ignored = headings.stream()
                .filter(heading -> !derived.contains(Spelling.key(heading)) && !RowSelector.mayCancel(table, heading))
                .toList();
        if (ignored.isEmpty()) {
            return;
        }
        List<String> absent = table.columns().stream()
                .filter(column -> !present.contains(column) && !column.namesAType())
                .map(Column::toString)
                .toList();
        String hint = ignored.stream()
                .flatMap(heading ->
                        NearestName.of(heading, absent).filter(meant -> !meant.equalsIgnoreCase(heading)).stream())
                .findFirst()
                .map(meant -> " Did you mean '" + meant + "'?")
                .orElse("");
        String names = Phrases.some(ignored.stream().map(Spelling::quote).toList());
        errors.warn(
                ignored.size() == 1
                        ? "The column " + names + " of the " + table + " was ignored." + hint
                        : "The columns " + names + " of the " + table + " were ignored." + hint);
    }
}
