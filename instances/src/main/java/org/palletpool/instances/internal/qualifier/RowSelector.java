package org.palletpool.instances.internal.qualifier;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.qualifier.Selection.Condition;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;

/**
 * Selector of one table's rows. It leaves out those that fail {@code --where} or are plainly cancelled, and refuses the
 * table if an unclaimed column seems to change the meaning of the others.
 */
public final class RowSelector {
    private final TableKind table;
    private final FileOrSheet place;
    private final Selection selection;
    private final SelectionCheck check;
    private final Errors errors;
    private final List<Filter> filters = new ArrayList<>();
    private final List<UnclaimedColumn> unclaimed = new ArrayList<>();
    private final Reversals reversals = new Reversals();
    private boolean mayHaveReversals;
    private long kept;
    private long filtered;

    /** One of the conditions has to hold. */
    private record Filter(int position, List<Condition> conditions) {}

    public RowSelector(TableKind table, FileOrSheet place, Selection selection, SelectionCheck check) {
        this.table = table;
        this.place = place;
        this.selection = selection;
        this.check = check;
        errors = check.errors;
    }

    public void addClaimed(String heading, int position, Column column) {
        addFilter(heading, position);
        if (column.kind() == Column.Kind.CLIENT || column.namesAType()) {
            reversals.addClientColumn(position);
        } else if (column.kind() == Column.Kind.PALLETS) {
            reversals.addAmountColumn(position);
        }
    }

    public void addUnclaimed(String heading, int position) {
        addFilter(heading, position);
        if (!selection.settles(table, heading)) {
            UnclaimedColumn column = new UnclaimedColumn(heading, position, table);
            unclaimed.add(column);
            mayHaveReversals |= column.mayCancel() && (Qualifier.listsMovements(table) || Qualifier.listsDebts(table));
        }
    }

    /** A column that only {@code --where} looks at. */
    public void addFilter(String heading, int position) {
        List<Condition> conditions = selection.conditionsOn(table, heading);
        if (!conditions.isEmpty()) {
            conditions.forEach(check::noteHeading);
            filters.add(new Filter(position, conditions));
        }
    }

    /** Whether the column decides which rows count, so that it is not ignored. */
    public static boolean mayCancel(TableKind table, String heading) {
        return Qualifier.of(heading, table) == Qualifier.CANCELLATION;
    }

    /** Whether all rows are kept, with no message, as long as the unclaimed columns hold only numbers. */
    public boolean passesOverNumbers() {
        return filters.isEmpty() && unclaimed.stream().allMatch(UnclaimedColumn::mayHoldAnyNumber);
    }

    /** Takes each row once. */
    public boolean keeps(Line line) {
        if (filters.isEmpty() && unclaimed.isEmpty()) {
            kept++;
            return true;
        }
        if (!passesFilters(line)) {
            filtered++;
            return false;
        }
        if (isCancelled(line)) {
            return false;
        }
        kept++;
        if (mayHaveReversals) {
            reversals.addInForce(line);
        }
        for (UnclaimedColumn column : unclaimed) {
            String cell = line.text(column.position);
            column.add(cell, line.number());
            if (column.mentionsCancellation(cell)) {
                errors.warn(place, line.number(), "mention", () -> "the row counts, though " + shown(column, cell));
            }
        }
        return true;
    }

    private boolean passesFilters(Line line) {
        boolean passesAll = true;
        for (Filter filter : filters) {
            String cell = line.text(filter.position());
            boolean passes = false;
            for (Condition condition : filter.conditions()) {
                boolean isAccepted = condition.accepts(cell);
                check.noteCell(condition, cell, isAccepted);
                passes |= isAccepted;
            }
            passesAll &= passes;
        }
        return passesAll;
    }

    private boolean isCancelled(Line line) {
        for (UnclaimedColumn column : unclaimed) {
            String cell = line.text(column.position);
            if (column.cancels(cell)) {
                errors.warn(
                        place,
                        line.number(),
                        "cancelled",
                        () -> "the row was skipped as cancelled, since " + shown(column, cell));
                if (mayHaveReversals) {
                    reversals.addCancelled(line, column);
                }
                return true;
            }
        }
        return false;
    }

    private static String shown(UnclaimedColumn column, String cell) {
        return (column.heading.isBlank()
                        ? "a column without a heading"
                        : "the column " + Spelling.quote(column.heading))
                + " holds " + Spelling.quote(cell);
    }

    /** Once all rows are taken. */
    public void finish() {
        if (filtered > 0) {
            errors.warn("In " + place.name() + ", --where kept " + kept + " of the "
                    + Phrases.count((double) (kept + filtered), "row") + " of the " + table + ".");
        }
        for (UnclaimedColumn column : unclaimed) {
            column.objection(kept).ifPresentOrElse(objection -> refuse(column, objection), () -> column.onlyCarrier()
                    .ifPresent(name -> check.noteCarrier(name, column.heading, place)));
        }
        if (mayHaveReversals) {
            reversals.suspect().ifPresent(this::refuse);
        }
    }

    private void refuse(UnclaimedColumn column, UnclaimedColumn.Objection objection) {
        String direction = table == TableKind.BOOKINGS && column.givesDirections()
                ? Selection.option("--column", "direction=" + column.heading)
                        + " if it says whether the first client received or sent the pallets, "
                : "";
        String advice = column.heading.isBlank()
                ? "give it a heading, and name that with --where or --ignore-column"
                : "give " + direction + where(column.heading, objection.keep()) + " to keep only such rows, or "
                        + ignore(column.heading) + " if it does not matter";
        if (column.mayNameTypes() && table != TableKind.CONTRACTS && table != TableKind.DISTANCES) {
            advice += ". To plan several types, give the balances by type too, as --balances";
        }
        errors.add(
                place,
                objection.line(),
                shown(column, objection.value()) + ", so it probably " + objection.meaning() + "; " + advice);
    }

    private void refuse(Reversals.Cancelled row) {
        String keep = unclaimed.stream()
                .filter(column -> column.heading.equals(row.heading()))
                .flatMap(column -> column.values().stream())
                .findFirst()
                .orElse("");
        errors.add(
                place,
                row.line(),
                "the row with " + Spelling.quote(row.value()) + " under " + Spelling.quote(row.heading())
                        + " may be void itself, or reverse " + reversals.original(row) + "; give "
                        + where(row.heading(), keep) + " to leave such rows out, or " + ignore(row.heading())
                        + " to count them as they stand");
    }

    private String where(String heading, String value) {
        return Selection.option(
                "--where",
                (table == TableKind.SHIPMENTS || selection.isOfShipments() ? TableKind.SHIPMENTS + "." : "") + heading
                        + "=" + value);
    }

    private static String ignore(String heading) {
        return Selection.option("--ignore-column", heading);
    }
}
