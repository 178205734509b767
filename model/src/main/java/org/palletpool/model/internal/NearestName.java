package org.palletpool.model.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The search for the name that a mistyped one was meant to be. */
public final class NearestName {
    private static final int LONGEST = 80;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private NearestName() {}

    /** The first of the candidates that is fewest slips away, if any is close. Case and accents do not count. */
    public static Optional<String> of(String typed, Iterable<String> candidates) {
        if (typed.length() > LONGEST) {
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

    /** "; did you mean 'x'?", or nothing. */
    public static String hint(String typed, Iterable<String> candidates) {
        return of(typed, candidates)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    /** In lower case, and without accents. */
    public static String fold(String word) {
        String lower = word.strip().toLowerCase(Locale.ROOT);
        if (isAscii(lower)) {
            return lower;
        }
        return ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD))
                .replaceAll("")
                .replace("ß", "ss");
    }

    private static boolean isAscii(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > 127) {
                return false;
            }
        }
        return true;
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
