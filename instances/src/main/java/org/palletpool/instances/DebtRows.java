package org.palletpool.instances;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.table.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.Source;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Debt;

/** Turns rows into a pool's debts. */
final class DebtRows {
    private final Roster roster;
    private final Periods periods;
    private final Errors errors;

    /** Their ages have to wait for the last date. */
    private final List<Dated> dated = new ArrayList<>();

    private record Dated(Debt debt, LocalDate since, long line) {}

    DebtRows(Roster roster, Periods periods, Errors errors) {
        this.roster = roster;
        this.periods = periods;
        this.errors = errors;
    }

    void read(Source source) {
        source.read(this::add, roster.index(), matrix -> new DebtMatrix(matrix, roster, errors).read());
        dated.stream().map(Dated::since).max(Comparator.naturalOrder()).ifPresent(last -> {
            LocalDate end = periods.end(last, errors);
            dated.forEach(entry -> errors.attempt(source.place(), entry.line(), () -> add(entry, end)));
        });
    }

    private void add(Row row) {
        Debt debt = new Debt(
                roster.idIn(row, Column.DEBTOR),
                roster.idIn(row, Column.CREDITOR),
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
        roster.pool().debt(debt);
    }

    private double age(Row row) {
        double age = Numbers.requireNonNegative("age", row.number(Column.AGE));
        return row.isInDays(Column.AGE) ? periods.age(age) : age;
    }

    private void add(Dated entry, LocalDate end) {
        if (entry.since().isAfter(end)) {
            throw new IllegalArgumentException(
                    "since " + entry.since() + " is after --as-of " + end + "; mend one of them");
        }
        roster.pool().debt(entry.debt().aged(periods.age((double) ChronoUnit.DAYS.between(entry.since(), end))));
    }
}
