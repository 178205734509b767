package org.palletpool.cli.study.result;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.terminal.Formatting;
import tools.jackson.core.JsonGenerator;

/** The JSON document of {@code study}. */
public final class StudyJson {
    private StudyJson() {}

    /** The folder is where the files have been written, if they have. */
    public static void write(StudyResults results, int newRuns, Optional<Path> folder, OutputStream stream) {
        Study study = results.study();
        JsonDocument.write("palletpool-study", stream, json -> {
            json.writeBooleanProperty("complete", results.isComplete());
            json.writeStringProperty("explanation", results.explanation());
            JsonDocument.texts(json, "warnings", results.warnings());
            json.writeObjectPropertyStart("runs")
                    .writeNumberProperty("planned", results.planned())
                    .writeNumberProperty("finished", results.runs().size())
                    .writeNumberProperty("new", newRuns)
                    .writeEndObject();
            json.writeObjectPropertyStart("outcomes");
            results.outcomes().forEach((outcome, count) -> json.writeNumberProperty(Formatting.word(outcome), count));
            json.writeEndObject();
            JsonDocument.number(json, "timeCap", study.caps().seconds());
            JsonDocument.number(json, "memoryCap", study.caps().megabytes());
            json.writeStringProperty("clock", Formatting.word(study.clock()));
            JsonDocument.number(json, "shift", study.shift());
            means(json, results);
            disagreements(json, results);
            json.writeObjectPropertyStart("files");
            folder.ifPresent(written -> files(json, written));
            json.writeEndObject();
        });
    }

    static void means(JsonGenerator json, StudyResults results) {
        json.writeArrayPropertyStart("groups");
        results.groups().forEach(row -> row(json, row, results.backendNames()));
        json.writeEndArray().writeName("total");
        results.total().ifPresentOrElse(row -> row(json, row, results.backendNames()), json::writeNull);
    }

    private static void row(JsonGenerator json, MeansRow row, List<String> backends) {
        json.writeStartObject()
                .writeStringProperty("pools", row.pools())
                .writeStringProperty("model", row.model())
                .writeNumberProperty("instances", row.instances())
                .writeArrayPropertyStart("backends");
        for (int backend = 0; backend < backends.size(); backend++) {
            MeansRow.Score score = row.scores().get(backend);
            json.writeStartObject()
                    .writeStringProperty("name", backends.get(backend))
                    .writeNumberProperty("solved", score.solved());
            JsonDocument.number(json, "meanSeconds", score.meanSeconds());
            json.writeEndObject();
        }
        json.writeEndArray().writeEndObject();
    }

    private static void disagreements(JsonGenerator json, StudyResults results) {
        json.writeArrayPropertyStart("disagreements");
        for (Disagreement disagreement : results.disagreements()) {
            json.writeStartObject()
                    .writeStringProperty("pool", disagreement.instance().pool().name())
                    .writeStringProperty(
                            "model", disagreement.instance().model().name())
                    .writeStringProperty("explanation", disagreement.explanation())
                    .writeEndObject();
        }
        json.writeEndArray();
    }

    private static void files(JsonGenerator json, Path folder) {
        for (ResultFile file : ResultFile.values()) {
            json.writeStringProperty(
                    Formatting.word(file), file.in(folder).toAbsolutePath().toString());
        }
    }
}
