package org.palletpool.instances.internal.book;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.OutcomeColumn;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Shipment;

/** What the user should hear about shipments that are booked all the same, since they did happen. */
final class BookingWarnings {
    private BookingWarnings() {}

    static void aboutShipments(Plan moved, long[] bought, boolean[] isFormer, Errors errors) {
        Pool pool = moved.pool();
        List<String> closed = new ArrayList<>();
        List<String> overloaded = new ArrayList<>();
        Pool clients = pool.types().merged();
        for (Shipment shipment : moved.merged().shipments()) {
            int from = clients.indexOf(shipment.from());
            int to = clients.indexOf(shipment.to());
            if (clients.distance(from, to) == Pool.CLOSED && !isFormer[from] && !isFormer[to]) {
                closed.add(words(shipment));
            } else if (shipment.pallets() > clients.capacity(from, to)) {
                overloaded.add(words(shipment));
            }
        }
        List<String> overdrawn = new ArrayList<>();
        double[] stock = moved.closingStock();
        for (int i = 0; i < stock.length; i++) {
            double beyond = (double) Math.min(0, pool.client(i).balance() + bought[i]) - stock[i] - (double) bought[i];
            if (beyond > 0 && !isFormer[pool.types().clientOf(i)]) {
                overdrawn.add(Spelling.quote(pool.client(i).id()) + " by " + Numbers.plain(beyond));
            }
        }
        warn("Shipments on closed lanes were booked: ", closed, errors);
        warn("Shipments beyond their lanes' capacity were booked: ", overloaded, errors);
        warn("Conversions beyond their capacity were booked: ", overworked(moved), errors);
        warn("Clients sent more than they had to spare, which counts as their need: ", overdrawn, errors);
        if (moved.shipments().isEmpty() && moved.conversions().isEmpty()) {
            errors.warn("There are no shipments, so the debts only grew older.");
        }
    }

    private static List<String> overworked(Plan moved) {
        PalletTypes types = moved.pool().types();
        return moved.conversions().stream()
                .filter(done -> done.pallets()
                        > types.arcs()
                                .capacity(types.arcs()
                                        .find(
                                                types.account(done.client(), done.fromType()),
                                                types.account(done.client(), done.toType()))))
                .map(done -> Numbers.plain(done.pallets()) + " from " + Spelling.quote(done.fromType()) + " to "
                        + Spelling.quote(done.toType()) + " at " + Spelling.quote(done.client()))
                .toList();
    }

    static void aboutPurchases(long pallets, boolean areBooked, Errors errors) {
        if (pallets > 0) {
            errors.warn("The plan buys " + Phrases.count((double) pallets, "pallet") + ". "
                    + (areBooked
                            ? "They were booked as added stock."
                            : "They were not booked; give those that arrived with --add."));
        }
    }

    private static String words(Shipment shipment) {
        return Numbers.plain(shipment.pallets()) + " from " + Spelling.quote(shipment.from()) + " to "
                + Spelling.quote(shipment.to());
    }

    /** A saved plan's clients show whether it was made for this pool, and whether edits to them would be lost. */
    static void aboutPlanClients(FileOrSheet place, Pool pool, long[] bought, ReadContext context) {
        String id = Column.ID.toString();
        String opening = OutcomeColumn.OPENING.toString();
        Errors errors = context.errors();
        List<String> headings = List.of(id, opening, OutcomeColumn.RECEIVED.toString(), OutcomeColumn.SENT.toString());
        WrittenTable.at(place, headings, context)
                .ifPresent(table -> table.read(entry -> {
                    String client = entry.account(id, pool);
                    if (!pool.contains(client)) {
                        if (!client.isBlank() && entry.cell(opening).isEmpty()) {
                            errors.warn(
                                    place,
                                    entry.line(),
                                    "added",
                                    () -> Spelling.quote(client)
                                            + " is not in the pool, and was not booked; give a new client with --add");
                        }
                        return;
                    }
                    long balance = pool.client(pool.indexOf(client)).balance();
                    if (!entry.cell(opening).isEmpty() && pallets(entry, opening) != (double) balance) {
                        errors.warn(
                                place,
                                entry.line(),
                                "opening",
                                () -> Spelling.quote(client) + " opens with " + entry.cell(opening) + ", but has "
                                        + balance
                                        + " in the pool; check that the plan was made for this pool, and is not booked twice");
                    }
                    double after = pallets(entry, opening)
                            + pallets(entry, OutcomeColumn.RECEIVED)
                            - pallets(entry, OutcomeColumn.SENT)
                            + pallets(entry, OutcomeColumn.CONVERTED);
                    if (differs(table, entry, Column.BALANCE, after + (double) bought[pool.indexOf(client)])
                            || differs(
                                    table,
                                    entry,
                                    OutcomeColumn.CLOSING_STOCK,
                                    after + pallets(entry, OutcomeColumn.UNMET))) {
                        errors.warn(
                                place,
                                entry.line(),
                                "edited",
                                () -> "the stock of " + Spelling.quote(client)
                                        + " was edited, but only shipments are booked; give other changes of stock with --add");
                    }
                }));
    }

    private static double pallets(WrittenTable.Entry entry, Object column) {
        return entry.cell(column.toString()).wholePallets();
    }

    private static boolean differs(WrittenTable table, WrittenTable.Entry entry, Object column, double pallets) {
        return table.has(column.toString()) && Math.abs(pallets(entry, column) - pallets) > 0.01;
    }

    private static void warn(String what, List<String> cases, Errors errors) {
        if (!cases.isEmpty()) {
            errors.warn(what + Phrases.some(cases) + ".");
        }
    }
}
