package org.palletpool.instances;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.pool.AgeRule;
import org.palletpool.instances.internal.pool.PoolReadSettings;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.Conventions;
import org.palletpool.instances.internal.text.DayMonthOrder;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.pool.Pool;

/**
 * What the files do not say for themselves. Options are immutable, and each has a counterpart on the command line, by
 * which messages name it. A value that makes no sense is refused with {@link IllegalArgumentException}.
 */
public final class ReadOptions {

    private final Map<TableKind, String> tables = new EnumMap<>(TableKind.class);
    private final Map<String, String> headings = new LinkedHashMap<>();
    private Selection selection = Selection.ALL;
    private @Nullable Path postcodes;
    private @Nullable Path rules;
    private boolean readsRules = true;
    private OptionalDouble detour = OptionalDouble.empty();
    private int periodDays = AgeRule.DEFAULT_DAYS;
    private @Nullable LocalDate asOf;
    private @Nullable Character decimalMark;
    private @Nullable DayMonthOrder dateOrder;
    private @Nullable Charset encoding;

    private ReadOptions() {}

    /** Everything is found out from the files. */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /**
     * Says where a table is, in place of any that the pool has under a usual name.
     *
     * @param table {@code clients}, {@code debts}, {@code opening_debts}, {@code bookings}, {@code distances},
     *     {@code contracts}, {@code balances}, {@code conversions} or {@code periods}
     * @param source a file, a sheet of the pool's workbook, or {@code FILE.xlsx#SHEET}
     */
    public ReadOptions withTable(String table, String source) {
        TableKind known = TableKind.OF_A_SCENARIO.stream()
                .filter(candidate -> candidate.toString().equals(table))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no table " + Spelling.quote(table) + "; a pool has " + TableKind.OF_A_SCENARIO));
        if (source.isBlank()) {
            throw new IllegalArgumentException("the name of the file or sheet with the " + table + " is empty");
        }
        return with(copy -> copy.tables.put(known, source));
    }

    /**
     * Says which heading a column has.
     *
     * @param column such as {@code balance}, or {@code debts.pallets} to mean one table only
     * @param heading empty if the column is not to be read at all
     */
    public ReadOptions withColumn(String column, String heading) {
        String name = column.strip().toLowerCase(Locale.ROOT);
        Set<String> plain = new LinkedHashSet<>();
        boolean known = false;
        for (TableKind table : TableKind.OF_A_SCENARIO) {
            for (Column candidate : table.columns()) {
                plain.add(candidate.toString());
                known |= name.equals(candidate.toString()) || name.equals(table + "." + candidate);
            }
        }
        if (!known) {
            throw new IllegalArgumentException("there is no column " + Spelling.quote(column) + "; choose one of "
                    + String.join(", ", plain) + ", and put your own heading after it, as in balance=Bestand");
        }
        return with(copy -> copy.headings.put(name, heading.strip()));
    }

    /**
     * Keeps only the rows that hold this value, in every table that has the heading. Further values for one heading are
     * alternatives, and the conditions on different headings all have to hold.
     *
     * @param heading as the file has it, or such as {@code bookings.Status} to mean one table only
     * @param value empty for the rows whose cell is empty
     */
    public ReadOptions withRowsWhere(String heading, String value) {
        return with(copy -> copy.selection = selection.where(heading, value));
    }

    /**
     * Says that a column does not matter, so that it is neither read nor checked.
     *
     * @param heading as the file has it, or such as {@code bookings.Status} to mean one table only
     */
    public ReadOptions withIgnoredColumn(String heading) {
        return with(copy -> copy.selection = selection.ignoring(heading));
    }

    /** Places clients by their postcodes, which this file lists in GeoNames' postal-code format. */
    public ReadOptions withPostcodes(Path file) {
        return with(copy -> copy.postcodes = file);
    }

    /** Gives the pool the {@linkplain Pool#rules rules} in this text file, in place of its own. */
    public ReadOptions withRules(Path file) {
        return with(copy -> {
            copy.rules = file;
            copy.readsRules = true;
        });
    }

    /** Leaves the pool's rules out. */
    public ReadOptions withoutRules() {
        return with(copy -> copy.readsRules = false);
    }

    /** Sets the pool's {@linkplain Pool#detour() detour factor}, whatever its files say. */
    public ReadOptions withDetour(double factor) {
        return with(copy -> copy.detour = OptionalDouble.of(Geometry.requireDetour(factor)));
    }

    /** The length of the periods in which the ages of dated debts are counted. It is 30 by default. */
    public ReadOptions withPeriodDays(int days) {
        if (days < 1) {
            throw new IllegalArgumentException("a period has at least 1 day, not " + days);
        }
        return with(copy -> copy.periodDays = days);
    }

    /** The day up to which ages are counted, and bookings are taken. By default it is the last date in the table. */
    public ReadOptions withAsOf(LocalDate day) {
        return with(copy -> copy.asOf = day);
    }

    /** Settles numbers such as 1.200 where their column does not. The mark is a point or a comma. */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark is a point or a comma, not '" + mark + "'");
        }
        return with(copy -> copy.decimalMark = mark);
    }

    /** Settles dates such as 03/11/2026. */
    public ReadOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = order == null ? null : DayMonthOrder.valueOf(order.name()));
    }

    /** The code page of those text files that are not in Unicode. */
    public ReadOptions withEncoding(Charset codePage) {
        return with(copy -> copy.encoding = codePage);
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.tables.putAll(tables);
        copy.headings.putAll(headings);
        copy.selection = selection;
        copy.postcodes = postcodes;
        copy.rules = rules;
        copy.readsRules = readsRules;
        copy.detour = detour;
        copy.periodDays = periodDays;
        copy.asOf = asOf;
        copy.decimalMark = decimalMark;
        copy.dateOrder = dateOrder;
        copy.encoding = encoding;
        change.accept(copy);
        return copy;
    }

    PoolReadSettings ofPool() {
        return new PoolReadSettings(
                Collections.unmodifiableMap(tables),
                Optional.ofNullable(postcodes),
                Optional.ofNullable(rules),
                readsRules,
                detour,
                new AgeRule(periodDays, Optional.ofNullable(asOf)),
                new Conventions(decimalMark, dateOrder, encoding, Collections.unmodifiableMap(headings), selection));
    }

    /** The headings are those of the pool's tables, and do not apply. */
    Conventions ofPlan() {
        return new Conventions(decimalMark, dateOrder, encoding, Map.of(), selection);
    }
}
