package org.palletpool.instances.internal.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.DayMonthOrder;

/**
 * The user's options for headings, numbers, dates and encoding. Null leaves a matter to be found out from each file.
 *
 * @param headings by a column's name, such as {@code balance} or {@code debts.pallets}, the heading that it has
 */
public record Conventions(
        @Nullable Character decimalMark,
        @Nullable DayMonthOrder dateOrder,
        @Nullable Charset codePage,
        Map<String, String> headings,
        Selection selection,
        Typing typing) {
    public Conventions(
            @Nullable Character decimalMark,
            @Nullable DayMonthOrder dateOrder,
            @Nullable Charset codePage,
            Map<String, String> headings,
            Selection selection) {
        this(decimalMark, dateOrder, codePage, headings, selection, Typing.NONE);
    }

    Conventions ofShipments() {
        return new Conventions(decimalMark, dateOrder, codePage, headings, selection.ofShipments(), typing);
    }

    Conventions with(Typing other) {
        return new Conventions(decimalMark, dateOrder, codePage, headings, selection, other);
    }

    /** Those of the table's columns that are read. */
    List<Column> columns(TableKind table) {
        return table.columns().stream()
                .filter(column -> typing == Typing.TYPED || !column.namesAType())
                .toList();
    }

    /** Empty text means that the column is not to be read. */
    Optional<String> heading(TableKind table, Column column) {
        return Optional.ofNullable(headings.get(headingKey(table, column)));
    }

    String headingKey(TableKind table, Column column) {
        String qualified = table + "." + column;
        return headings.containsKey(qualified) ? qualified : column.toString();
    }
}
