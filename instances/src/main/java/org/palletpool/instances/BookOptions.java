package org.palletpool.instances;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.palletpool.instances.internal.book.BookSettings;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;

/**
 * The options for {@linkplain BookedPeriod booking a period}. They are immutable, and each has a counterpart on the
 * command line. A value that makes no sense is refused with {@link IllegalArgumentException}.
 */
public final class BookOptions {
    private Optional<Path> added = Optional.empty();
    private Optional<Path> plan = Optional.empty();
    private Optional<LocalDate> since = Optional.empty();
    private Optional<LocalDate> until = Optional.empty();
    private double elapsed = 1;
    private Optional<Function<Pool, SetOff>> clearing = Optional.empty();
    private boolean booksSetOff = true;

    private BookOptions() {}

    /** All shipments are booked, with the set-off that they rest on, and one period passes. */
    public static BookOptions defaults() {
        return new BookOptions();
    }

    /** Adds the new period's stock and need from a table with the columns of the clients. It may bring new clients. */
    public BookOptions withAdded(Path table) {
        return with(copy -> copy.added = Optional.of(table));
    }

    /** Compares the shipments with this plan, and books its set-off if they have none of their own. */
    public BookOptions withPlan(Path saved) {
        return with(copy -> copy.plan = Optional.of(saved));
    }

    /** Skips a ledger's bookings before this day. */
    public BookOptions withSince(LocalDate day) {
        return with(copy -> copy.since = Optional.of(day));
    }

    /** Skips a ledger's bookings after this day. */
    public BookOptions withUntil(LocalDate day) {
        return with(copy -> copy.until = Optional.of(day));
    }

    /** The number of the pool's periods by which open debts grow older. It is 1 by default. */
    public BookOptions withElapsed(double periods) {
        return with(copy -> copy.elapsed = Numbers.requireNonNegative("--elapsed", periods));
    }

    /** Makes a set-off before the shipments, as {@code Clearing::greatest} does, unless a plan records one. */
    public BookOptions withClearing(Function<Pool, SetOff> setOffOfAPool) {
        return with(copy -> copy.clearing = Optional.of(setOffOfAPool));
    }

    /** Leaves out a set-off that a plan records, because it was not carried out. */
    public BookOptions withoutRecordedSetOff() {
        return with(copy -> copy.booksSetOff = false);
    }

    private BookOptions with(Consumer<BookOptions> change) {
        BookOptions copy = new BookOptions();
        copy.added = added;
        copy.plan = plan;
        copy.since = since;
        copy.until = until;
        copy.elapsed = elapsed;
        copy.clearing = clearing;
        copy.booksSetOff = booksSetOff;
        change.accept(copy);
        if (copy.since.isPresent() && copy.until.isPresent() && copy.since.get().isAfter(copy.until.get())) {
            throw new IllegalArgumentException("--since " + copy.since.get() + " is after --until " + copy.until.get());
        }
        return copy;
    }

    BookSettings settings() {
        return new BookSettings(added, plan, since, until, elapsed, clearing, booksSetOff);
    }
}
