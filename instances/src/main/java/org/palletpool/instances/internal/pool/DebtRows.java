package org.palletpool.instances.internal.pool;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Debt;

/** Reader of the debts table. */
final class DebtRows {
    private final PartialPool partial;
    private final AgeRule ageRule;
    private final Errors errors;

    /** Their ages have to wait for the last date. */
    private final List<Dated> dated = new ArrayList<>();

    private record Dated(Debt debt, LocalDate since, long line) {}

    DebtRows(PartialPool partial, AgeRule ageRule, Errors errors) {
        this.partial = partial;
        this.ageRule = ageRule;
        this.errors = errors;
    }

    void read(RowSource source) {
        source.read(this::add, partial.index(), matrix -> new DebtMatrix(matrix, partial, errors).read());
        dated.stream().map(Dated::since).max(Comparator.naturalOrder()).ifPresent(last -> {
            LocalDate end = ageRule.end(last, errors);
            dated.forEach(entry -> errors.attempt(source.place(), entry.line(), () -> add(entry, end)));
        });
    }

    private void add(Row row) {
        Debt debt = new Debt(
                partial.idIn(row, Column.DEBTOR),
                partial.idIn(row, Column.CREDITOR),
                row.wholePallets(Column.PALLETS),
                row.has(Column.AGE) ? OptionalDouble.of(age(row)) : OptionalDouble.empty(),
                row.has(Column.WEIGHT) ? row.number(Column.WEIGHT) : 1);
        if (row.has(Column.SINCE) && debt.age().isEmpty()) {
            dated.add(new Dated(debt, row.date(Column.SINCE), row.line()));
            return;
        }
        if (row.has(Column.SINCE)) {
            row.warn("since", () -> "the debt has an age, so its date was ignored");
        }
        partial.pool().debt(debt);
    }

    private double age(Row row) {
        double age = Numbers.requireNonNegative("age", row.number(Column.AGE));
        return row.isInDays(Column.AGE) ? ageRule.age(age) : age;
    }

    private void add(Dated entry, LocalDate end) {
        if (entry.since().isAfter(end)) {
            throw new IllegalArgumentException(
                    "since " + entry.since() + " is after --as-of " + end + "; mend one of them");
        }
        partial.pool().debt(entry.debt().aged(ageRule.age((double) ChronoUnit.DAYS.between(entry.since(), end))));
    }
}
