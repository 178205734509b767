package org.palletpool.instances.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.palletpool.model.internal.NearestName;

/** Spelling rules for files and messages. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 80;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final char FIRST_COMBINING = '\u0300';

    private Spelling() {}

    /** Files spell constants in lower case. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Shows a value in a message, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** Without the spaces round it, including those that do not show, and the zero bytes of fixed-width exports. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean isSpace(char c) {
        return c <= ' '
                ? Character.isWhitespace(c) || c == 0 || c == DOS_END_OF_FILE
                : (c > 127 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    /** With each accent and its letter as one character. A Mac may store them as two. */
    public static String composed(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) >= FIRST_COMBINING) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Trimmed and composed, with one plain space between words. Texts that look the same are then equal. */
    public static String tidy(String text) {
        StringBuilder tidy = new StringBuilder();
        String trimmed = trim(text);
        for (int k = 0; k < trimmed.length(); k++) {
            if (!isSpace(trimmed.charAt(k))) {
                tidy.append(trimmed.charAt(k));
            } else if (!isSpace(trimmed.charAt(k - 1))) {
                tidy.append(' ');
            }
        }
        return composed(tidy.toString());
    }

    /** The runs of letters and digits, in lower case and without accents. An umlaut may also be spelled with an e. */
    public static List<String> words(String text) {
        String folded =
                NearestName.fold(text).replace("ae", "a").replace("oe", "o").replace("ue", "u");
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int k = 0; k <= folded.length(); k++) {
            if (k == folded.length() || !Character.isLetterOrDigit(folded.charAt(k))) {
                if (k > start) {
                    words.add(folded.substring(start, k));
                }
                start = k + 1;
            }
        }
        return words;
    }

    /** What a heading or a table's name comes down to: "Gläubiger-Nr." and "glaeubiger_nr" have the same key. */
    public static String key(String text) {
        return isKey(text) ? text : String.join("", words(text));
    }

    /** As the several hundred known headings are, which every run looks at. */
    private static boolean isKey(String text) {
        char last = ' ';
        for (int k = 0; k < text.length(); k++) {
            char letter = text.charAt(k);
            if (letter < 'a' || letter > 'z' || (letter == 'e' && (last == 'a' || last == 'o' || last == 'u'))) {
                return false;
            }
            last = letter;
        }
        return true;
    }
}
