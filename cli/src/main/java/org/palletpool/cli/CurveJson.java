package org.palletpool.cli;

import static org.palletpool.cli.JsonDocument.number;

import java.io.OutputStream;
import org.palletpool.solvers.analysis.Frontier;
import tools.jackson.core.JsonGenerator;

/** What {@code frontier --json} prints. Fields may be added, but never renamed or removed. */
final class CurveJson {
    private CurveJson() {}

    static void write(Curve curve, OutputStream stream) {
        Frontier frontier = curve.frontier();
        JsonDocument.write("palletpool-frontier", stream, json -> {
            json.writeStringProperty("status", curve.status())
                    .writeStringProperty("explanation", curve.explanation())
                    .writeStringProperty("backend", frontier.backend());
            JsonDocument.settings(json, frontier.problem());
            JsonDocument.texts(json, "warnings", curve.warnings());
            number(json, "gap", frontier.points().isEmpty() ? Double.NaN : frontier.gap());
            number(json, "leastDebt", frontier.leastDebt());
            json.writeArrayPropertyStart("points");
            frontier.points().forEach(point -> point(json, point));
            json.writeEndArray();
            if (curve.mu().isPresent() && !frontier.points().isEmpty()) {
                reading(json, frontier, curve.mu().getAsDouble());
            }
            json.writeNumberProperty("solves", frontier.solves());
            number(json, "seconds", (double) frontier.time().toNanos() / 1e9);
        });
    }

    private static void point(JsonGenerator json, Frontier.Point point) {
        json.writeStartObject();
        number(json, "muFrom", point.muFrom());
        number(json, "muTo", point.muTo());
        number(json, "mu", point.mu());
        number(json, "transportCost", point.transportCost());
        number(json, "debt", point.debt());
        number(json, "palletsOwed", point.palletsOwed());
        number(json, "gap", point.gap());
        json.writeEndObject();
    }

    private static void reading(JsonGenerator json, Frontier frontier, double mu) {
        Frontier.Point point = frontier.at(mu);
        json.writeObjectPropertyStart("reading");
        number(json, "mu", mu);
        json.writeNumberProperty("point", frontier.points().indexOf(point));
        number(json, "objective", point.objective(mu));
        number(json, "lowerBound", frontier.lowerBound(mu));
        json.writeEndObject();
    }
}
