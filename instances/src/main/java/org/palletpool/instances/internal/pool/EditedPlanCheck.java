package org.palletpool.instances.internal.pool;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.instances.internal.content.PlanFigure;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.locate.TableSources;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.OutcomeColumn;
import org.palletpool.instances.internal.schema.ShipmentColumn;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.instances.internal.text.ParsedNumber;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;

/**
 * Check that a saved plan which is read as the next pool still agrees with itself. Only its balances and debts are read,
 * so an edit to its shipments or closing stock would be lost. Values are compared and not bytes, since a spreadsheet
 * respells what it saves.
 */
final class EditedPlanCheck {
    private static final String ID = Column.ID.toString();
    private static final String FROM = Column.FROM.toString();
    private static final String TO = Column.TO.toString();
    private static final String PALLETS = Column.PALLETS.toString();
    private static final String CLIENT = Column.CLIENT.toString();
    private static final String KM = ShipmentColumn.KM.toString();
    private static final String BOOK =
            "palletpool book POOL PLAN --out NEXT, where POOL is the pool that the plan was made for";
    private static final String SHIPMENTS_EDITED =
            "the plan's shipments were edited, which its balances and debts do not show; book them with " + BOOK;

    /** A solver in fractions may miss a whole number by a little, on every lane. */
    private static final double SAME_PALLETS = 0.01;

    /** With more lanes of another length than this, it is the places that have changed. */
    private static final int MOST_REROUTED = 200;

    private final Pool pool;
    private final Errors errors;
    private final Map<String, Double> sent = new HashMap<>();
    private final Map<String, Double> received = new HashMap<>();
    private final Map<PlanFigure, StatedCell> totals = new HashMap<>();
    private final List<Haul> ofAnotherLength = new ArrayList<>();
    private double moved;
    private double transport;

    /** How far the transport may be off because the lengths were saved as they were shown. */
    private double rounding;

    private record Haul(int from, int to, StatedCell km, long line) {}

    private EditedPlanCheck(Pool pool, Errors errors) {
        this.pool = pool;
        this.errors = errors;
    }

    /** Does nothing unless the clients are those of a saved plan. */
    static void require(FileOrSheet clients, Pool pool, ReadContext context) {
        Path plan = clients.container();
        if (JsonPool.isOne(clients.file()) || !Files.isReadable(plan)) {
            return;
        }
        TableSources sources = TableSources.of(plan, context);
        Optional<FileOrSheet> shipments = sources.titled(TableKind.SHIPMENTS.toString());
        Optional<FileOrSheet> summary = sources.titled("summary");
        if (shipments.isEmpty() && summary.isEmpty()) {
            return;
        }
        WrittenTable.at(clients, List.of(ID, OutcomeColumn.CLOSING_STOCK.toString()), context)
                .ifPresent(outcomes -> new EditedPlanCheck(pool, context.errors())
                        .check(
                                outcomes,
                                shipments.flatMap(place -> WrittenTable.at(place, List.of(FROM, TO, PALLETS), context)),
                                summary.flatMap(place -> WrittenTable.at(place, List.of("item", "value"), context)),
                                sources.titled(TableKind.CONVERTED.toString())
                                        .filter(place -> pool.hasTypes())
                                        .flatMap(place -> WrittenTable.at(place, List.of(CLIENT, PALLETS), context))));
    }

    private void check(
            WrittenTable outcomes,
            Optional<WrittenTable> shipments,
            Optional<WrittenTable> summary,
            Optional<WrittenTable> converted) {
        summary.ifPresent(table ->
                table.read(entry -> PlanFigure.ofItem(entry.cell("item").text())
                        .ifPresent(figure -> totals.put(figure, entry.cell("value")))));
        shipments.ifPresent(table -> {
            table.read(this::addShipment);
            outcomes.read(entry -> checkFlows(outcomes, entry));
            checkTotals(table);
        });
        converted.ifPresent(table -> checkConversions(outcomes, table));
        if (Stream.of(OutcomeColumn.OPENING, OutcomeColumn.RECEIVED, OutcomeColumn.SENT, OutcomeColumn.UNMET)
                .allMatch(column -> outcomes.has(column.toString()))) {
            outcomes.read(entry -> checkClosingStock(outcomes, entry));
        }
    }

    private static double pallets(WrittenTable.Entry entry, OutcomeColumn column) {
        return entry.cell(column.toString()).wholePallets();
    }

    private void addShipment(WrittenTable.Entry entry) {
        String from = entry.account(FROM, pool);
        String to = entry.account(TO, pool);
        double pallets = entry.cell(PALLETS).wholePallets();
        if (from.isBlank() || to.isBlank() || pallets == 0) {
            return;
        }
        sent.merge(from, pallets, Double::sum);
        received.merge(to, pallets, Double::sum);
        moved += pallets;
        StatedCell km = entry.cell(KM);
        boolean isKnown = pool.contains(from) && pool.contains(to);
        double length = isKnown ? pool.distance(pool.indexOf(from), pool.indexOf(to)) : Double.NaN;
        if (!Double.isFinite(length) || !isLength(km, length)) {
            ParsedNumber stated = ParsedNumber.of(km.text());
            length = stated == null ? length : stated.value();
            rounding += 0.5 * Math.abs(pallets);
            if (isKnown && ofAnotherLength.size() <= MOST_REROUTED) {
                ofAnotherLength.add(new Haul(pool.indexOf(from), pool.indexOf(to), km, entry.line()));
            }
        } else if (!km.holds(length, Sheet.Kind.MEASURE)) {
            rounding += 0.05 * Math.abs(pallets);
        }
        transport += pallets * length;
    }

