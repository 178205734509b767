package org.palletpool.cli;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The parts that the JSON documents of several commands share. */
final class JsonDocument {
    private JsonDocument() {}

    /** Writes one line: an object with the format, its version, and the given members. */
    static void write(String format, OutputStream stream, Consumer<JsonGenerator> members) {
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), stream)) {
            json.writeStartObject().writeStringProperty("format", format).writeNumberProperty("version", 1);
            members.accept(json);
            json.writeEndObject().writeRaw('\n');
        }
    }

    /** The same fields as in a plan. */
    static void settings(JsonGenerator json, Problem problem) {
        Objective objective = problem.objective();
        json.writeObjectPropertyStart("settings");
        number(json, "mu", objective.mu());
        json.writeStringProperty("penalty", objective.penalty().name())
                .writeStringProperty("domain", Text.word(problem.domain()))
                .writeBooleanProperty("ageWeighted", objective.isAgeWeighted());
        number(json, "newDebtAge", objective.newDebtAge());
        json.writeObjectPropertyStart("classWeights");
        objective.classWeights().forEach((name, factor) -> number(json, name, factor));
        json.writeEndObject()
                .writeStringProperty("accounting", Text.word(objective.accounting()))
                .writeStringProperty("shortage", Text.word(problem.shortage()));
        problem.creditLimit().ifPresent(pallets -> json.writeNumberProperty("creditLimit", pallets));
        problem.trucks().ifPresent(trucks -> {
            json.writeNumberProperty("truckCapacity", trucks.capacity());
            number(json, "truckCost", trucks.cost());
        });
        if (problem.minLot() > 0) {
            json.writeNumberProperty("minLot", problem.minLot());
        }
        json.writeEndObject();
    }

    static void texts(JsonGenerator json, String name, List<String> texts) {
        json.writeArrayPropertyStart(name);
        texts.forEach(json::writeString);
        json.writeEndArray();
    }

    /** Writes null for a number that is not finite, since JSON has none. */
    static void number(JsonGenerator json, String name, double value) {
        if (Double.isFinite(value)) {
            json.writeName(name).writeNumber(Figures.exact(value));
        } else {
            json.writeNullProperty(name);
        }
    }
}
