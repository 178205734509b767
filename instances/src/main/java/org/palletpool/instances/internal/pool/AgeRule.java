package org.palletpool.instances.internal.pool;

import java.time.LocalDate;
import java.util.Optional;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.model.internal.Phrases;

/** The rule by which dates become ages: in periods of so many days, up to a day that the user may have named. */
public record AgeRule(int days, Optional<LocalDate> asOf) {
    public static final int DEFAULT_DAYS = 30;

    /** A period that has begun counts in full, and no debt is younger than 1. */
    double age(double elapsedDays) {
        return Math.max(1, Math.ceil(elapsedDays / days));
    }

    /** The day up to which ages count, given the last date in the table. Tells the user if it was not named. */
    LocalDate end(LocalDate lastDate, Errors errors) {
        if (asOf.isEmpty()) {
            errors.warn("Ages are counted in periods of " + Phrases.count(days, "day") + " up to " + lastDate
                    + ", the last date in the table. Give --as-of for another day.");
        }
        return asOf.orElse(lastDate);
    }
}
