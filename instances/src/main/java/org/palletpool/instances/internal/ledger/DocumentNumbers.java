package org.palletpool.instances.internal.ledger;

import java.util.HashMap;
import java.util.Map;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.text.Spelling;

/** Check for a document that is booked twice. One document may well have several items, stops or directions. */
public final class DocumentNumbers {
    private final Map<Item, Long> lines = new HashMap<>();

    private record Item(String number, String position, Movement movement, int keeper) {
        Item with(Movement other) {
            return new Item(number, position, other, keeper);
        }
    }

    /** Empty if the row has none, or a stand-in such as "ohne" or 0. */
    public static String of(Row row) {
        String number = row.textOrNull(Column.DOCUMENT);
        return number != null && number.chars().anyMatch(c -> c >= '1' && c <= '9') ? Spelling.tidy(number) : "";
    }

    /** A mere reference may be that of a standing order, which comes again every week. */
    private static boolean isLoose(String heading) {
        return Column.DOCUMENT.rank(Spelling.key(heading)) == Column.DOCUMENT.rank("ref");
    }

    public void add(Row row, Movement stated) {
        String number = of(row);
        if (number.isEmpty() || stated.pallets() == 0) {
            return;
        }
        Movement movement = stated.normalised();
        String position = row.has(Column.POSITION) ? row.text(Column.POSITION) : "";
        Item item = new Item(number, position, movement, stated.keeper());
        Item anyAmount = item.with(new Movement(movement.from(), movement.to(), 0, Movement.NOBODY));
        if (lines.remove(item.with(movement.reversed())) != null) {
            // After its reversal, a document may be booked anew.
            lines.remove(anyAmount.with(anyAmount.movement().reversed()));
            return;
        }
        String heading = row.heading(Column.DOCUMENT);
        String document = Spelling.quote(number) + " under " + Spelling.quote(heading);
        Long same = lines.putIfAbsent(item, row.line());
        if (same != null && isLoose(heading)) {
            row.warn("reference", () -> document + " is also in line " + same + " with the same pallets; both count");
            return;
        }
        if (same != null) {
            throw new IllegalArgumentException(document + " is booked twice, here and in line " + same
                    + ", with the same clients and pallets; remove one row, or give "
                    + Selection.option("--ignore-column", heading) + " to count both");
        }
        Long similar = lines.putIfAbsent(anyAmount, row.line());
        if (similar != null) {
            row.warn("document", () -> document + " is also in line " + similar + " with other pallets; both count");
        }
    }
}
