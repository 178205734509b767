package org.palletpool.instances.internal.pool;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** Reader of the periods table. A client that a period does not list has the balance 0. */
public final class PeriodRows {

    private record Name(String kind, String text) {}

    /** Whole, so that 2027.10 stays the name of a month, or in exponent notation. */
    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}([.,]0{1,2})?|\\d([.,]\\d{1,15})?[eE]\\+?0?\\d");

    private final PartialPool partial;
    private final Errors errors;
    private final Map<String, Map<Integer, Long>> balances = new LinkedHashMap<>();
    private List<String> periods = List.of();
    private @Nullable Name firstName;

    PeriodRows(PartialPool partial, Errors errors) {
        this.partial = partial;
        this.errors = errors;
    }

    void read(RowSource source) {
        source.read(this::add);
        if (balances.isEmpty() && errors.isEmpty()) {
            throw errors.fatal(
                    source.place(), "there are no periods; list at least one, with a client and its balance");
        }
        periods = PeriodOrder.of(List.copyOf(balances.keySet()), errors);
    }

    private void add(Row row) {
        String period = name(row);
        int client = partial.index().clientIn(row, Column.ID);
        ClientRows.byType(row).forEach(part -> add(part, period, partial.index().account(client, part)));
    }

    private void add(Row row, String period, int client) {
        long balance = ClientRows.balance(row);
        if (balances.computeIfAbsent(period, first -> new HashMap<>()).putIfAbsent(client, balance) != null) {
            throw new IllegalArgumentException(
                    "client " + Spelling.quote(partial.index().id(client)) + " is listed twice in period "
                            + Spelling.quote(period) + "; add the rows up, or remove one");
        }
    }

    /** A number or a date has one spelling, so that 01 and 1.0 are one period. */
    private String name(Row row) {
        String text = Normalizer.normalize(Spelling.tidy(row.text(Column.PERIOD)), Normalizer.Form.NFKC);
        if (NUMBER.matcher(text).matches()) {
            requireKind("a number", text);
            return new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        boolean isDate = row.looksLikeADate(Column.PERIOD);
        requireKind(isDate ? "a date" : "a name", text);
        return isDate ? row.date(Column.PERIOD).toString() : text;
    }

    /** A slip such as 31.02.2027 or n/a would otherwise become a period of its own. */
    private void requireKind(String kind, String text) {
        if (firstName == null) {
            firstName = new Name(kind, text);
        } else if (!firstName.kind().equals(kind)) {
            throw new IllegalArgumentException(
                    "period " + Spelling.quote(text) + " reads as " + kind + ", but " + Spelling.quote(firstName.text())
                            + " above as " + firstName.kind() + "; write all periods in one way");
        }
    }

    Scenario scenario(Pool pool) {
        List<Map<Integer, Long>> listed = periods.stream()
                .map(period -> Objects.requireNonNull(balances.get(period)))
                .toList();
        return Scenario.of(pool, periods, period -> {
            long[] all = new long[pool.size()];
            listed.get(period).forEach((client, balance) -> all[client] = balance);
            return all;
        });
    }
}
