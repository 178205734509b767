package org.palletpool.instances.internal.book;

import java.util.function.Consumer;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Conventions;
import org.palletpool.instances.internal.table.JsonRows;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Shipment;

/** Reader of shipments and of nothing else that their file states, so that an edited plan's stale totals do no harm. */
final class ShipmentRows {
    /** As much as a solver in fractions may miss a whole number by. */
    private static final double ROUNDING = 1e-6;

    private final Pool pool;
    private final ClientIndex clients;
    private final ShipmentFiles files;
    private final ReadContext context;
    private final Plan.Builder loads;

    ShipmentRows(Pool pool, ClientIndex clients, ShipmentFiles files, ReadContext context) {
        this.pool = pool;
        this.clients = clients;
        this.files = files;
        this.context = context;
        loads = Plan.builder(pool);
    }

    /** What a plan asked for, which may be fractions. */
    Plan planned() {
        read(TableKind.SHIPMENTS, row -> add(row, row.fractionalPallets(Column.PALLETS)));
        return loads.build();
    }

    /** What really moved, in whole pallets. */
    Plan moved(BookSettings settings, Conventions conventions) {
        boolean isLedger = (settings.selectsDays() || !files.isPlan()) && isLedger(conventions);
        if (settings.selectsDays() && !isLedger) {
            throw context.errors()
                    .fatal(
                            files.shipments(),
                            "--since and --until need a ledger with the columns 'date,from,to,pallets'; name yours with --column date=HEADING");
        }
        read(isLedger ? TableKind.BOOKINGS : TableKind.SHIPMENTS, row -> {
            if (settings.selectsDays() && !settings.includes(row.date(Column.DATE))) {
                row.warn(
                        "other days",
                        () -> "the booking of " + row.date(Column.DATE)
                                + " was skipped, being outside --since and --until");
            } else {
                add(row, (double) wholePallets(row));
            }
        });
        return forwards(loads.build());
    }

    /** A trial in a context of its own, which leaves no warnings behind. */
    private boolean isLedger(Conventions conventions) {
        if (JsonPool.isOne(files.shipments().file())) {
            return false;
        }
        boolean[] hasRows = {false};
        try {
            new ReadContext(conventions)
                    .source(TableKind.BOOKINGS, files.shipments())
                    .read(row -> {
                        hasRows[0] = true;
                        throw new BadInputException("one row is enough");
                    });
            return true;
        } catch (BadInputException ended) {
            return hasRows[0];
        }
    }

    private void read(TableKind kind, Consumer<Row> rows) {
        FileOrSheet place = files.shipments();
        if (JsonPool.isOne(place.file())) {
            JsonRows reader = new JsonRows(kind, place, context);
            if (!JsonInput.read(
                    context.text(place.file()), context.errors(), "shipments", json -> reader.read(json, rows))) {
                throw context.errors()
                        .fatal(place, "has no 'shipments'; a plan lists them, each with from, to and pallets");
            }
        } else {
            context.source(kind, place).read(rows);
        }
        context.errors().throwIfAny();
    }

    private long wholePallets(Row row) {
        if (!files.isPlan()) {
            return row.wholePallets(Column.PALLETS);
        }
        double pallets = row.fractionalPallets(Column.PALLETS);
        if (Math.abs(pallets - Math.rint(pallets)) > ROUNDING) {
            throw new IllegalArgumentException("pallets " + Spelling.quote(row.text(Column.PALLETS))
                    + " is not a whole number; write how many really moved");
        }
        return Math.round(pallets);
    }

    private void add(Row row, double pallets) {
        Numbers.requireBetween("pallets", pallets, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
        int from = clients.in(row, Column.FROM);
        int to = clients.in(row, Column.TO);
        if (from == to) {
            row.warn("to itself", () -> "a shipment from a client to itself was skipped");
            return;
        }
        if (pallets < 0) {
            row.warn("negative", () -> "pallets " + Numbers.plain(pallets) + " were taken off the lane, as a reversal");
        }
        loads.ship(from, to, pallets);
    }

    /** A lane whose reversals outweigh its loads ran the other way. */
    private Plan forwards(Plan signed) {
        Plan.Builder plan = Plan.builder(pool);
        for (Shipment shipment : signed.shipments()) {
            if (shipment.pallets() > 0) {
                plan.ship(shipment.from(), shipment.to(), shipment.pallets());
            } else if (shipment.pallets() < 0) {
                plan.ship(shipment.to(), shipment.from(), -shipment.pallets());
            }
        }
        return plan.build();
    }
}
