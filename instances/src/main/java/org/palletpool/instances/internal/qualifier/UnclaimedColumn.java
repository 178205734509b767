package org.palletpool.instances.internal.qualifier;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;

/** A column that no declaration claims. Its heading and its distinct values show whether it may be passed over. */
final class UnclaimedColumn {
    /** A column with more holds names, numbers or free text, unless its heading says otherwise. */
    private static final int MOST_VALUES = 40;

    private static final int LONGEST_WORD = 16;
    private static final int LONGEST_CODE = 2;

    final String heading;
    final int position;
    private final TableKind table;
    private final Qualifier qualifier;

    /** The first line of each value. */
    private final Map<String, Long> lines = new LinkedHashMap<>();

    private long filled;
    private long rows;

    /**
     * Why a column cannot be passed over.
     *
     * @param keep the value whose rows the user is likely to want
     */
    record Objection(String value, long line, String meaning, String keep) {}

    UnclaimedColumn(String heading, int position, TableKind table) {
        this.heading = heading;
        this.position = position;
        this.table = table;
        qualifier = Qualifier.of(heading, table);
    }

    boolean mayHoldAnyNumber() {
        return qualifier == Qualifier.UNKNOWN || qualifier == Qualifier.LABEL || qualifier == Qualifier.REMARK;
    }

    boolean mayNameTypes() {
        return qualifier == Qualifier.LOAD_CARRIER || Column.TYPE.rank(Spelling.key(heading)) == 0;
    }

    boolean mayCancel() {
        return qualifier == Qualifier.CANCELLATION || qualifier == Qualifier.STATUS;
    }

    /** Whether the cell plainly says that its row does not count. */
    boolean cancels(String cell) {
        return mayCancel()
                && !cell.isEmpty()
                && (Vocabulary.CANCELLED.has(cell)
                        || (qualifier == Qualifier.CANCELLATION && Vocabulary.YES.has(cell)));
    }

    /** Whether free text speaks of a cancellation, which need not be that of its own row. */
    boolean mentionsCancellation(String cell) {
        if (qualifier != Qualifier.REMARK && qualifier != Qualifier.UNKNOWN) {
            return false;
        }
        String lower = cell.toLowerCase(Locale.ROOT);
        return lower.contains("storn") || lower.contains("cancel");
    }

    void add(String cell, long line) {
        if (cell.isBlank() || qualifier == Qualifier.LABEL) {
            return;
        }
        filled++;
        if (lines.size() <= MOST_VALUES
                || (cell.length() <= LONGEST_WORD
                        && Character.isLetter(cell.charAt(cell.length() - 1))
                        && lines.size() <= 2 * MOST_VALUES
                        && Vocabulary.CANCELLED.has(cell))) {
            lines.putIfAbsent(cell, line);
        }
    }

    /** The one load carrier that the column names, if it is about those. */
    Optional<String> onlyCarrier() {
        return qualifier == Qualifier.LOAD_CARRIER && distinct(Vocabulary::carrier) == 1
                ? first(Vocabulary::namesACarrier)
                : Optional.empty();
    }

    List<String> values() {
        return List.copyOf(lines.keySet());
    }

    /** Once all of the table's rows are added. */
    Optional<Objection> objection(long tableRows) {
        rows = tableRows;
        return lines.isEmpty() ? Optional.empty() : byHeading(filled < rows).or(this::byValues);
    }

    private Optional<Objection> byHeading(boolean hasBlanks) {
        Predicate<String> isSet = cell -> !Vocabulary.isUnset(cell);
        return switch (qualifier) {
            case CANCELLATION -> object(isSet.and(cell -> !isInForce(cell)), "marks cancelled rows");
            case RESERVATION, SETTLEMENT -> object(isSet, "marks pallets or rows that do not count");
            case EXCHANGE -> object(isSet, "tells of pallets that went the other way");
            case VALIDITY, REMAINDER -> validity(hasBlanks);
            case STATUS -> status(hasBlanks);
            case LOAD_CARRIER ->
                distinct(Vocabulary::carrier) > 1 || (hasBlanks && !all(Vocabulary.EURO_PALLET::has))
                        ? carriers()
                        : Optional.empty();
            case UNIT ->
                table == TableKind.DISTANCES
                        ? object(Vocabulary.OTHER_LENGTH::has, "gives a unit, which belongs in the distances' heading")
                        : mixedUnits();
            case KIND -> kind(hasBlanks);
            case LABEL, REMARK, UNKNOWN -> Optional.empty();
        };
    }

    private Optional<Objection> validity(boolean hasBlanks) {
        Predicate<String> counts = cell -> Vocabulary.YES.has(cell) || isInForce(cell);
        String meaning = "says which pallets or rows count";
        return object(qualifier == Qualifier.REMAINDER ? counts.negate() : Vocabulary::isUnset, meaning, counts)
                .or(() -> hasBlanks ? object(cell -> true, meaning, counts) : Optional.empty());
    }

    /** A client's status may also be a rank, such as Gold. */
    private Optional<Objection> status(boolean hasBlanks) {
        String meaning = "gives a status, with which a row may not count";
        boolean isMixed = distinct(Spelling::key) > 1 || (hasBlanks && !all(Vocabulary::isStatus));
        boolean mayBeARank = table == TableKind.CLIENTS && !all(cell -> cell.length() <= LONGEST_CODE);
        return object(cell -> Vocabulary.isInDoubt(cell, table), meaning)
                .or(() -> isMixed && !mayBeARank ? others(this::isInForce, meaning) : Optional.empty());
    }

