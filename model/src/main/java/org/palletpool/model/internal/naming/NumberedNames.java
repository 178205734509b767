package org.palletpool.model.internal.naming;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What the export of a bare program calls its columns and rows, {@code c0} and {@code r0} onwards, and the way back. */
public final class NumberedNames {
    private static final Pattern COLUMN = Pattern.compile("c\\d{1,9}");
    private static final Pattern ROW = Pattern.compile("r\\d{1,9}");

    private NumberedNames() {}

    public static String column(int column) {
        return "c" + column;
    }

    public static String row(int row) {
        return "r" + row;
    }

    public static OptionalInt columnOf(String name) {
        return number(COLUMN, name);
    }

    public static OptionalInt rowOf(String name) {
        return number(ROW, name);
    }

    private static OptionalInt number(Pattern form, String name) {
        return form.matcher(name).matches() ? OptionalInt.of(Integer.parseInt(name.substring(1))) : OptionalInt.empty();
    }
}
