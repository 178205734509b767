package org.palletpool.instances.internal.ledger;

import java.util.function.BiPredicate;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Row;

/** Reader of a ledger's movements in any layout. It hands each over once, less the pallets exchanged on the spot. */
public final class LedgerMovements {
    private final ClientIndex clients;
    private final BiPredicate<Row, Integer> counts;
    private final Receiver receiver;
    private final MovementCells cells;
    private final DocumentNumbers documents = new DocumentNumbers();
    private final MirroredBookings onAccounts = new MirroredBookings();

    /** Taker of movements. Pallets are negative only where a row of sender and receiver comes to less than 0. */
    public interface Receiver {
        void add(int from, int to, long pallets, int day, long line);
    }

    /** A row that does not count on its day has its cells checked, and nothing more. */
    public LedgerMovements(ClientIndex clients, BiPredicate<Row, Integer> counts, Receiver receiver) {
        this.clients = clients;
        this.counts = counts;
        this.receiver = receiver;
        cells = new MovementCells(clients);
    }

    /** A row on an account is held back until {@link #finish}, since its twin may follow. */
    public void add(Row row, int day) {
        Movement movement = cells.read(row);
        if (movement.from() == movement.to()) {
            row.warn("to itself", () -> "a booking from a client to itself was skipped");
        } else if (counts.test(row, day)) {
            documents.add(row, movement);
            if (movement.keeper() == Movement.NOBODY) {
                receiver.add(movement.from(), movement.to(), movement.pallets(), day, row.line());
            } else {
                onAccounts.add(new MirroredBookings.Entry(movement, day, DocumentNumbers.of(row), row.line()));
            }
        }
    }

    /** Once all rows are added. */
    public void finish(FileOrSheet place, Errors errors) {
        cells.finish(place, errors);
        for (MirroredBookings.Entry entry : onAccounts.distinct(clients, place, errors)) {
            Movement movement = entry.movement().normalised();
            errors.attempt(
                    place,
                    entry.line(),
                    () -> receiver.add(movement.from(), movement.to(), movement.pallets(), entry.day(), entry.line()));
        }
    }
}
