package org.palletpool.instances.internal.grid;

import java.math.BigDecimal;

/** One spelling for a workbook's number, which an id needs. Programs store 1067 as 1067.0 or 1.067E3. */
final class StoredNumber {
    private static final int MOST_DIGITS = 40;

    private StoredNumber() {}

    /** The same value without an exponent or idle digits. A whole number is filled with zeros to the given width. */
    static String spell(String stored, int width) {
        String plain = isDigits(stored) ? stored : plain(stored);
        return plain.length() < width && isDigits(plain) ? "0".repeat(width - plain.length()) + plain : plain;
    }

    private static String plain(String stored) {
        if (stored.length() > MOST_DIGITS) {
            return stored;
        }
        try {
            BigDecimal number = new BigDecimal(stored);
            if (number.scale() < -MOST_DIGITS || number.scale() > MOST_DIGITS) {
                return stored;
            }
            // Excel stores 1.1 as 1.1000000000000001. Long whole numbers keep digits that a double would lose.
            boolean whole = number.stripTrailingZeros().scale() <= 0;
            return (whole ? number : BigDecimal.valueOf(number.doubleValue()))
                    .stripTrailingZeros()
                    .toPlainString();
        } catch (NumberFormatException refusedLaterWithItsRow) {
            return stored;
        }
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(Character::isDigit);
    }
}
