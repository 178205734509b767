package org.palletpool.model.internal.syntax;

import java.util.Locale;
import java.util.Set;

/** The spelling of names and ids in a rule text, such that they read back. */
public final class Quoting {
    static final Set<String> KEYWORDS = Set.of(
            "continuous",
            "integer",
            "binary",
            "minimise",
            "minimize",
            "maximise",
            "maximize",
            "for",
            "in",
            "where",
            "and",
            "from",
            "to",
            "sum",
            "inf");

    private Quoting() {}

    public static String name(String name) {
        return RuleScanner.WORD.matcher(name).matches() && !KEYWORDS.contains(name) ? name : quoted(name);
    }

    public static String id(String id) {
        return RuleScanner.ID.matcher(id).matches() ? id : quoted(id);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int k = 0; k < text.length(); k++) {
            char next = text.charAt(k);
            if (Character.isISOControl(next)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) next));
            } else {
                quoted.append(next == '"' || next == '\\' ? "\\" : "").append(next);
            }
        }
        return quoted.append('"').toString();
    }
}
