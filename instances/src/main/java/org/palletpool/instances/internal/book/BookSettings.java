package org.palletpool.instances.internal.book;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;

/**
 * The user's options for booking a period.
 *
 * @param clearing makes the set-off that comes before the shipments, where no plan records one
 * @param booksSetOff whether a set-off that a plan records is booked
 */
public record BookSettings(
        Optional<Path> added,
        Optional<Path> plan,
        Optional<LocalDate> since,
        Optional<LocalDate> until,
        double elapsed,
        Optional<Function<Pool, SetOff>> clearing,
        boolean booksSetOff) {
    boolean selectsDays() {
        return since.isPresent() || until.isPresent();
    }

    boolean includes(LocalDate day) {
        return since.filter(day::isBefore).isEmpty()
                && until.filter(day::isAfter).isEmpty();
    }
}
