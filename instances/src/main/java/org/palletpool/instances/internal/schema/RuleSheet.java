package org.palletpool.instances.internal.schema;

import java.util.List;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.pool.RuleText;

/** The place of rules in each form: {@code rules.txt} in a folder, a sheet with one column in a workbook, an array of lines in JSON. */
public final class RuleSheet {
    public static final String NAME = "rules";
    public static final String FILE = "rules.txt";
    public static final String HEADING = "rule";

    private RuleSheet() {}

    public static Sheet<String> of(RuleText rules) {
        return new Sheet<>(
                NAME, rules.lines()::stream, List.of(Sheet.Field.of(HEADING, Sheet.Kind.TEXT, line -> line)));
    }

    public static boolean is(Sheet<?> sheet) {
        return sheet.name().equals(NAME);
    }

    public static List<String> lines(Sheet<?> sheet) {
        return sheet.rows().get().map(String::valueOf).toList();
    }
}
