package org.palletpool.instances.internal.content;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Violation;
import tools.jackson.core.JsonGenerator;

/** Writer of an audit as a JSON verdict. Members may be added, but never renamed or removed. */
public final class JsonVerdictWriter {
    private JsonVerdictWriter() {}

    public static void write(
            String outcome,
            String explanation,
            Problem problem,
            Verdict verdict,
            List<String> warnings,
            OutputStream out)
            throws IOException {
        JsonOutput.write(JsonFormat.VERDICT, out, json -> {
            json.writeStringProperty("verdict", outcome);
            json.writeStringProperty("explanation", explanation);
            SavedSettings.write(problem, json);
            problem.ruleText().ifPresent(rules -> JsonOutput.writeTexts(json, RuleSheet.NAME, rules.lines()));
            JsonOutput.writeTexts(json, "warnings", warnings);
            JsonOutput.writeNumber(json, "objective", verdict.objective());
            JsonOutput.writeNumber(json, "transportCost", verdict.transportCost());
            problem.trucks().ifPresent(trucks -> JsonOutput.writeNumber(json, "truckCost", verdict.truckCost()));
            PlanFigure.ofTerms(problem)
                    .forEach(figure -> JsonOutput.writeNumber(json, figure.member, figure.of(problem, verdict, 0)));
            JsonOutput.writeNumber(json, "debtPenalty", verdict.debtPenalty());
            JsonOutput.writeNumber(json, "lowerBound", verdict.lowerBound());
            json.writeArrayPropertyStart("violations");
            verdict.violations().forEach(violation -> writeViolation(violation, json));
            json.writeEndArray();
        });
    }

    private static void writeViolation(Violation violation, JsonGenerator json) {
        json.writeStartObject();
        json.writeStringProperty("row", violation.row());
        JsonOutput.writeNumber(json, "amount", violation.amount());
        json.writeStringProperty("message", violation.message());
        json.writeEndObject();
    }
}
