package org.palletpool.instances.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;

/** The orientation of a matrix: which role its rows have, as its corner cell says. */
final class MatrixOrientation {
    private static final int ABSENT = Integer.MAX_VALUE;

    private MatrixOrientation() {}

    /** Whether the second role is named before the first. Alone, it may label the rows or the columns. */
    static boolean transposes(TableKind table, String corner, FileOrSheet place, long line, Errors errors) {
        List<String> words = Spelling.words(corner);
        Column first = table.required().get(0);
        Column second = table.required().get(1);
        int firstAt = indexOf(first, words);
        int secondAt = indexOf(second, words);
        // "To" does not say who owes, but it does say that a row is not the usual one.
        boolean unclear =
                firstAt == ABSENT && (secondAt != ABSENT || indexOf(Column.TO, words) < indexOf(Column.FROM, words));
        if (unclear) {
            throw errors.fatal(
                    place,
                    line,
                    "the corner " + Spelling.quote(corner) + " does not say which way the matrix runs; name both "
                            + "roles, the rows' first: '" + first + "\\" + second + "' or '" + second + "\\" + first
                            + "'");
        }
        return secondAt < firstAt;
    }

    /** A role may be in the plural or a compound, as "creditors" and "Zielort" are. */
    private static int indexOf(Column role, List<String> words) {
        return IntStream.range(0, words.size())
                .filter(k -> role.rank(words.get(k)) >= 0
                        || role.rank(words.get(k).replaceFirst("(?<=...)(s|en?|orte?)$", "")) >= 0)
                .findFirst()
                .orElse(ABSENT);
    }
}
