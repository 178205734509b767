package org.palletpool.instances.internal.schema;

import java.util.List;
import java.util.function.UnaryOperator;
import org.palletpool.instances.internal.sheet.Sheet;

/**
 * The mark by which tables with terms, rules or types say that they are of version 2. A reader of version 1 would pass over a column or
 * table of its own, so the mark is added to headings that it cannot do without: those of the clients' balances, and of
 * the shipments' pallets.
 */
public final class VersionMark {
    private static final String MARK = " (version 2)";

    private VersionMark() {}

    private static String on(String word) {
        return word + MARK;
    }

    public static String off(String word) {
        return word.endsWith(MARK) ? word.substring(0, word.length() - MARK.length()) : word;
    }

    public static <T> Sheet<T> on(Sheet<T> sheet, Column column) {
        return renamed(sheet, heading -> heading.equals(column.toString()) ? on(heading) : heading);
    }

    public static <T> Sheet<T> off(Sheet<T> sheet) {
        return renamed(sheet, VersionMark::off);
    }

    public static boolean isOn(String heading) {
        return heading.endsWith(MARK);
    }

    public static boolean isOn(List<Sheet<?>> sheets) {
        return sheets.stream()
                .anyMatch(sheet -> sheet.field(on(Column.BALANCE.toString())).isPresent());
    }

    private static <T> Sheet<T> renamed(Sheet<T> sheet, UnaryOperator<String> heading) {
        return new Sheet<>(
                sheet.name(),
                sheet.rows(),
                sheet.fields().stream()
                        .map(field -> new Sheet.Field<>(heading.apply(field.heading()), field.kind(), field.cell()))
                        .toList());
    }
}
