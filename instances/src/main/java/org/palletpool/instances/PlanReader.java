package org.palletpool.instances;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.Column;
import org.palletpool.instances.internal.CsvInput;
import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.Format;
import org.palletpool.instances.internal.JsonInput;
import org.palletpool.instances.internal.Row;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.Table;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Status;

/** Reads one plan. Of a JSON plan it takes what the verifier can check, and skips the other members. */
final class PlanReader {
    private final Path file;
    private final Pool pool;
    private final Plan.Builder plan;
    private final Errors errors = new Errors();
    private final Settings settings = new Settings();
    private final Set<String> members = new HashSet<>();
    private double @Nullable [] prices;
    private Optional<StatedObjective> objective = Optional.empty();
    private Optional<Status> status = Optional.empty();

    private PlanReader(Path file, Pool pool) {
        this.file = file;
        this.pool = pool;
        this.plan = Plan.builder(pool);
    }

    static SavedPlan readCsv(Path file, Pool pool) {
        PlanReader reader = new PlanReader(file, pool);
        CsvInput.read(file, Table.SHIPMENTS, reader.errors, reader::addShipment);
        return reader.build();
    }

    static SavedPlan readJson(Path file, Pool pool) {
        PlanReader reader = new PlanReader(file, pool);
        Format.PLAN.check(file, reader.errors);
        JsonInput.read(file, reader.errors, reader::readMember);
        reader.requirePlan();
        return reader.build();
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
            case "shipments" -> json.rows(Table.SHIPMENTS, this::addShipment);
            case "unmet" -> json.members((id, pallets) -> plan.leaveUnmet(client(id), pallets.number()));
            case "prices" -> json.members(this::addPrice);
            default -> {}
        }
    }

    private void addShipment(Row row) {
        plan.ship(client(row.text(Column.FROM)), client(row.text(Column.TO)), row.fractionalPallets(Column.PALLETS));
    }

    private void addPrice(String id, JsonInput price) {
        if (prices == null) {
            prices = new double[pool.size()];
        }
        prices[client(id)] = price.number();
    }

    private int client(String id) {
        if (!pool.contains(id)) {
            throw new UnknownClientException(
                    id, pool.clients().stream().map(Client::id).toList());
        }
        return pool.indexOf(id);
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
        return new SavedPlan(file, built, objective, status, Optional.of(settings));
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
