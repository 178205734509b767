package org.palletpool.instances.internal.book;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.LocalDate;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.content.JsonPlanWriter;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.ledger.LedgerMovements;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.plan.ConvertedRows;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.ShipmentRow;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ClientIndex;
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

    private static final Pattern SCHEDULE_HEADINGS =
            Pattern.compile("\\W?period(.scenarios.probability)?.from.to(.type)?.pallets.distance");

    private final Pool pool;
    private final ClientIndex clients;
    private final ShipmentFiles files;
    private final ReadContext context;
    private final Plan.Builder loads;
    private final ConvertedRows conversions;
    private boolean hasRows;

    ShipmentRows(Pool pool, ClientIndex clients, ShipmentFiles files, ReadContext context) {
        this.pool = pool;
        this.clients = clients;
        this.files = files;
        this.context = context.about(pool);
        conversions = new ConvertedRows(pool, clients);
        loads = Plan.builder(pool);
        refuseSchedule(files.shipments());
    }

    /** All its periods would be booked as one. */
    private void refuseSchedule(FileOrSheet table) {
        if (!FileNames.extension(table.file()).equals("csv")) {
            return;
        }
        try (BufferedReader lines =
                new BufferedReader(context.text(table.file()).open())) {
            if (SCHEDULE_HEADINGS.matcher(String.valueOf(lines.readLine())).matches()) {
                throw context.errors()
                        .fatal(
                                table,
                                1,
                                "this is a schedule; keep the rows of one period and remove the column 'period', or book what --plan wrote");
            }
        } catch (IOException cause) {
            throw context.errors().unreadable(table, cause);
        }
    }

    /** What a plan asked for, which may be fractions. */
    Plan planned() {
        read(TableKind.SHIPMENTS, row -> add(row, row.fractionalPallets(Column.PALLETS)));
        readConverted(row -> row.fractionalPallets(Column.PALLETS));
        return loads.build();
    }

    /** What really moved, in whole pallets. */
    Plan moved(BookSettings settings) {
        boolean isJson = JsonPool.isOne(files.shipments().file());
        if (settings.selectsDays() && isJson) {
            throw context.errors()
                    .fatal(
                            files.shipments(),
                            "a JSON plan has no dates; give a ledger, or leave out --since and --until");
        }
        if (settings.selectsDays() || (!isJson && !files.isPlan() && isLedger())) {
            readLedger(settings);
        } else {
            read(TableKind.SHIPMENTS, row -> add(row, (double) wholePallets(row)));
        }
        readConverted(row -> (double) wholePallets(row));
        return forwards(loads.build());
    }

    /** A table that is neither is taken for the nearer one, so that the error names what it really lacks. */
    private boolean isLedger() {
        OptionalInt asLedger = context.missingColumns(TableKind.BOOKINGS, files.shipments());
        return asLedger.isPresent()
                && asLedger.getAsInt()
                        <= context.missingColumns(TableKind.SHIPMENTS, files.shipments())
                                .orElse(0);
    }

    /** The days are chosen last, since a booking's twin or repeat may lie in another period. */
    private void readLedger(BookSettings settings) {
        LedgerMovements movements = new LedgerMovements(clients, (row, day) -> true, (from, to, pallets, day, line) -> {
            if (settings.includes(LocalDate.ofEpochDay(day))) {
                ship(from, to, (double) pallets, line);
            }
        });
        context.source(TableKind.BOOKINGS, files.shipments()).read(row -> addBooking(row, settings, movements));
        movements.finish(files.shipments(), context.errors());
        context.errors().throwIfAny();
        if (!hasRows) {
            context.errors().warn("The ledger " + files.shipments().name() + " has no bookings.");
        }
    }

    private void addBooking(Row row, BookSettings settings, LedgerMovements movements) {
        hasRows = true;
        // Only the twins on two accounts are told by their day, so other dates may be empty or ambiguous.
        LocalDate date = settings.selectsDays() || row.has(Column.ACCOUNT) ? row.date(Column.DATE) : LocalDate.EPOCH;
        if (settings.includes(date)) {
            movements.add(row, (int) date.toEpochDay());
            return;
        }
        row.warn("other days", () -> "the booking of " + date + " was skipped, being outside --since and --until");
        try {
            movements.add(row, (int) date.toEpochDay());
        } catch (IllegalArgumentException ofAnotherPeriod) {
            // It may name a client that has left since, and is not booked anyway.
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

    private void readConverted(ToDoubleFunction<Row> pallets) {
        Consumer<Row> rows = row -> convert(conversions.inOwnTable(row, pallets.applyAsDouble(row)));
        files.converted().filter(place -> pool.hasTypes()).ifPresent(place -> {
            if (JsonPool.isOne(place.file())) {
                JsonRows reader = new JsonRows(TableKind.CONVERTED, place, context);
                JsonInput.read(
                        context.text(place.file()),
                        context.errors(),
                        JsonPlanWriter.CONVERSIONS,
                        json -> reader.read(json, rows));
            } else {
                context.source(TableKind.CONVERTED, place).read(rows);
            }
        });
        context.errors().throwIfAny();
    }

    private void convert(ShipmentRow conversion) {
        Numbers.requireBetween("pallets", conversion.pallets(), 0, (double) Numbers.LARGEST);
        loads.convert(conversions.pair(conversion), conversion.pallets());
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
        if (row.has(Column.TO_TYPE)) {
            convert(conversions.amongShipments(row, pallets));
            return;
        }
        int from = clients.in(row, Column.FROM);
        int to = clients.in(row, Column.TO);
        if (from == to) {
            row.warn("to itself", () -> "a shipment from a client to itself was skipped");
            return;
        }
        ship(from, to, pallets, row.line());
    }

    private void ship(int from, int to, double pallets, long line) {
        Numbers.requireBetween("pallets", pallets, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
        if (pallets < 0) {
            context.errors()
                    .warn(
                            files.shipments(),
                            line,
                            "negative",
                            () -> "pallets " + Numbers.plain(pallets) + " were taken off the lane, as a reversal");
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
        for (int pair = 0; pair < pool.types().arcs().pairs().size(); pair++) {
            plan.convert(pair, signed.converted(pair));
        }
        return plan.build();
    }
}
