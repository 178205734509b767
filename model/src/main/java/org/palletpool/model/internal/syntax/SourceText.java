package org.palletpool.model.internal.syntax;

/**
 * A rule text, and the errors that point into it.
 *
 * @param origin what messages call it, such as a file's name
 * @param text with {@code \n} between its lines
 */
public record SourceText(String origin, String text) {
    private static final int SHOWN_ON_EACH_SIDE = 60;

    /** An error that names the line and column of an offset, and shows that line with a mark under it. */
    public IllegalArgumentException error(int at, String complaint) {
        int start = text.lastIndexOf('\n', at - 1) + 1;
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        long line = 1 + text.chars().limit(start).filter(c -> c == '\n').count();
        String before = text.substring(Math.max(start, at - SHOWN_ON_EACH_SIDE), at);
        String after = text.substring(at, Math.min(end, at + SHOWN_ON_EACH_SIDE));
        return new IllegalArgumentException(String.join(
                "\n    ",
                printable(origin + ", line " + line + ", column " + (1 + text.codePointCount(start, at)) + ": "
                        + complaint),
                printable(before + after),
                " ".repeat(before.codePointCount(0, before.length())) + "^"));
    }

    private static String printable(String line) {
        return line.replace('\t', ' ').replaceAll("\\p{Cc}", "?");
    }
}
