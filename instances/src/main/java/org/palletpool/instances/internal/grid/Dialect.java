package org.palletpool.instances.internal.grid;

import java.time.LocalDate;

/**
 * A file's dialect: what its form says about its cells.
 *
 * @param separator what divides the cells, or 0 if the format keeps them apart itself
 * @param dayZero the date whose serial number is 0
 */
public record Dialect(char separator, LocalDate dayZero) {
    /** Excel takes 1900 for a leap year, so this is right from March of that year. */
    static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    public static final Dialect PLAIN = separatedBy(',');

    static Dialect separatedBy(char separator) {
        return new Dialect(separator, EXCEL_DAY_ZERO);
    }

    /** Whether such files tend to have this decimal mark: Excel separates by semicolons where it is a comma. */
    public boolean suggestsDecimal(char mark) {
        return separator == (mark == '.' ? ',' : ';');
    }
}
