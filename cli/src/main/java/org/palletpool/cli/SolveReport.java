package org.palletpool.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** The page of {@code solve}. */
record SolveReport(Result result, Optional<DistanceOnly> distanceOnly) implements Report {
    @Override
    public String title() {
        return "Pallet plan";
    }

    @Override
    public List<String> facts() {
        return Sections.facts(result.problem());
    }

    @Override
    public Proof proof() {
        return Proof.of(result);
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }

    @Override
    public List<String> scripts() {
        return PoolData.scriptsAnd("solve.js");
    }

    @Override
    public void writeData(JsonGenerator json) {
        Pool pool = result.problem().pool();
        PoolData.write(json, pool);
        PlanData.write(json, pool, result.plan().stream());
        JsonDocument.settings(json, result.problem());
        json.writeStringProperty("backend", result.backend());
        result.verdict().ifPresent(verdict -> figures(json, "figures", verdict));
        distanceOnly.ifPresent(shortest -> {
            figures(json, "distanceOnly", shortest.verdict());
            json.writeBooleanProperty("distanceOnlyIsOptimal", shortest.isOptimal());
        });
        result.plan().filter(Plan::hasPrices).ifPresent(plan -> prices(json, plan));
        result.bottleneck().ifPresent(bottleneck -> cutOff(json, pool, bottleneck));
    }

    static void cutOff(JsonGenerator json, Pool pool, Bottleneck bottleneck) {
        PoolData.numbers(json, "cutOff", bottleneck.clients(), client -> pool.indexOf(client.id()));
    }

    private static void prices(JsonGenerator json, Plan plan) {
        List<Integer> clients = IntStream.range(0, plan.pool().size()).boxed().toList();
        PoolData.numbers(json, "prices", clients, client -> PlanData.rounded(plan.price(client)));
    }

    static void figures(JsonGenerator json, String name, Verdict verdict) {
        Plan plan = verdict.plan();
        json.writeObjectPropertyStart(name);
        JsonDocument.number(json, "objective", verdict.objective());
        JsonDocument.number(json, "transportCost", verdict.transportCost());
        JsonDocument.number(json, "palletsOwed", plan.debtAfter());
        JsonDocument.number(json, "palletsMoved", plan.palletsMoved());
        json.writeNumberProperty("shipments", plan.shipments().size()).writeEndObject();
    }
}
