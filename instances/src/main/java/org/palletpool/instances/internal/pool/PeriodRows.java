package org.palletpool.instances.internal.pool;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** Reader of the periods table. A client that a period does not list has the balance 0, and a row without a scenario holds in all. */
public final class PeriodRows {

    private record Name(String kind, String text) {}

    /** Whole, so that 2027.10 stays the name of a month, or in exponent notation. */
    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}([.,]0{1,2})?|\\d([.,]\\d{1,15})?[eE]\\+?0?\\d");

    private final PartialPool partial;
    private final Errors errors;
    private final Set<String> listed = new LinkedHashSet<>();
    private final ScenarioRows scenarios = new ScenarioRows();
    private List<String> periods = List.of();
    private @Nullable Name firstName;

    PeriodRows(PartialPool partial, Errors errors) {
        this.partial = partial;
        this.errors = errors;
    }

    void read(RowSource source) {
        source.read(this::add);
        if (listed.isEmpty() && errors.isEmpty()) {
            throw errors.fatal(
                    source.place(), "there are no periods; list at least one, with a client and its balance");
        }
        periods = PeriodOrder.of(List.copyOf(listed), errors);
        if (errors.isEmpty()) {
            scenarios.check(periods, source.place(), errors);
        }
    }

    private void add(Row row) {
        String period = name(row);
        listed.add(period);
        String scenario = scenarios.nameIn(row);
        int client = partial.index().clientIn(row, Column.ID);
        for (Row part : ClientRows.byType(row)) {
            int account = partial.index().account(client, part);
            if (!scenarios.add(scenario, period, account, ClientRows.balance(part))) {
                throw new IllegalArgumentException(
                        "client " + Spelling.quote(partial.index().id(account)) + " is listed twice in period "
                                + Spelling.quote(period)
                                + (scenario.isEmpty() ? "" : " of scenario " + Spelling.quote(scenario))
                                + "; add the rows up, or remove one");
            }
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
        return scenarios.scenario(pool, periods);
    }
}
