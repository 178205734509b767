package org.palletpool.cli.frontier;

import static org.palletpool.cli.output.JsonDocument.number;

import java.io.OutputStream;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.model.problem.Objective;
import org.palletpool.solvers.analysis.Frontier;
import tools.jackson.core.JsonGenerator;

/** The document that {@code frontier --json} prints. Fields may be added, but never renamed or removed. */
final class FrontierJson {
    private FrontierJson() {}

    static void write(FrontierResult result, OutputStream stream) {
        Frontier frontier = result.frontier();
        boolean hasCharges = result.hasCharges();
        JsonDocument.write("palletpool-frontier", stream, json -> {
            json.writeStringProperty("status", result.status())
                    .writeStringProperty("explanation", result.explanation())
                    .writeStringProperty("backend", frontier.backend());
            JsonDocument.settings(json, frontier.problem());
            JsonDocument.texts(json, "warnings", result.warnings());
            number(json, "gap", frontier.points().isEmpty() ? Double.NaN : frontier.gap());
            number(json, "leastDebt", frontier.leastDebt());
            json.writeArrayPropertyStart("points");
            frontier.points().forEach(point -> point(json, point, hasCharges));
            json.writeEndArray();
            if (result.mu().isPresent() && !frontier.points().isEmpty()) {
                reading(json, frontier, result.mu().getAsDouble(), hasCharges);
            }
            json.writeNumberProperty("solves", frontier.solves());
            number(json, "seconds", JsonDocument.seconds(frontier.time()));
        });
    }

    private static void point(JsonGenerator json, Frontier.Point point, boolean hasCharges) {
        json.writeStartObject();
        number(json, "muFrom", point.muFrom());
        number(json, "muTo", point.muTo());
        number(json, "mu", point.mu());
        number(json, "transportCost", point.transportCost());
        if (hasCharges) {
            number(json, "charges", point.charges());
        }
        number(json, "debt", point.debt());
        number(json, "palletsOwed", point.palletsOwed());
        number(json, "gap", point.gap());
        json.writeEndObject();
    }

    private static void reading(JsonGenerator json, Frontier frontier, double mu, boolean hasCharges) {
        Frontier.Point point = frontier.at(mu);
        json.writeObjectPropertyStart("reading");
        number(json, "mu", mu);
        json.writeNumberProperty("point", frontier.points().indexOf(point));
        number(json, "objective", point.objective(mu));
        number(json, "lowerBound", frontier.lowerBound(mu));
        Objective objective = frontier.problem().objective();
        if (objective.kmCost().isPresent()) {
            json.writeObjectPropertyStart("euros");
            number(json, "objective", objective.inEuros(point.objective(mu)));
            number(json, "transportCost", objective.inEuros(point.transportCost()));
            if (hasCharges) {
                number(json, "charges", objective.inEuros(point.charges()));
            }
            number(json, "debtPenalty", objective.inEuros(mu * point.debt()));
            number(json, "debtCost", objective.inEuros(mu));
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
