package org.palletpool.cli.simulate;

import static org.palletpool.cli.output.JsonDocument.number;

import java.io.OutputStream;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.solvers.analysis.Course;
import org.palletpool.solvers.analysis.Lookahead;
import org.palletpool.solvers.analysis.Period;
import org.palletpool.solvers.analysis.Policy;
import tools.jackson.core.JsonGenerator;

/** The document that {@code simulate --json} prints. Fields may be added, but never renamed or removed. */
final class SimulationJson {
    private SimulationJson() {}

    static void write(SimulationResult result, OutputStream stream) {
        JsonDocument.write("palletpool-simulation", stream, json -> {
            json.writeStringProperty("status", Formatting.word(result.ending()))
                    .writeStringProperty("explanation", result.explanation());
            balances(json, result);
            JsonDocument.texts(json, "warnings", result.warnings());
            policies(json, result);
            number(json, "seconds", JsonDocument.seconds(result.simulation().time()));
        });
    }

    static void policies(JsonGenerator json, SimulationResult result) {
        json.writeArrayPropertyStart("policies");
        result.courses().forEach(course -> course(json, course, result));
        json.writeEndArray();
    }

    private static void balances(JsonGenerator json, SimulationResult result) {
        json.writeObjectPropertyStart("balances")
                .writeStringProperty("source", result.balances().drawing().isPresent() ? "draws" : "table")
                .writeNumberProperty("periods", result.periods().size());
        result.balances().drawing().ifPresent(drawing -> {
            number(json, "spread", drawing.spread());
            json.writeNumberProperty("seed", drawing.seed());
        });
        json.writeEndObject();
    }

    private static void course(JsonGenerator json, Course course, SimulationResult result) {
        Policy policy = course.policy();
        boolean hasTrucks = SimulationResult.hasTrucks(course);
        boolean hasCharges = result.hasCharges();
        json.writeStartObject()
                .writeStringProperty("name", policy.name())
                .writeStringProperty("status", Formatting.word(result.ending(course)))
                .writeStringProperty("backend", policy.backend().name())
                .writeStringProperty("ageing", policy.ageing().toString())
                .writeBooleanProperty("clearFirst", policy.clearsFirst());
        policy.lookahead().ifPresent(lookahead -> lookahead(json, lookahead));
        JsonDocument.settings(json, policy.problem());
        totals(json.writeName("totals"), PolicyTotals.of(course), hasTrucks, result);
        json.writeArrayPropertyStart("totalsToCompare");
        result.horizons().stream()
                .filter(periods -> periods <= course.periods().size())
                .forEach(periods -> totals(json, PolicyTotals.ofFirst(periods, course), hasTrucks, result));
        json.writeEndArray().writeArrayPropertyStart("periods");
        course.periods().forEach(period -> period(json, period, hasTrucks, hasCharges));
        json.writeEndArray().writeEndObject();
    }

    private static void lookahead(JsonGenerator json, Lookahead lookahead) {
        json.writeObjectPropertyStart("lookahead").writeNumberProperty("horizon", lookahead.horizon());
        if (lookahead.source() == Lookahead.Source.TRUTH) {
            json.writeStringProperty("sees", "truth");
        } else {
            json.writeStringProperty("sees", "forecast")
                    .writeStringProperty(
                            "forecast",
                            lookahead.source() == Lookahead.Source.PAST_MEAN ? "past-mean" : "own-balances");
        }
        lookahead.sampling().ifPresent(drawn -> {
            json.writeNumberProperty("scenarios", drawn.scenarios());
            number(json, "spread", drawn.spread());
            json.writeNumberProperty("seed", drawn.seed());
        });
        json.writeEndObject();
    }

    private static void totals(JsonGenerator json, PolicyTotals totals, boolean hasTrucks, SimulationResult result) {
        json.writeStartObject().writeNumberProperty("periods", totals.periods());
        number(json, "transportCost", totals.transportCost());
        json.writeNumberProperty("finalDebt", totals.finalDebt())
                .writeNumberProperty("largestDebt", totals.largestDebt());
        number(json, "oldestDebt", totals.oldestDebt());
        number(json, "unmet", totals.unmet());
        if (hasTrucks) {
            number(json, "truckCost", totals.truckCost());
        }
        if (result.hasCharges()) {
            charges(json, totals.bought(), totals.purchaseCost(), totals.surcharges());
        }
        if (result.looksAhead()) {
            number(json, "objective", totals.objective());
        }
        json.writeEndObject();
    }

    private static void charges(JsonGenerator json, long bought, double purchaseCost, double surcharges) {
        json.writeNumberProperty("bought", bought);
        number(json, "purchaseCost", purchaseCost);
        number(json, "surcharges", surcharges);
    }

    private static void period(JsonGenerator json, Period period, boolean hasTrucks, boolean hasCharges) {
        json.writeStartObject()
                .writeStringProperty("period", period.name())
                .writeStringProperty("status", Formatting.word(period.status()));
        number(json, "transportCost", period.transportCost());
        json.writeNumberProperty("totalDebt", period.totalDebt())
                .writeNumberProperty("largestDebt", period.largestDebt());
        number(json, "oldestDebt", period.oldestDebt());
        number(json, "meanDebtAge", period.meanDebtAge());
        json.writeNumberProperty("unmet", period.unmet())
                .writeNumberProperty("stock", period.stock())
                .writeNumberProperty("palletsMoved", period.palletsMoved());
        if (hasTrucks) {
            json.writeNumberProperty("trucks", period.trucks());
            number(json, "truckCost", period.truckCost());
        }
        if (hasCharges) {
            charges(json, period.bought(), period.purchaseCost(), period.surcharges());
        }
        number(json, "objective", period.objective());
        number(json, "gap", period.gap());
        json.writeEndObject();
    }
}
