package org.palletpool.instances.internal.pool;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.ledger.LedgerMovements;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Debt;

/**
 * Reader of the bookings table, which sums a ledger up into debts. Whoever receives pallets owes them to the sender. A
 * debt's age runs from the day on which the pair's account was last level or changed sides. A day's bookings count
 * together, so their order is no matter.
 */
final class BookingRows {
    private final PartialPool partial;
    private final AgeRule ageRule;
    private final Errors errors;
    private final List<Booking> bookings = new ArrayList<>();

    /** By account, until its bookings are added. */
    private final Map<Long, Debt> openingDebts = new LinkedHashMap<>();

    /** Of the two clients, the first comes earlier in the pool. The pallets are what it receives. */
    private record Booking(int first, int second, int day, long pallets, long line) {
        static final Comparator<Booking> BY_ACCOUNT_AND_DAY =
                Comparator.comparingLong(Booking::account).thenComparingInt(Booking::day);

        long account() {
            return accountOf(first, second);
        }
    }

    private static long accountOf(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    BookingRows(PartialPool partial, AgeRule ageRule, Errors errors) {
        this.partial = partial;
        this.ageRule = ageRule;
        this.errors = errors;
    }

    void read(RowSource source, Optional<RowSource> opening) {
        LedgerMovements movements = new LedgerMovements(partial.index(), this::isInTime, this::add);
        source.read(row -> movements.add(row, (int) row.date(Column.DATE).toEpochDay()));
        movements.finish(source.place(), errors);
        if (bookings.isEmpty()) {
            opening.ifPresent(new DebtRows(partial, ageRule, errors)::read);
            return;
        }
        int lastDay = bookings.stream().mapToInt(Booking::day).max().orElseThrow();
        errors.warn("The debts were summed up from " + (opening.isPresent() ? "the opening debts and " : "")
                + Phrases.count(bookings.size(), "booking") + ": whoever received pallets owes them to the sender.");
        long end = ageRule.end(LocalDate.ofEpochDay(lastDay), errors).toEpochDay();
        opening.ifPresent(debts -> open(debts, end));
        bookings.sort(Booking.BY_ACCOUNT_AND_DAY);
        int start = 0;
        for (int next = 1; next <= bookings.size(); next++) {
            if (next == bookings.size()
                    || bookings.get(next).account() != bookings.get(start).account()) {
                List<Booking> account = bookings.subList(start, next);
                errors.attempt(source.place(), account.get(0).line(), () -> settle(account, end));
                start = next;
            }
        }
        openingDebts
                .values()
                .forEach(debt ->
                        errors.attempt(source.place(), 1, () -> partial.pool().debt(debt)));
    }

    private void open(RowSource source, long end) {
        int firstDay = bookings.stream().mapToInt(Booking::day).min().orElseThrow();
        for (Debt debt : OpeningDebts.read(source, partial, ageRule.days(), firstDay, end, errors)) {
            openingDebts.put(
                    accountOf(partial.pool().find(debt.debtor()), partial.pool().find(debt.creditor())), debt);
        }
    }

    private boolean isInTime(Row row, int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        if (ageRule.asOf().filter(date::isAfter).isPresent()) {
            row.warn("too late", () -> "the booking of " + date + " was skipped, being after --as-of");
            return false;
        }
        return true;
    }

    private void add(int from, int to, long pallets, int day, long line) {
        long received = to < from ? pallets : -pallets;
        bookings.add(new Booking(Math.min(from, to), Math.max(from, to), day, received, line));
    }

    private void settle(List<Booking> account, long end) {
        String first = partial.index().id(account.get(0).first());
        String second = partial.index().id(account.get(0).second());
        Debt opening = openingDebts.remove(account.get(0).account());
        long owed = opening == null ? 0 : opening.debtor().equals(first) ? opening.pallets() : -opening.pallets();
        int side = Long.signum(owed);
        int openSince = 0;
        for (int k = 0; k < account.size(); k++) {
            Booking booking = account.get(k);
            owed += booking.pallets();
            Numbers.requireBetween(
                    "the pair's account", (double) owed, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
            boolean endsDay = k + 1 == account.size() || account.get(k + 1).day() != booking.day();
            if (endsDay && Long.signum(owed) != side) {
                side = Long.signum(owed);
                openSince = booking.day();
                opening = null;
            }
        }
        partial.pool()
                .debt(
                        opening == null
                                ? Debt.of(first, second, owed).aged(ageRule.age((double) (end - openSince)))
                                : new Debt(first, second, owed, opening.age(), opening.weight()));
    }
}
