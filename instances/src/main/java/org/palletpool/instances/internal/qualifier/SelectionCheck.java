package org.palletpool.instances.internal.qualifier;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.qualifier.Selection.Condition;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;

/** Check of a selection across a pool's tables: each condition is met somewhere, and all hold one load carrier. */
public final class SelectionCheck {
    private static final int MOST_EXAMPLES = 10;

    private final Selection selection;
    final Errors errors;
    private final Map<Condition, Set<String>> otherValues = new HashMap<>();
    private final Set<Condition> met = new HashSet<>();
    private @Nullable Carrier carrier;
    private boolean coversShipments;

    private record Carrier(String name, FileOrSheet place) {}

    public SelectionCheck(Selection selection, Errors errors) {
        this.selection = selection;
        this.errors = errors;
    }

    Set<String> noteHeading(Condition condition) {
        return otherValues.computeIfAbsent(condition, first -> new LinkedHashSet<>());
    }

    void noteCell(Condition condition, String cell, boolean isAccepted) {
        if (isAccepted) {
            met.add(condition);
        } else if (noteHeading(condition).size() < MOST_EXAMPLES) {
            noteHeading(condition).add(cell);
        }
    }

    void noteCarrier(String name, String heading, FileOrSheet place) {
        if (carrier == null) {
            carrier = new Carrier(name, place);
        } else if (!Vocabulary.carrier(name).equals(Vocabulary.carrier(carrier.name()))) {
            throw errors.fatal(
                    place,
                    "the column " + Spelling.quote(heading) + " names the load carrier " + Spelling.quote(name)
                            + ", but " + carrier.place().name() + " has " + Spelling.quote(carrier.name()) + "; give "
                            + Selection.option("--ignore-column", heading) + " if they are the same");
        }
    }

    /** Has the conditions on shipments checked too. They may have been met in a plan that was read by itself. */
    public void coverShipments(SelectionCheck ofPlan) {
        coversShipments = true;
        met.addAll(ofPlan.met);
        ofPlan.otherValues.forEach((condition, values) -> noteHeading(condition).addAll(values));
    }

    /** A mistyped {@code --where} would otherwise keep every row, or none. Shipments may be still to come. */
    public void requireMet(FileOrSheet pool) {
        for (Condition condition : selection.conditions()) {
            if (met.contains(condition)
                    || (!coversShipments && condition.heading().table() == TableKind.SHIPMENTS)) {
                continue;
            }
            String heading = Spelling.quote(condition.heading().text());
            Set<String> values = otherValues.get(condition);
            if (values == null) {
                throw errors.fatal(pool, "no table has the heading " + heading + "; check the option --where");
            }
            String complaint = "no row has " + Spelling.quote(condition.value()) + " under " + heading;
            if (values.isEmpty()
                    || met.stream().anyMatch(other -> other.heading().equals(condition.heading()))) {
                errors.warn("For --where, " + complaint + ".");
            } else {
                throw errors.fatal(
                        pool,
                        complaint + ", only "
                                + Phrases.some(
                                        values.stream().map(Spelling::quote).toList())
                                + "; check the option --where");
            }
        }
    }
}
