package org.palletpool.cli.terminal;

import java.util.ArrayList;
import java.util.List;

/** The alignment, shortening and wrapping of text. Widths are in columns of a terminal, not in characters. */
public final class TerminalText {
    private static final String ELLIPSIS = "...";

    private TerminalText() {}

    /** Blanks out control characters, so that a name from a file cannot break the layout or steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static String alignLeft(String text, int width) {
        return text + padding(text, width);
    }

    static String alignRight(String text, int width) {
        return padding(text, width) + text;
    }

    private static String padding(String text, int width) {
        return " ".repeat(Math.max(0, width - width(text)));
    }

    public static String shorten(String text, int width) {
        if (width(text) <= width) {
            return text;
        }
        int end = 0;
        int room = width - ELLIPSIS.length();
        while (room >= columns(text.codePointAt(end))) {
            room -= columns(text.codePointAt(end));
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + ELLIPSIS;
    }

    /** Breaks lines at spaces. A word that is too long keeps its own line. */
    static List<String> wrap(String paragraph, int width) {
        List<String> lines = new ArrayList<>();
        for (String word : paragraph.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last)) + 1 + width(word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    static int width(String text) {
        return text.codePoints().map(TerminalText::columns).sum();
    }

    /** Combining accents take no column, and East Asian scripts take two. */
    private static int columns(int codePoint) {
        if (codePoint <= 0xFF) {
            return 1; // spares loading the table of scripts
        }
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(codePoint)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
            default -> 1;
        };
    }
}
