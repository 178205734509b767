package org.palletpool.instances.internal.pool;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.palletpool.instances.internal.input.Errors;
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

    /** Of the two clients, the first comes earlier in the pool. The pallets are what it receives. */
    private record Booking(int first, int second, int day, long pallets, long line) {
        static final Comparator<Booking> BY_ACCOUNT_AND_DAY =
                Comparator.comparingLong(Booking::account).thenComparingInt(Booking::day);

        long account() {
            return (long) first << Integer.SIZE | second;
        }
    }

    BookingRows(PartialPool partial, AgeRule ageRule, Errors errors) {
        this.partial = partial;
        this.ageRule = ageRule;
        this.errors = errors;
    }

    void read(RowSource source) {
        source.read(this::add);
        if (bookings.isEmpty()) {
            return;
        }
        int lastDay = bookings.stream().mapToInt(Booking::day).max().orElseThrow();
        errors.warn("The debts were summed up from " + Phrases.count(bookings.size(), "booking")
                + ": whoever received pallets owes them to the sender.");
        long end = ageRule.end(LocalDate.ofEpochDay(lastDay), errors).toEpochDay();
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
    }

    private void add(Row row) {
        LocalDate date = row.date(Column.DATE);
        int from = partial.index().in(row, Column.FROM);
        int to = partial.index().in(row, Column.TO);
        long pallets = row.wholePallets(Column.PALLETS);
        if (from == to) {
            row.warn("to itself", () -> "a booking from a client to itself was skipped");
        } else if (ageRule.asOf().filter(date::isAfter).isPresent()) {
            row.warn("too late", () -> "the booking of " + date + " was skipped, being after --as-of");
        } else {
            int day = (int) date.toEpochDay();
            bookings.add(new Booking(
                    Math.min(from, to), Math.max(from, to), day, to < from ? pallets : -pallets, row.line()));
        }
    }

    private void settle(List<Booking> account, long end) {
        long owed = 0;
        int side = 0;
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
            }
        }
        String first = partial.index().id(account.get(0).first());
        String second = partial.index().id(account.get(0).second());
        partial.pool().debt(Debt.of(first, second, owed).aged(ageRule.age((double) (end - openSince))));
    }
}