    private void checkConversions(WrittenTable outcomes, WrittenTable converted) {
        Map<String, Double> gained = new HashMap<>();
        converted.read(entry -> {
            double pallets = entry.cell(PALLETS).wholePallets();
            gained.merge(entry.account(CLIENT, Column.FROM_TYPE), -pallets, Double::sum);
            gained.merge(entry.account(CLIENT, Column.TO_TYPE), pallets, Double::sum);
        });
        outcomes.read(entry -> {
            String id = entry.account(ID, pool);
            if (pool.contains(id)
                    && !entry.cell(OutcomeColumn.OPENING.toString()).isEmpty()) {
                checkFlow(outcomes, entry, OutcomeColumn.CONVERTED, gained.getOrDefault(id, 0.0));
            }
        });
    }

    private static boolean isLength(StatedCell km, double length) {
        return Double.isFinite(length) && km.rounds(length);
    }

    /** A client that no shipment names may have been added as a copy of another's row. The total then tells. */
    private void checkFlows(WrittenTable outcomes, WrittenTable.Entry entry) {
        String id = entry.account(ID, pool);
        boolean isNamed = sent.containsKey(id) || received.containsKey(id);
        if (pool.contains(id) && (isNamed || !statesPalletsMoved())) {
            checkFlow(outcomes, entry, OutcomeColumn.SENT, sent.getOrDefault(id, 0.0));
            checkFlow(outcomes, entry, OutcomeColumn.RECEIVED, received.getOrDefault(id, 0.0));
        }
    }

    private boolean statesPalletsMoved() {
        return totals.containsKey(PlanFigure.PALLETS_MOVED);
    }

    private void checkFlow(WrittenTable outcomes, WrittenTable.Entry entry, OutcomeColumn column, double shipped) {
        if (outcomes.has(column.toString()) && differ(pallets(entry, column), shipped)) {
            throw errors.fatal(
                    outcomes.place(),
                    entry.line(),
                    column + " of " + Spelling.quote(entry.account(ID, pool)) + " is " + entry.cell(column.toString())
                            + (Double.isNaN(shipped)
                                    ? ", but a shipment has no number"
                                    : ", but its shipments add up to " + Numbers.plain(shipped))
                            + ": " + SHIPMENTS_EDITED);
        }
    }

    /** Two loads that were exchanged leave every client's sums as they were, but not the kilometres. */
    private void checkTotals(WrittenTable shipments) {
        StatedCell statedMoved = totals.get(PlanFigure.PALLETS_MOVED);
        if (statedMoved != null && differ(statedMoved.wholePallets(), moved)) {
            throw errors.fatal(
                    shipments.place(),
                    "the pallets do not add up to the summary's " + statedMoved + ": " + SHIPMENTS_EDITED);
        }
        for (Haul haul : ofAnotherLength.size() <= MOST_REROUTED ? ofAnotherLength : List.<Haul>of()) {
            if (ofAnotherLength.stream().anyMatch(other -> wereExchanged(haul, other))) {
                throw errors.fatal(
                        shipments.place(),
                        haul.line(),
                        "km " + haul.km() + " is the length of another lane: " + SHIPMENTS_EDITED);
            }
        }
        StatedCell stated = totals.get(PlanFigure.TRANSPORT_COST);
        ParsedNumber number = stated == null ? null : ParsedNumber.of(stated.text());
        boolean isKnown = Double.isFinite(transport)
                && shipments.has(KM)
                && ofAnotherLength.stream().noneMatch(haul -> isDoubtful(haul.km()));
        if (number != null
                && isKnown
                && !number.doubtful()
                && Math.abs(number.value() - transport) > 0.5 + rounding + 2e-6 * transport) {
            throw errors.fatal(
                    shipments.place(),
                    "the pallet-km do not add up to the summary's " + stated + ": " + SHIPMENTS_EDITED);
        }
    }

    private static boolean isDoubtful(StatedCell cell) {
        ParsedNumber number = ParsedNumber.of(cell.text());
        return number != null && number.doubtful();
    }

    private boolean wereExchanged(Haul one, Haul other) {
        double there = pool.distance(one.from(), other.to());
        double back = pool.distance(other.from(), one.to());
        return one.from() != other.from()
                && one.to() != other.to()
                && ((isLength(one.km(), there) && isLength(other.km(), back))
                        || (isLength(one.km(), back) && isLength(other.km(), there)));
    }

    /** A client that was added has no opening balance. */
    private void checkClosingStock(WrittenTable outcomes, WrittenTable.Entry entry) {
        double follows = pallets(entry, OutcomeColumn.OPENING)
                + pallets(entry, OutcomeColumn.RECEIVED)
                - pallets(entry, OutcomeColumn.SENT)
                + pallets(entry, OutcomeColumn.CONVERTED)
                + pallets(entry, OutcomeColumn.UNMET);
        if (pool.contains(entry.account(ID, pool))
                && !entry.cell(OutcomeColumn.OPENING.toString()).isEmpty()
                && differ(pallets(entry, OutcomeColumn.CLOSING_STOCK), follows)) {
            throw errors.fatal(
                    outcomes.place(),
                    entry.line(),
                    "closing_stock of " + Spelling.quote(entry.account(ID, pool)) + " is "
                            + entry.cell(OutcomeColumn.CLOSING_STOCK.toString())
                            + ", which does not follow from opening, received, sent and unmet; only 'balance' is read, so "
                            + "undo the edit and make it there, or book what really moved with " + BOOK);
        }
    }

    private static boolean differ(double one, double other) {
        return !(Math.abs(one - other) <= SAME_PALLETS);
    }
}
