package org.palletpool.cli;

import java.io.OutputStream;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Violation;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** What {@code verify --json} prints. Fields may be added, but never renamed or removed. */
final class AuditJson {
    private final JsonGenerator json;

    private AuditJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(Audit audit, OutputStream stream) {
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), stream)) {
            new AuditJson(json).document(audit);
            json.writeRaw('\n');
        }
    }

    private void document(Audit audit) {
        json.writeStartObject()
                .writeStringProperty("format", "palletpool-verdict")
                .writeNumberProperty("version", 1)
                .writeStringProperty("verdict", Text.word(audit.outcome()))
                .writeStringProperty("explanation", audit.explanation());
        settings(audit.problem());
        json.writeArrayPropertyStart("warnings");
        audit.warnings().forEach(json::writeString);
        json.writeEndArray();
        costs(audit.verdict());
        json.writeArrayPropertyStart("violations");
        audit.verdict().violations().forEach(this::violation);
        json.writeEndArray().writeEndObject();
    }

    /** The same fields as in a plan. */
    private void settings(Problem problem) {
        Objective objective = problem.objective();
        json.writeObjectPropertyStart("settings");
        number("mu", objective.mu());
        json.writeStringProperty("penalty", objective.penalty().name())
                .writeStringProperty("domain", Text.word(problem.domain()))
                .writeBooleanProperty("ageWeighted", objective.isAgeWeighted());
        number("newDebtAge", objective.newDebtAge());
        json.writeObjectPropertyStart("classWeights");
        objective.classWeights().forEach(this::number);
        json.writeEndObject()
                .writeStringProperty("accounting", Text.word(objective.accounting()))
                .writeStringProperty("shortage", Text.word(problem.shortage()))
                .writeEndObject();
    }

    private void costs(Verdict verdict) {
        number("objective", verdict.objective());
        number("transportCost", verdict.transportCost());
        number("debtPenalty", verdict.debtPenalty());
        number("lowerBound", verdict.lowerBound());
    }

    private void violation(Violation violation) {
        json.writeStartObject().writeStringProperty("row", violation.row());
        number("amount", violation.amount());
        json.writeStringProperty("message", violation.message()).writeEndObject();
    }

    /** JSON has no infinity. */
    private void number(String name, double value) {
        if (Double.isFinite(value)) {
            json.writeName(name).writeNumber(Figures.exact(value));
        } else {
            json.writeNullProperty(name);
        }
    }
}
