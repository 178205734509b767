package org.palletpool.instances.internal.sheet;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.sheet.Sheet.Kind;

/**
 * The style of a workbook's column. A format rounds only what is shown: the cell holds the exact number.
 *
 * @param width in characters
 * @param format one of Excel's format codes, which it shows with the marks of its user's locale
 */
record XlsxColumnStyle(Kind kind, int width, String format) {
    static final int WIDTH_OF_SENTENCES = 70;

    /** Keeps an id such as 007 text even when its cell is edited. */
    private static final String TEXT = "@";

    private static final String GENERAL = "General";
    private static final String WHOLE = "#,##0";
    private static final String TWO_DECIMALS = "#,##0.00";

    private static final int WIDEST_TEXT = 50;
    private static final int WIDTH_OF_GENERAL = 11;
    private static final int FILTER_BUTTON = 5;
    private static final int MARGIN = 4;

    static <T> XlsxColumnStyle of(Sheet<T> sheet, Field<T> field) {
        int longest = 0;
        boolean whole = true;
        for (Iterator<T> rows = sheet.rows().get().iterator(); rows.hasNext(); ) {
            Object cell = field.cell().apply(rows.next());
            if (cell instanceof String text) {
                longest = Math.max(longest, text.length());
            } else if (cell instanceof Double number && Double.isFinite(number)) {
                longest = Math.max(longest, lengthOfWholePart(number));
                whole &= number == Math.rint(number);
            }
        }
        int heading = field.heading().length() + FILTER_BUTTON;
        Kind kind = field.kind();
        return new XlsxColumnStyle(kind, Math.max(heading, width(kind, longest, whole) + MARGIN), format(kind, whole));
    }

    /** With a sign and thousands marks. Excel shows ### for a number that does not fit. */
    private static int lengthOfWholePart(double number) {
        int digits = (int) Math.log10(Math.abs(number) + 1) + 1;
        return 1 + digits + (digits - 1) / 3;
    }

    private static int width(Kind kind, int longest, boolean whole) {
        return switch (kind) {
            case TEXT -> Math.min(longest, WIDEST_TEXT);
            case PALLETS, MEASURE -> longest + ".00".length();
            case PARAMETER -> whole ? longest : WIDTH_OF_GENERAL;
            case MIXED -> WIDTH_OF_SENTENCES;
        };
    }

    private static String format(Kind kind, boolean whole) {
        return switch (kind) {
            case TEXT -> TEXT;
            case PALLETS -> whole ? WHOLE : TWO_DECIMALS;
            case MEASURE -> TWO_DECIMALS;
            case PARAMETER, MIXED -> GENERAL;
        };
    }

    /** A small number may be a setting, which two decimals would misstate. */
    static String formatOfMixed(@Nullable Object cell) {
        if (cell instanceof Double number && Math.abs(number) >= 1000) {
            return number == Math.rint(number) ? WHOLE : TWO_DECIMALS;
        }
        return GENERAL;
    }

    /** Keeps a heading clear of its filter's button, and the numbers under the heading. */
    int indent() {
        return isNumeric() ? 2 : 0;
    }

    private boolean isNumeric() {
        return kind != Kind.TEXT && kind != Kind.MIXED;
    }

    String alignment() {
        return isNumeric() ? "right" : "left";
    }
}
