package org.palletpool.cli.report;

import java.util.List;
import java.util.Optional;
import org.palletpool.cli.output.ExtraCost;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.SetOffSavings;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** The HTML report of one solve. It is the page of {@code solve}, and part of that of {@code compare}. */
public record PlanReport(Result result, Optional<DistanceOnlyPlan> distanceOnly, Language language)
        implements ReportContent {
    public PlanReport(Result result, Optional<DistanceOnlyPlan> distanceOnly) {
        this(result, distanceOnly, Language.ENGLISH);
    }

    @Override
    public String title() {
        return "Pallet plan";
    }

    @Override
    public List<String> facts() {
        List<String> facts = SummaryParts.facts(result.problem());
        result.setOff().ifPresent(setOff -> facts.set(0, SummaryParts.size(setOff.before()) + ", set off first"));
        return facts;
    }

    @Override
    public StatusExplanation statusExplanation() {
        return StatusExplanation.of(result);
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
        PoolData.write(json, result.setOff().map(SetOff::before).orElse(pool));
        result.setOff().ifPresent(setOff -> setOff(json, setOff));
        PlanData.write(json, pool, result.plan().stream());
        JsonDocument.settings(json, result.problem());
        json.writeStringProperty("backend", result.backend());
        result.verdict().ifPresent(verdict -> figures(json, "figures", result.problem(), verdict));
        distanceOnly.ifPresent(shortest -> {
            figures(json, "distanceOnly", result.problem(), shortest.verdict());
            json.writeBooleanProperty("distanceOnlyIsOptimal", shortest.isOptimal());
        });
        result.plan().ifPresent(plan -> result.problem().trucks().ifPresent(trucks -> trucks(json, plan, trucks)));
        result.plan().ifPresent(plan -> waves(json, plan));
        result.verdict().ifPresent(verdict -> palletWorth(json, verdict));
        result.verdict().ifPresent(verdict -> LimitData.binding(json, result.problem(), verdict));
        result.verdict().ifPresent(verdict -> TypeData.conversions(json, verdict));
        RuleData.write(json, result, language.translation());
        result.bottleneck().ifPresent(bottleneck -> PoolData.cutOff(json, result.problem(), bottleneck));
    }

    private void setOff(JsonGenerator json, SetOff setOff) {
        Pool after = setOff.after();
        json.writeObjectPropertyStart("setOff");
        PoolData.numbers(json, "cancelled", setOff.before().debts(), debt ->
                (double) (debt.pallets() - after.owed(after.indexOf(debt.debtor()), after.indexOf(debt.creditor()))));
        JsonDocument.texts(
                json,
                "paragraphs",
                language.translation()
                        .of(
                                setOff.cancelled() == 0
                                        ? List.of("No debts run in a ring, so there was nothing to cancel.")
                                        : List.of(
                                                "Where debts run in a ring, a book entry cancels them and no pallet moves. That cancels "
                                                        + SetOffSavings.share(setOff)
                                                        + ". This plan and the distance-only plan both start from what is left.",
                                                SetOffSavings.comparison(result))));
        json.writeEndObject();
    }

    /** A lone plan's lanes are numbered in the order of its shipments. Each has the trucks that carry all types on its way. */
    private static void trucks(JsonGenerator json, Plan plan, Trucks trucks) {
        Pool pool = plan.pool();
        Plan loads = plan.merged();
        PoolData.numbers(json, "trucks", plan.shipments(), shipment -> (double) trucks.count(loads.shipped(
                pool.types().clientOf(pool.indexOf(shipment.from())),
                pool.types().clientOf(pool.indexOf(shipment.to())))));
    }

    /** For each lane its one wave, or else the wave and the pallets of each part. */
    private static void waves(JsonGenerator json, Plan plan) {
        json.writeArrayPropertyStart("waves");
        for (Shipment shipment : plan.shipments()) {
            List<Waves.Part> parts = plan.waves().parts(shipment.from(), shipment.to());
            if (parts.size() == 1) {
                json.writeNumber(parts.get(0).wave());
                continue;
            }
            json.writeStartArray();
            for (Waves.Part part : parts) {
                json.writeStartArray()
                        .writeNumber(part.wave())
                        .writeNumber(Formatting.exact(PlanData.rounded(part.pallets())))
                        .writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void palletWorth(JsonGenerator json, Verdict verdict) {
        json.writeArrayPropertyStart("prices");
        for (int client = 0; client < verdict.plan().pool().size(); client++) {
            verdict.worthOfOneMorePallet(client)
                    .ifPresentOrElse(
                            worth -> json.writeNumber(Formatting.exact(PlanData.rounded(worth))), json::writeNull);
        }
        json.writeEndArray();
    }

    public static void figures(JsonGenerator json, String name, Problem problem, Verdict verdict) {
        Plan plan = verdict.plan();
        json.writeObjectPropertyStart(name);
        JsonDocument.number(json, "objective", verdict.objective());
        JsonDocument.number(json, "transportCost", verdict.transportCost());
        JsonDocument.number(json, "debtPenalty", verdict.debtPenalty());
        JsonDocument.number(json, "palletsOwed", plan.debtAfter());
        JsonDocument.number(json, "palletsMoved", plan.palletsMoved());
        problem.trucks().ifPresent(trucks -> {
            json.writeNumberProperty("trucks", trucks.count(plan));
            JsonDocument.number(json, "truckFill", trucks.fill(plan));
        });
        ExtraCost.of(problem, verdict).forEach(extra -> JsonDocument.number(json, extra.member(), extra.value()));
        json.writeNumberProperty("shipments", plan.shipments().size()).writeEndObject();
    }
}
