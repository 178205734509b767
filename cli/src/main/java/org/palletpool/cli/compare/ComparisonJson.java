package org.palletpool.cli.compare;

import static java.lang.Double.NaN;
import static org.palletpool.cli.output.JsonDocument.number;

import java.io.OutputStream;
import java.util.Optional;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.LowerBound;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.CrossCheck;
import tools.jackson.core.JsonGenerator;

/** The document that {@code compare --json} prints. Fields may be added, but never renamed or removed. */
final class ComparisonJson {
    private ComparisonJson() {}

    static void write(Comparison comparison, OutputStream stream) {
        CrossCheck check = comparison.check();
        JsonDocument.write("palletpool-comparison", stream, json -> {
            json.writeStringProperty("verdict", Formatting.word(comparison.conclusion()))
                    .writeStringProperty("explanation", comparison.explanation());
            JsonDocument.settings(json, check.problem());
            JsonDocument.texts(json, "warnings", comparison.warnings());
            number(json, "lowerBound", check.lowerBound().orElse(NaN));
            json.writeStringProperty(
                    "boundSource",
                    comparison.lowerBound().map(LowerBound::source).orElse(null));
            json.writeArrayPropertyStart("backends");
            check.entries().forEach(entry -> entry(json, entry));
            json.writeEndArray();
        });
    }

    /** Every entry has every field, so that the list reads as a table. */
    private static void entry(JsonGenerator json, CrossCheck.Entry entry) {
        Optional<Result> result = entry.result();
        json.writeStartObject()
                .writeStringProperty("name", entry.backend())
                .writeStringProperty("outcome", Formatting.word(entry.outcome()))
                .writeStringProperty("explanation", entry.explanation())
                .writeStringProperty(
                        "status",
                        result.map(Result::status).map(Formatting::word).orElse(null))
                .writeStringProperty(
                        "limit",
                        result.flatMap(Result::limit).map(Formatting::word).orElse(null));
        number(
                json,
                "objective",
                result.flatMap(Result::verdict).map(Verdict::objective).orElse(NaN));
        number(json, "gap", entry.gap().orElse(NaN));
        json.writeStringProperty(
                "boundSource",
                result.flatMap(Result::verdict)
                        .map(LowerBound::of)
                        .filter(bound -> Double.isFinite(bound.value()))
                        .map(LowerBound::source)
                        .orElse(null));
        number(
                json,
                "seconds",
                result.map(Result::solveTime).map(JsonDocument::seconds).orElse(NaN));
        json.writeEndObject();
    }
}
