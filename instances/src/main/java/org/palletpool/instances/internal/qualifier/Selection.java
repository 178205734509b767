package org.palletpool.instances.internal.qualifier;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;

/**
 * The user's choice of the rows to keep, and of the columns that do not matter.
 *
 * @param isOfShipments whether the table in hand stands for the shipments, even if it is a ledger
 */
public record Selection(List<Condition> conditions, List<Heading> ignored, boolean isOfShipments) {
    public static final Selection ALL = new Selection(List.of(), List.of(), false);

    /** A heading in one table, or with null in any. */
    public record Heading(@Nullable TableKind table, String text) {
        /** Takes "Status" or "bookings.Status". */
        static Heading parse(String text) {
            String heading = Spelling.tidy(text);
            if (heading.isEmpty()) {
                throw new IllegalArgumentException("the heading is empty; name a column as its table does");
            }
            return Arrays.stream(TableKind.values())
                    .filter(table -> heading.toLowerCase(Locale.ROOT).startsWith(table + "."))
                    .map(table -> new Heading(table, heading.substring(heading.indexOf('.') + 1)))
                    .findFirst()
                    .orElse(new Heading(null, heading));
        }

        boolean names(TableKind kind, String cell) {
            return (table == null || table == kind) && areAlike(text, cell);
        }
    }

    /** A value that a column has to hold. */
    public record Condition(Heading heading, String value) {
        /** Signs and marks count in a value, so that 1.5 is not 15. */
        boolean accepts(String cell) {
            return cell.equals(value)
                    || Spelling.tidy(cell).equalsIgnoreCase(value)
                    || (value.chars().noneMatch(Character::isDigit) && areAlike(value, cell));
        }
    }

    /** Texts such as "+/-" have no key. */
    private static boolean areAlike(String given, String cell) {
        String key = Spelling.key(given);
        return key.isEmpty() ? given.equals(Spelling.tidy(cell)) : key.equals(Spelling.key(cell));
    }

    public Selection where(String heading, String value) {
        Condition condition = new Condition(Heading.parse(heading), Spelling.tidy(value));
        return new Selection(
                Stream.concat(conditions.stream(), Stream.of(condition)).toList(), ignored, isOfShipments);
    }

    public Selection ignoring(String heading) {
        return new Selection(
                conditions,
                Stream.concat(ignored.stream(), Stream.of(Heading.parse(heading)))
                        .toList(),
                isOfShipments);
    }

    public Selection ofShipments() {
        return new Selection(conditions, ignored, true);
    }

    private boolean names(Heading given, TableKind table, String heading) {
        return given.names(table, heading) || (isOfShipments && given.names(TableKind.SHIPMENTS, heading));
    }

    public boolean ignores(TableKind table, String heading) {
        return ignored.stream().anyMatch(candidate -> names(candidate, table, heading));
    }

    /** Whether the user has said how to treat the column. */
    public boolean settles(TableKind table, String heading) {
        return ignores(table, heading) || !conditionsOn(table, heading).isEmpty();
    }

    /** Whether only the rows of some types are kept. */
    public boolean choosesTypes() {
        return conditions.stream()
                .map(condition -> Spelling.key(condition.heading().text()))
                .anyMatch(key -> Column.TYPE.rank(key) >= 0 || Column.GRADE.rank(key) >= 0);
    }

    List<Condition> conditionsOn(TableKind table, String heading) {
        return conditions.stream()
                .filter(condition -> names(condition.heading(), table, heading))
                .toList();
    }

    /** An option as it is typed in a shell. */
    public static String option(String name, String argument) {
        return name + " " + (argument.matches("[\\p{L}\\d_.=/+-]*") ? argument : '"' + argument + '"');
    }
}
