package org.palletpool.instances.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.Column.Kind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;

/**
 * Detector of rows of totals. It tells one from a client that is called Total, by what else the row holds and by the
 * sums of the rows above. A total that is wrong is refused, since a row may have been lost or misread.
 */
final class TotalRows {
    /** Compounds are spelled out, since a Gesamtschule may be a client. */
    private static final Pattern LABEL = Pattern.compile(
            "(sub|grand)?totals?|sum|ergebnis|insgesamt|gesamt|\\p{L}*summen?"
                    + "|(gesamt|summen|end|zwischen|teil)(saldo|bestand|bedarf|menge|anzahl|betrag|schuld|schulden|ergebnis)");

    /** SAP marks each level of totals with one more star. */
    private static final Pattern STARS = Pattern.compile("\\*+( .*)?");

    private static final Set<String> LEGAL_FORMS = Set.of("gmbh", "ag", "kg", "ohg", "se", "ug", "ltd", "inc", "llc");

    private final Column[] ids;
    private final List<Sum> amounts;
    private final List<Sum> places;
    private final Sum[] sums;
    private final Errors errors;
    private long rows;

    /** Of one column. */
    private static final class Sum {
        /** Sums of coordinates may have been rounded. */
        private static final double ROUNDING = 0.01;

        final Column column;
        double all;
        double recent;

        /** The parts of these that are in rows which were left out. */
        double allLeftOut;

        double recentLeftOut;

        Sum(Column column) {
            this.column = column;
        }

        void add(Row row) {
            double number = row.peek(column);
            all += number;
            recent += number;
        }

        /** Whether the row has neither the sum of all rows, nor that of those since the last total, nor nothing. */
        boolean differsIn(Row row) {
            double stated = row.peek(column);
            return row.has(column)
                    && DoubleStream.of(all, recent, all - allLeftOut, recent - recentLeftOut)
                            .allMatch(sum -> Math.abs(stated - sum) > ROUNDING);
        }
    }

    TotalRows(Set<Column> columns, Errors errors) {
        this.ids =
                columns.stream().filter(column -> column.kind() == Kind.CLIENT).toArray(Column[]::new);
        this.amounts = sums(
                columns, Column.BALANCE, Column.STOCK, Column.DEMAND, Column.PALLETS, Column.INCOMING, Column.OUTGOING);
        this.places = sums(columns, Column.LAT, Column.LON, Column.X, Column.Y, Column.POSTCODE);
        this.sums = Stream.concat(amounts.stream(), places.stream()).toArray(Sum[]::new);
        this.errors = errors;
    }

    private static List<Sum> sums(Set<Column> present, Column... columns) {
        return Stream.of(columns).filter(present::contains).map(Sum::new).toList();
    }

    /** "Summe", "Total:", "Zwischensumme Nord", or "Nord Ergebnis" as Excel's subtotals have it. */
    static boolean isLabel(String text) {
        if (isCode(text)) {
            return false;
        }
        List<String> words = Spelling.words(text);
        return STARS.matcher(Spelling.trim(text)).matches()
                || (!words.isEmpty() && (isLabelWord(words.get(0)) || isLabelWord(words.get(words.size() - 1))));
    }

    /** Most ids are digits after a letter or two, which is quicker to see than that they hold no label. */
    private static boolean isCode(String text) {
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            boolean isPrefix = k < 2 && character >= 'A' && character <= 'z';
            if (!isPrefix && (character < '0' || character > '9')) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLabelWord(String word) {
        return LABEL.matcher(word).matches();
    }

    /** Companies are called "Total Logistik", but hardly "Summe Nord". */
    private static boolean isLikeACompany(String label) {
        List<String> words = Spelling.words(label);
        return words.indexOf("total") == 0 || words.stream().anyMatch(LEGAL_FORMS::contains);
    }

    /** Counts a row that was accepted. */
    void add(Row row) {
        rows++;
        for (Sum sum : sums) {
            sum.add(row);
        }
    }

    /** Counts a row that was cancelled or not selected. A total may include such rows or not. */
    void addLeftOut(Row row) {
        add(row);
        for (Sum sum : amounts) {
            sum.allLeftOut += row.peek(sum.column);
            sum.recentLeftOut += row.peek(sum.column);
        }
    }

    boolean areIn(Row row, Line line) {
        int named = 0;
        for (Column id : ids) {
            named += row.has(id) ? 1 : 0;
        }
        boolean found = named < ids.length ? areInUnnamed(row, line, named) : named == 1 && areInPlaceOfAClient(row);
        if (found) {
            Arrays.stream(sums).forEach(sum -> sum.recent = sum.recentLeftOut = 0);
        }
        return found;
    }

    /** Without a label, a row of totals has to name nobody and to add up. */
    private boolean areInUnnamed(Row row, Line line, int named) {
        if (line.filledCells().stream().anyMatch(TotalRows::isLabel)) {
            requireRightSums(row);
            return true;
        }
        return named == 0
                && rows > 1
                && amounts.stream().anyMatch(sum -> row.has(sum.column))
                && wrongSum(row).isEmpty();
    }

    private boolean areInPlaceOfAClient(Row row) {
        String id = row.peekText(ids[0]);
        if (!isLabel(id)) {
            return false;
        }
        boolean addsUp = wrongSum(row).isEmpty();
        boolean othersHavePlaces = places.stream().anyMatch(sum -> sum.all != 0);
        boolean hasOwnPlace = places.stream()
                .anyMatch(sum -> sum.differsIn(row) || (row.has(sum.column) && sum.column == Column.POSTCODE));
        if (hasOwnPlace && addsUp && rows > 1 && amounts.stream().anyMatch(sum -> row.peek(sum.column) != 0)) {
            throw new IllegalArgumentException(Spelling.quote(id) + " is the sum of the rows above, but has a place "
                    + "like a client; remove the row, or move it up if it is one");
        }
        boolean likeACompany = isLikeACompany(id);
        if (rows == 0 && !likeACompany && places.stream().noneMatch(sum -> row.has(sum.column)) && errors.isEmpty()) {
            throw new IllegalArgumentException(Spelling.quote(id) + " looks like a row of totals, but has no rows "
                    + "above it; remove it, or rename it if it is a client");
        }
        if (rows == 0 || hasOwnPlace || (likeACompany && !othersHavePlaces && (!addsUp || amounts.isEmpty()))) {
            row.warn("no totals", () -> Spelling.quote(id) + " was taken for a client, not for a row of totals");
            return false;
        }
        requireRightSums(row);
        return true;
    }

    /** After an error the sums lack a row, and prove nothing. */
    private void requireRightSums(Row row) {
        Optional<Sum> wrong = wrongSum(row);
        if (wrong.isPresent() && errors.isEmpty()) {
            Column column = wrong.get().column;
            throw new IllegalArgumentException("the total of '" + column + "' is given as "
                    + Spelling.quote(row.text(column)) + ", but the rows above add up to "
                    + Numbers.plain(wrong.get().all) + "; check them, or remove this row"
                    + (ids.length == 1 ? ", or rename it if it is a client" : ""));
        }
    }

    private Optional<Sum> wrongSum(Row row) {
        return amounts.stream().filter(sum -> sum.differsIn(row)).findFirst();
    }
}
