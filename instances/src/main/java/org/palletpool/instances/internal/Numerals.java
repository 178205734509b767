package org.palletpool.instances.internal;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.palletpool.model.internal.Numbers;

/** Numbers as files spell them: digits, perhaps with a sign, a decimal point and an exponent, and nothing else. */
public final class Numerals {
    /** Any number with no more digits than this is exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 100;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Numerals() {}

    /** The text reads back as exactly this number. */
    public static String spell(double number) {
        long whole = (long) number;
        return (double) whole == number && Math.abs(number) <= (double) Numbers.LARGEST
                ? Long.toString(whole)
                : Numbers.plain(number);
    }

    /** A refusal calls the number by what it is, such as its column. */
    public static double decimal(Object what, String text) {
        double number = quickly(text);
        if (Double.isNaN(number)) {
            number = Double.parseDouble(requireDecimal(what, text));
        }
        if (Double.isInfinite(number)) {
            throw refusal(what, text, "is too large");
        }
        return number;
    }

    static long wholePallets(Column column, String text) {
        double plain = text.indexOf('.') < 0 ? quickly(text) : Double.NaN;
        if (!Double.isNaN(plain)) {
            return (long) plain;
        }
        refuseThousands(column, text);
        BigDecimal pallets = new BigDecimal(requireDecimal(column, text));
        if (pallets.abs().compareTo(BigDecimal.valueOf(Numbers.LARGEST)) > 0) {
            throw refusal(column, text, "is too large; the limit is " + Numbers.LARGEST + " pallets");
        }
        if (pallets.stripTrailingZeros().scale() > 0) {
            throw refusal(column, text, "is not a whole number of pallets; round it");
        }
        return pallets.longValueExact();
    }

    /** 1.125 is a fraction, but the needless zeros of 1.200 make it look like thousands. */
    static double fractionalPallets(Column column, String text) {
        if (text.endsWith("0")) {
            refuseThousands(column, text);
        }
        return decimal(column, text);
    }

    /** The value of a short number without an exponent, or else NaN. One division of exact operands rounds rightly. */
    private static double quickly(String text) {
        boolean negative = text.startsWith("-");
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int k = negative ? 1 : 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else if (c == '.' && scale == 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (double) (negative ? -digits : digits) / (double) Math.max(1, scale);
    }

    private static String requireDecimal(Object what, String text) {
        if (text.length() > LONGEST || !DECIMAL.matcher(text).matches()) {
            throw refusal(what, text, "is not a number; write it like 1200 or -7.5, with no unit or thousands mark");
        }
        return text;
    }

    private static void refuseThousands(Column column, String text) {
        if (PERHAPS_THOUSANDS.matcher(text).matches()) {
            throw refusal(
                    column,
                    text,
                    "may have a thousands mark or decimals; write whole pallets as digits alone, like 1200");
        }
    }

    private static IllegalArgumentException refusal(Object what, String text, String complaint) {
        return new IllegalArgumentException(what + " " + Spelling.quote(text) + " " + complaint);
    }
}
