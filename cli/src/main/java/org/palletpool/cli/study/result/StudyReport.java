package org.palletpool.cli.study.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.report.ReportContent;
import org.palletpool.cli.report.StatusExplanation;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.terminal.Formatting;
import tools.jackson.core.JsonGenerator;

/** The HTML page of a study. */
record StudyReport(StudyResults results) implements ReportContent {
    private static final List<RunField> SHOWN = List.of(
            RunField.OBJECTIVE,
            RunField.GAP,
            RunField.PROCESS_SECONDS,
            RunField.SOLVE_SECONDS,
            RunField.PEAK_MEGABYTES,
            RunField.LANES,
            RunField.ITERATIONS);

    @Override
    public String title() {
        return "Study";
    }

    @Override
    public List<String> facts() {
        return Stream.concat(Stream.of(StudySummary.size(results.study())), results.distinct(RunField.MACHINE).stream())
                .toList();
    }

    @Override
    public StatusExplanation statusExplanation() {
        List<String> paragraphs = List.of(
                results.explanation(),
                "Each run was a fresh process, whose plan the verifier checked. The runs of an instance agree if none"
                        + " has a plan that is cheaper than another's optimum, or where another found it infeasible.");
        if (!results.agree()) {
            return new StatusExplanation(
                    StatusExplanation.Tone.BAD, "Disagreed", "Some runs contradict each other.", paragraphs);
        }
        return results.isComplete()
                ? new StatusExplanation(
                        StatusExplanation.Tone.GOOD, "Complete", "No run contradicts another.", paragraphs)
                : new StatusExplanation(
                        StatusExplanation.Tone.CAUTION, "Incomplete", "Some runs are still to be made.", paragraphs);
    }

    @Override
    public List<String> warnings() {
        return results.warnings();
    }

    @Override
    public List<String> scripts() {
        return List.of("study.js");
    }

    @Override
    public void writeData(JsonGenerator json) {
        json.writeStringProperty("method", results.method());
        JsonDocument.texts(json, "backends", results.backendNames());
        StudyJson.means(json, results);
        json.writeArrayPropertyStart("profile");
        for (PerformanceProfile.Step step : results.profile().steps()) {
            json.writeStartObject().writeNumberProperty("ratio", step.ratio()).writeArrayPropertyStart("shares");
            step.shares().forEach(json::writeNumber);
            json.writeEndArray().writeEndObject();
        }
        json.writeEndArray().writeArrayPropertyStart("runs");
        Set<FinishedRun> disagreeing = results.disagreeingRuns();
        results.runs().forEach(run -> writeRun(json, run, disagreeing.contains(run)));
        json.writeEndArray();
    }

    private static void writeRun(JsonGenerator json, FinishedRun run, boolean disagrees) {
        json.writeStartObject()
                .writeStringProperty("pool", run.planned().instance().pool().name())
                .writeStringProperty("model", run.planned().instance().model().name())
                .writeStringProperty("backend", run.planned().backend().name())
                .writeStringProperty("outcome", Formatting.word(run.outcome()))
                .writeStringProperty("message", run.result().text(RunField.MESSAGE))
                .writeBooleanProperty("solved", run.outcome().isSolved())
                .writeBooleanProperty("disagrees", disagrees);
        SHOWN.forEach(field ->
                JsonDocument.number(json, Formatting.word(field), run.result().number(field)));
        json.writeEndObject();
    }
}
