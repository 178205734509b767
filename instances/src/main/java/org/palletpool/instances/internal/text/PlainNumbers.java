package org.palletpool.instances.internal.text;

import java.util.regex.Pattern;
import org.palletpool.model.internal.Numbers;

/** Numbers as programs spell them: digits, perhaps with a sign, a decimal point and an exponent, and nothing else. */
public final class PlainNumbers {
    private static final int LONGEST = 100;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private PlainNumbers() {}

    /** The text reads back as exactly this number. */
    public static String spell(double number) {
        long whole = (long) number;
        return (double) whole == number && Math.abs(number) <= (double) Numbers.LARGEST
                ? Long.toString(whole)
                : Numbers.plain(number);
    }

    /** A refusal calls the number by what it is, such as its column. */
    public static double decimal(Object what, String text) {
        if (text.length() > LONGEST || !DECIMAL.matcher(text).matches()) {
            throw refusal(what, text, "is not a number; write it like 1200 or -7.5, with no unit or thousands mark");
        }
        double number = Double.parseDouble(text);
        if (Double.isInfinite(number)) {
            throw refusal(what, text, "is too large");
        }
        return number;
    }

    private static IllegalArgumentException refusal(Object what, String text, String complaint) {
        return new IllegalArgumentException(what + " " + Spelling.quote(text) + " " + complaint);
    }
}
