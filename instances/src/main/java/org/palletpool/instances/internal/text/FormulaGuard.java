package org.palletpool.instances.internal.text;

/**
 * The apostrophe that keeps a spreadsheet from running CSV text as a formula. Reading takes one off, so text that has
 * apostrophes of its own before the sign gets one more.
 *
 * <p>In files of release 0.1.0, an apostrophe before white space is part of the text. So a file that needs {@link
 * #AFTER_SPACES} says so by quoting its first heading, which that release never does.
 */
public enum FormulaGuard {
    /** For text that starts with a formula's sign. */
    AT_START,
    /** Also for text that has white space before the sign, which some spreadsheets skip. */
    AFTER_SPACES;

    /** Whether only {@link #AFTER_SPACES} guards the text. */
    public static boolean hasSpacesBeforeSign(String text) {
        return AFTER_SPACES.appliesTo(text) && !AT_START.appliesTo(text);
    }

    public String add(String text) {
        return appliesTo(text) ? "'" + text : text;
    }

    public String remove(String cell) {
        return cell.startsWith("'") && appliesTo(cell) ? cell.substring(1) : cell;
    }

    private boolean appliesTo(String text) {
        int start = 0;
        while (start < text.length() && skips(text.charAt(start))) {
            start++;
        }
        return start < text.length() && "=+-@".indexOf(text.charAt(start)) >= 0;
    }

    private boolean skips(char c) {
        return c == '\'' || (this == AFTER_SPACES && Spelling.isSpace(c));
    }
}
