package org.palletpool.instances.internal.pool;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.NearestName;

/** Check for two names of one type, which would otherwise become two types that cannot serve each other's need. */
final class TypeSpelling {
    /** Shorter words are often codes, such as A and B, or EPAL1 and EPAL2. */
    private static final int LONG_WORD = 6;

    private static final Pattern GAP = Pattern.compile("(?U)\\s+|(?<=\\p{Alnum})[_-](?=\\p{Alnum})");
    private static final Pattern BEFORE_A_CODE = Pattern.compile("(?<=\\p{Ll})(?=[\\p{Lu}\\d])|(?<=\\p{Lu})(?=\\d)");

    private TypeSpelling() {}

    /** Whether they differ only in case, spacing, or one slip in a long word. */
    static boolean areAlike(String one, String other) {
        if (withoutGaps(one).equals(withoutGaps(other))) {
            return true;
        }
        List<String> these = words(one);
        List<String> those = words(other);
        if (these.size() != those.size()) {
            return false;
        }
        int[] differing = IntStream.range(0, these.size())
                .filter(k -> !these.get(k).equals(those.get(k)))
                .toArray();
        return differing.length == 1 && isSlip(these.get(differing[0]), those.get(differing[0]));
    }

    private static String withoutGaps(String name) {
        return GAP.matcher(NearestName.fold(name)).replaceAll("");
    }

    private static List<String> words(String name) {
        return Spelling.words(BEFORE_A_CODE.matcher(name).replaceAll(" "));
    }

    /** One letter is missing, added or another, or two have changed places. */
    private static boolean isSlip(String one, String other) {
        if (Math.max(one.length(), other.length()) < LONG_WORD
                || !(one + other).chars().allMatch(Character::isLetter)) {
            return false;
        }
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        String these = one.substring(start);
        String those = other.substring(start);
        while (!these.isEmpty() && those.endsWith(these.substring(these.length() - 1))) {
            these = these.substring(0, these.length() - 1);
            those = those.substring(0, those.length() - 1);
        }
        return Math.max(these.length(), those.length()) == 1
                || (these.length() == 2
                        && new StringBuilder(these).reverse().toString().equals(those));
    }
}
