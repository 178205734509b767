package org.palletpool.instances.internal.schedule;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.content.JsonByAccount;
import org.palletpool.instances.internal.content.RuleResults;
import org.palletpool.instances.internal.content.SavedSettings;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.ScheduleOutcome;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.schedule.Drawing;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.verify.ScheduleVerdict;
import tools.jackson.core.JsonGenerator;

/** Writer of a schedule as JSON: the verdict first, and then each period with its part of the proof. */
public final class JsonScheduleWriter {
    private final ScheduleOutcome outcome;
    private final ScheduleResult result;
    private final ScenarioTree tree;
    private final JsonGenerator json;

    private JsonScheduleWriter(ScheduleOutcome outcome, JsonGenerator json) {
        this.outcome = outcome;
        this.json = json;
        result = outcome.result();
        tree = result.problem().tree();
    }

    public static void write(ScheduleOutcome outcome, OutputStream out) throws IOException {
        JsonOutput.write(JsonFormat.SCHEDULE, out, json -> new JsonScheduleWriter(outcome, json).writeMembers());
    }

    private void writeMembers() {
        json.writeStringProperty("status", Spelling.of(result.status()));
        json.writeStringProperty("explanation", result.explanation());
        result.limit().ifPresent(limit -> json.writeStringProperty("limit", Spelling.of(limit)));
        json.writeStringProperty("backend", result.backend());
        SavedSettings.write(result.problem().settings(), json);
        result.problem()
                .settings()
                .ruleText()
                .ifPresent(rules -> JsonOutput.writeTexts(json, RuleSheet.NAME, rules.lines()));
        json.writeNumberProperty("horizon", tree.periods().size());
        outcome.drawing().ifPresent(this::writeDrawing);
        JsonOutput.writeTexts(json, "warnings", result.warnings());
        JsonOutput.writeNumber(
                json,
                "objective",
                result.verdict().map(ScheduleVerdict::objective).orElse(Double.NaN));
        JsonOutput.writeNumber(
                json,
                "lowerBound",
                result.verdict().map(ScheduleVerdict::lowerBound).orElse(Double.NaN));
        result.verdict()
                .ifPresent(verdict ->
                        json.writeStringProperty("boundSource", verdict.isBoundFromSolver() ? "solver" : "prices"));
        writeForesight();
        json.writeArrayPropertyStart("periods");
        result.verdict().ifPresent(verdict -> IntStream.range(0, tree.nodes().size())
                .forEach(node -> writePeriod(verdict, node)));
        json.writeEndArray();
        json.writeObjectPropertyStart("seconds");
        JsonOutput.writeNumber(json, "solve", (double) result.solveTime().toNanos() / 1e9);
        JsonOutput.writeNumber(json, "verify", (double) result.verifyTime().toNanos() / 1e9);
        json.writeEndObject();
    }

    /** The seed is text, since not every reader keeps 64 bits of a number. */
    private void writeDrawing(Drawing drawing) {
        json.writeObjectPropertyStart("drawing").writeNumberProperty("scenarios", drawing.scenarios());
        JsonOutput.writeNumber(json, "spread", drawing.spread());
        json.writeStringProperty("seed", Long.toString(drawing.seed())).writeEndObject();
    }

    private void writeForesight() {
        json.writeObjectPropertyStart("foresight");
        JsonOutput.writeNumber(
                json,
                "periodByPeriod",
                result.periodByPeriod().map(ScheduleVerdict::objective).orElse(Double.NaN));
        JsonOutput.writeNumber(json, "saving", result.saving().orElse(Double.NaN));
        outcome.foresight().ifPresent(foresight -> {
            JsonOutput.writeNumber(
                    json,
                    "valueOfStochasticSolution",
                    foresight.valueOfStochasticSolution().orElse(Double.NaN));
            JsonOutput.writeNumber(
                    json,
                    "valueOfPerfectInformation",
                    foresight.valueOfPerfectInformation().orElse(Double.NaN));
            json.writeBooleanProperty("exact", foresight.isExact());
        });
        json.writeEndObject();
    }

    private void writePeriod(ScheduleVerdict verdict, int node) {
        ScenarioTree.Node place = tree.nodes().get(node);
        Plan plan = verdict.schedule().plans().get(node);
        ScheduleSheets sheets = new ScheduleSheets(verdict);
        json.writeStartObject().writeStringProperty("period", tree.periods().get(place.period()));
        JsonOutput.writeTexts(
                json,
                "scenarios",
                place.scenarios().stream().filter(name -> !name.isEmpty()).toList());
        JsonOutput.writeNumber(json, "probability", place.probability());
        ScheduleSheets.FIGURES.forEach((name, figure) -> JsonOutput.writeNumber(
                json, name, figure.applyAsDouble(verdict.periods().get(node))));
        JsonOutput.writeSheet(json, sheets.shipments(node));
        if (tree.pool().hasTypes()) {
            JsonOutput.writeSheet(json, sheets.conversions(node));
        }
        JsonByAccount.writeNonZero("unmet", tree.pool(), plan::unmet, json);
        if (plan.hasPrices()) {
            JsonByAccount.writeAll("prices", tree.pool(), plan::price, json);
        }
        writeNonZero(RuleResults.Item.VARIABLE, plan.values());
        writeNonZero(RuleResults.Item.MULTIPLIER, plan.multipliers());
        json.writeEndObject();
    }

    private void writeNonZero(RuleResults.Item item, Map<String, Double> numbers) {
        json.writeObjectPropertyStart(item.member);
        numbers.entrySet().stream()
                .filter(named -> named.getValue() != 0)
                .forEach(named -> JsonOutput.writeNumber(json, named.getKey(), named.getValue()));
        json.writeEndObject();
    }
}
