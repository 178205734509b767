package org.palletpool.instances.internal.text;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people type it: {@code -1200.5}, {@code 1.200,5-}, {@code (1 200,5)}. Most spellings have one meaning.
 * Only a single mark before three digits, as in {@code 1.200}, leaves it open.
 *
 * @param value the number, taking a doubtful mark for a decimal one
 * @param decimalMark the decimal mark that the spelling shows or implies, or 0
 * @param doubtful whether that mark could as well separate thousands
 * @param unit the word after the number, or nothing
 */
public record ParsedNumber(double value, char decimalMark, boolean doubtful, String unit) {
    /** Any number with no more digits than this is exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 100;

    /** Null if the text is no number. */
    public static @Nullable ParsedNumber of(String text) {
        ParsedNumber simple = simple(text);
        return simple != null || text.length() > LONGEST ? simple : Formatted.parse(text);
    }

    /** The number if its doubtful mark separates thousands. */
    public double grouped() {
        return Math.rint(1000 * value);
    }

    public static char otherMark(char mark) {
        return mark == '.' ? ',' : '.';
    }

    /** Digits with at most one mark, as nearly all numbers are. */
    private static @Nullable ParsedNumber simple(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int markAt = -1;
        int count = 0;
        long digits = 0;
        long scale = 1;
        for (int k = start; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c >= '0' && c <= '9' && count++ < LONGEST) {
                digits = 10 * digits + (c - '0');
                scale *= markAt < 0 ? 1 : 10;
            } else if ((c == '.' || c == ',') && markAt < 0) {
                markAt = k;
            } else {
                return null;
            }
        }
        if (count == 0) {
            return null;
        }
        // One division of exact operands rounds rightly.
        double value = count <= EXACT_DIGITS
                ? (double) (start == 1 ? -digits : digits) / (double) scale
                : Double.parseDouble(text.replace(',', '.'));
        boolean doubtful =
                text.length() - markAt == 4 && markAt > start && markAt <= start + 3 && text.charAt(start) != '0';
        return new ParsedNumber(value, markAt < 0 ? '\0' : text.charAt(markAt), doubtful, "");
    }

    /** Signs in other places, thousands marks, exponents and units. A clean file never compiles these patterns. */
    private static final class Formatted {
        private static final Pattern SIGNED = Pattern.compile(
                "(?<before>[-+(]?) ?(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?)(?<exponent>[eE][-+]?\\d{1,3})?"
                        + " ?(?<after>[-+)]?) ?(?<unit>°|\\p{L}+\\.?|)");
        private static final Pattern GROUPED = Pattern.compile(
                "(?<whole>[1-9]\\d{0,2}(?<mark>[.,' ])\\d{3}(?:\\k<mark>\\d{3})*)(?<fraction>[.,]\\d*)?");
        private static final Set<String> POSITIVE = Set.of("/", "+/", "/+");
        private static final Set<String> NEGATIVE = Set.of("-/", "/-", "(/)");

        static @Nullable ParsedNumber parse(String text) {
            Matcher parts = SIGNED.matcher(inAscii(Spelling.trim(text)));
            if (!parts.matches()) {
                return null;
            }
            String signs = parts.group("before") + "/" + parts.group("after");
            ParsedNumber simple = simple(parts.group("digits"));
            ParsedNumber size = simple != null ? simple : grouped(parts.group("digits"));
            if (size == null || !(POSITIVE.contains(signs) || NEGATIVE.contains(signs))) {
                return null;
            }
            String exponent = parts.group("exponent");
            if (exponent != null && simple == null) {
                return null;
            }
            double value = exponent == null
                    ? size.value()
                    : Double.parseDouble(parts.group("digits").replace(',', '.') + exponent);
            return new ParsedNumber(
                    NEGATIVE.contains(signs) ? 0 - value : value,
                    size.decimalMark(),
                    size.doubtful() && exponent == null,
                    parts.group("unit"));
        }

        private static @Nullable ParsedNumber grouped(String digits) {
            Matcher parts = GROUPED.matcher(digits);
            if (!parts.matches()) {
                return null;
            }
            char mark = parts.group("mark").charAt(0);
            String whole = parts.group("whole").replace(parts.group("mark"), "");
            String fraction = parts.group("fraction");
            if (fraction == null) {
                return new ParsedNumber(
                        Double.parseDouble(whole), mark == '.' || mark == ',' ? otherMark(mark) : '\0', false, "");
            }
            return fraction.charAt(0) == mark
                    ? null
                    : new ParsedNumber(
                            Double.parseDouble(whole + "." + fraction.substring(1)), fraction.charAt(0), false, "");
        }

        /** Unicode's own folding would go too far, and read 10² as 102. */
        private static String inAscii(String text) {
            char[] characters = text.toCharArray();
            for (int k = 0; k < characters.length; k++) {
                char c = characters[k];
                if (c == '\u2212' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                    characters[k] = '-';
                } else if (Character.isSpaceChar(c)) {
                    characters[k] = ' ';
                } else if (c == '\u2019') {
                    characters[k] = '\'';
                } else if (c >= '\uFF01' && c <= '\uFF5E') {
                    characters[k] = (char) (c - '\uFF01' + '!');
                }
            }
            return new String(characters);
        }
    }
}
