package org.palletpool.instances.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** How files and messages spell words, and which word a mistyped one was meant to be. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 80;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Spelling() {}

    /** Files spell constants in lower case. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Shows a value in a message, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The first of the candidates that is fewest slips away, if any is close. Case and accents do not count. */
    public static Optional<String> nearest(String typed, Iterable<String> candidates) {
        if (typed.length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        String wanted = fold(typed);
        String nearest = null;
        int allowed = Math.min(2, wanted.length() / 3);
        for (String candidate : candidates) {
            String folded = fold(candidate);
            if (Math.abs(folded.length() - wanted.length()) <= allowed) {
                int slips = slips(wanted, folded);
                if (slips <= allowed) {
                    nearest = candidate;
                    allowed = slips - 1;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static String fold(String word) {
        String lower = word.strip().toLowerCase(Locale.ROOT);
        if (lower.chars().allMatch(c -> c < 128)) {
            return lower;
        }
        return ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD))
                .replaceAll("")
                .replace("ß", "ss");
    }

    /** Levenshtein's distance. */
    private static int slips(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
