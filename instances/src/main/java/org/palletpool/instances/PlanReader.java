package org.palletpool.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.instances.internal.Format;
import org.palletpool.instances.internal.JsonInput;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.TextFile;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Column;
import org.palletpool.instances.internal.table.JsonRows;
import org.palletpool.instances.internal.table.Reading;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.SetOff;

/** Reads one plan. Of a JSON plan it takes what the verifier can check, and skips the other members. */
final class PlanReader {
    private final Place file;
    private final Pool pool;
    private final ClientIndex clients;
    private final Reading reading;
    private final Errors errors;
    private final Settings settings = new Settings();
    private final Set<String> members = new HashSet<>();
    private final StatedTrucks trucks = new StatedTrucks();
    private Plan.Builder plan;
    private SetOffReader.Stated stated = SetOffReader.Stated.NONE;
    private double @Nullable [] prices;
    private Optional<StatedObjective> objective = Optional.empty();
    private Optional<Status> status = Optional.empty();

    private PlanReader(Path path, Pool pool, ReadOptions options) {
        this.file = Place.of(path);
        this.pool = pool;
        this.clients = new ClientIndex(pool.clients(), id -> pool.contains(id) ? pool.indexOf(id) : -1);
        this.plan = Plan.builder(pool);
        this.reading = options.ofPlan();
        this.errors = reading.errors();
    }

    /** Reads the shipments from a CSV file, a workbook or a folder. */
    static SavedPlan readTable(Path path, Pool pool, ReadOptions options) {
        PlanReader reader = new PlanReader(path, pool, options);
        if (Files.isDirectory(path) || FileNames.isWorkbook(path)) {
            Shelf.of(path, reader.reading)
                    .find(Table.NOTICES)
                    .ifPresent(table -> reader.restOn(reader.setOffs().readTable(table)));
        }
        reader.reading.source(Table.SHIPMENTS, reader.shipments(path)).read(reader::addShipment);
        return reader.build();
    }

    private Place shipments(Path path) {
        if (Files.isDirectory(path)) {
            return Shelf.of(path, reading)
                    .find(Table.SHIPMENTS)
                    .filter(found -> !FileNames.isWorkbook(found.file()))
                    .orElseThrow(() -> errors.fatal(file, "there is no shipments.csv; is this the plan's folder?"));
        }
        return FileNames.isWorkbook(path) ? Shelf.of(path, reading).sheetWith(Table.SHIPMENTS) : file;
    }

    static SavedPlan readJson(Path path, Pool pool, ReadOptions options) {
        PlanReader reader = new PlanReader(path, pool, options);
        TextFile text = reader.reading.text(path);
        if (Format.PLAN.check(text, reader.errors).contains("notices")) {
            reader.restOn(reader.setOffs().readJson(text));
        }
        JsonInput.read(text, reader.errors, reader::readMember);
        reader.requirePlan();
        return reader.build();
    }

    private SetOffReader setOffs() {
        return new SetOffReader(pool, clients, reading);
    }

    /** Call it before any shipment is read. */
    private void restOn(SetOffReader.Stated setOff) {
        stated = setOff;
        plan = Plan.builder(setOff.setOff().map(SetOff::after).orElse(pool));
    }

    private void readMember(String key, JsonInput json) {
        if (json.isNull()) {
            return;
        }
        members.add(key);
        switch (key) {
            case "status" -> status = Optional.of(json.choice(Status.values()));
            case "objective" -> objective = Optional.of(StatedObjective.exactly(json.number()));
            case "settings" -> json.members(settings::read);
            case "shipments" -> new JsonRows(Table.SHIPMENTS, file, reading).read(json, this::addShipment);
            case "unmet" -> json.members((id, pallets) -> plan.leaveUnmet(clients.indexOf(id), pallets.number()));
            case "prices" -> json.members(this::addPrice);
            default -> {}
        }
    }

    private void addShipment(Row row) {
        int from = clients.in(row, Column.FROM);
        int to = clients.in(row, Column.TO);
        plan.ship(from, to, row.fractionalPallets(Column.PALLETS));
        if (row.has(Column.TRUCKS)) {
            trucks.add(from, to, row.wholePallets(Column.TRUCKS));
        }
    }

    private void addPrice(String id, JsonInput price) {
        if (prices == null) {
            prices = new double[pool.size()];
        }
        prices[clients.indexOf(id)] = price.number();
    }

    private void requirePlan() {
        Status claimed = status.orElse(Status.FEASIBLE);
        if (claimed == Status.INFEASIBLE || claimed == Status.UNKNOWN) {
            throw errors.fatal(file, "holds no plan, since its status is '" + Spelling.of(claimed) + "'");
        }
        if (!members.contains("shipments")) {
            throw errors.fatal(file, "has no 'shipments'; a plan lists them, each with from, to and pallets");
        }
    }

    private SavedPlan build() {
        errors.throwIfAny();
        if (!members.contains("unmet") && pool.totalBalance() < 0) {
            leaveDeficitsUnmet();
        }
        Plan built = prices == null ? plan.build() : plan.build().withPrices(prices);
        return new SavedPlan(
                file.file(), built, objective, status, Optional.of(settings), stated, trucks, errors.warnings());
    }

    private void leaveDeficitsUnmet() {
        double[] stock = plan.build().closingStock();
        for (int i = 0; i < stock.length; i++) {
            if (stock[i] < 0 && Double.isFinite(stock[i])) {
                plan.leaveUnmet(i, -stock[i]);
            }
        }
    }
}