    private Optional<Objection> mixedUnits() {
        return distinct(Vocabulary::carrier) > 1 ? object(this::isNotFirst, "gives several units") : Optional.empty();
    }

    private Optional<Objection> kind(boolean hasBlanks) {
        if (all(Vocabulary::namesACarrier) || all(UnclaimedColumn::isDelivery)) {
            return Optional.empty();
        }
        boolean isMixed = distinct(Spelling::key) > 1 || hasBlanks;
        return isMixed || all(Vocabulary.INBOUND::has) ? kinds() : Optional.empty();
    }

    private Optional<Objection> byValues() {
        Optional<Objection> cancelled = object(Vocabulary.CANCELLED::has, "marks cancelled rows");
        if (cancelled.isPresent() || lines.size() > MOST_VALUES) {
            return cancelled;
        }
        // Beside empty cells, a single word marks the exceptions.
        boolean marksExceptions = filled < rows && qualifier != Qualifier.REMARK;
        boolean namesCarriers = consistsOf(Vocabulary::namesACarrier)
                || (qualifier != Qualifier.REMARK
                        && first(Vocabulary.EURO_PALLET::has).isPresent()
                        && lines.size() == 2);
        if (table != TableKind.DISTANCES
                && namesCarriers
                && (distinct(Vocabulary::carrier) > 1 || (marksExceptions && !all(Vocabulary.EURO_PALLET::has)))) {
            return carriers();
        }
        if (table != TableKind.DISTANCES
                && consistsOf(this::isKind)
                && (distinct(Spelling::key) > 1 || marksExceptions)) {
            return all(UnclaimedColumn::isDelivery) ? Optional.empty() : kinds();
        }
        // A lone remark such as "beschädigt" is no status.
        if (consistsOf(Vocabulary::isStatus)
                && (qualifier != Qualifier.REMARK || first(this::isInForce).isPresent())) {
            return object(cell -> Vocabulary.isInDoubt(cell, table), "gives a status, with which a row may not count");
        }
        return Optional.empty();
    }

    private Optional<Objection> carriers() {
        String meaning = "tells load carriers apart, whose pallets do not add up";
        String keep = first(Vocabulary.EURO_PALLET::has).orElse(filled < rows ? "" : values().get(0));
        Predicate<String> isKept = cell -> Vocabulary.carrier(cell).equals(Vocabulary.carrier(keep));
        return object(isKept.negate(), meaning, isKept);
    }

    private Optional<Objection> kinds() {
        return others(UnclaimedColumn::isDelivery, "gives a kind of entry, which may reverse a row or leave it out");
    }

    /** Objects to what is not usual. Among codes of unknown meaning, the first is taken for the usual one. */
    private Optional<Objection> others(Predicate<String> isUsual, String meaning) {
        return object(lines.size() > 1 && first(isUsual).isEmpty() ? this::isNotFirst : isUsual.negate(), meaning);
    }

    boolean givesDirections() {
        return first(Vocabulary.INBOUND::has).isPresent();
    }

    private static boolean isDelivery(String cell) {
        return Vocabulary.OUTBOUND.has(cell) || Vocabulary.DELIVERY.has(cell);
    }

    /** A client's way of getting its goods, such as "Abholung", does not bear on its balance. */
    private boolean isKind(String cell) {
        boolean listsBalances = table == TableKind.CLIENTS || table == TableKind.PERIODS;
        return Vocabulary.INBOUND.has(cell)
                || Vocabulary.OUTBOUND.has(cell)
                || (listsBalances
                        ? Vocabulary.SIDE.has(cell)
                        : Vocabulary.DELIVERY.has(cell) || Vocabulary.OTHER_KIND.has(cell));
    }

    private boolean isInForce(String cell) {
        return Vocabulary.isInForce(cell, table);
    }

    private boolean isNotFirst(String cell) {
        return !cell.equals(values().get(0));
    }

    /** Most of the values fit. Of remarks, all have to. */
    private boolean consistsOf(Predicate<String> fits) {
        long fitting = lines.keySet().stream().filter(fits).count();
        return qualifier == Qualifier.REMARK ? fitting == lines.size() : 2 * fitting > lines.size();
    }

    private boolean all(Predicate<String> fits) {
        return lines.keySet().stream().allMatch(fits);
    }

    private Optional<String> first(Predicate<String> fits) {
        return lines.keySet().stream().filter(fits).findFirst();
    }

    private long distinct(Function<String, String> meaning) {
        return lines.keySet().stream().map(meaning).distinct().count();
    }

    private Optional<Objection> object(Predicate<String> offends, String meaning) {
        return object(offends, meaning, offends.negate());
    }

    private Optional<Objection> object(Predicate<String> offends, String meaning, Predicate<String> isKept) {
        return lines.entrySet().stream()
                .filter(entry -> offends.test(entry.getKey()))
                .findFirst()
                .map(entry -> new Objection(
                        entry.getKey(), entry.getValue(), meaning, first(isKept).orElse(filled < rows ? "" : "VALUE")));
    }
}
