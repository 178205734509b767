package org.palletpool.cli;

import static org.palletpool.cli.JsonDocument.number;

import java.io.OutputStream;
import org.palletpool.solvers.analysis.Course;
import org.palletpool.solvers.analysis.Period;
import org.palletpool.solvers.analysis.Policy;
import tools.jackson.core.JsonGenerator;

/** What {@code simulate --json} prints. Fields may be added, but never renamed or removed. */
final class HistoryJson {
    private HistoryJson() {}

    static void write(History history, OutputStream stream) {
        JsonDocument.write("palletpool-simulation", stream, json -> {
            json.writeStringProperty("status", Text.word(history.ending()))
                    .writeStringProperty("explanation", history.explanation());
            balances(json, history);
            JsonDocument.texts(json, "warnings", history.warnings());
            policies(json, history);
            number(json, "seconds", (double) history.simulation().time().toNanos() / 1e9);
        });
    }

    static void policies(JsonGenerator json, History history) {
        json.writeArrayPropertyStart("policies");
        history.courses().forEach(course -> course(json, course, history));
        json.writeEndArray();
    }

    private static void balances(JsonGenerator json, History history) {
        json.writeObjectPropertyStart("balances")
                .writeStringProperty("source", history.balances().drawing().isPresent() ? "draws" : "table")
                .writeNumberProperty("periods", history.periods().size());
        history.balances().drawing().ifPresent(drawing -> {
            number(json, "spread", drawing.spread());
            json.writeNumberProperty("seed", drawing.seed());
        });
        json.writeEndObject();
    }

    private static void course(JsonGenerator json, Course course, History history) {
        Policy policy = course.policy();
        json.writeStartObject()
                .writeStringProperty("name", policy.name())
                .writeStringProperty("status", Text.word(history.ending(course)))
                .writeStringProperty("backend", policy.backend().name())
                .writeStringProperty("ageing", policy.ageing().toString());
        JsonDocument.settings(json, policy.problem());
        totals(json.writeName("totals"), PolicyTotals.of(course), History.hasTrucks(course));
        json.writeArrayPropertyStart("totalsToCompare");
        history.horizons().stream()
                .filter(periods -> periods <= course.periods().size())
                .forEach(periods -> totals(json, PolicyTotals.ofFirst(periods, course), History.hasTrucks(course)));
        json.writeEndArray().writeArrayPropertyStart("periods");
        course.periods().forEach(period -> period(json, period, History.hasTrucks(course)));
        json.writeEndArray().writeEndObject();
    }

    private static void totals(JsonGenerator json, PolicyTotals totals, boolean hasTrucks) {
        json.writeStartObject().writeNumberProperty("periods", totals.periods());
        number(json, "transportCost", totals.transportCost());
        json.writeNumberProperty("finalDebt", totals.finalDebt())
                .writeNumberProperty("largestDebt", totals.largestDebt());
        number(json, "oldestDebt", totals.oldestDebt());
        number(json, "unmet", totals.unmet());
        if (hasTrucks) {
            number(json, "truckCost", totals.truckCost());
        }
        json.writeEndObject();
    }

    private static void period(JsonGenerator json, Period period, boolean hasTrucks) {
        json.writeStartObject()
                .writeStringProperty("period", period.name())
                .writeStringProperty("status", Text.word(period.status()));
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
        number(json, "objective", period.objective());
        number(json, "gap", period.gap());
        json.writeEndObject();
    }
}
