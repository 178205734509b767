package org.palletpool.instances;

import java.io.IOException;
import java.io.OutputStream;
import org.palletpool.instances.internal.Format;
import org.palletpool.instances.internal.JsonOutput;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Violation;
import tools.jackson.core.JsonGenerator;

/** Writes an audit as a JSON verdict. Members may be added, but never renamed or removed. */
final class JsonVerdictWriter {
    private JsonVerdictWriter() {}

    static void write(Audit audit, OutputStream out) throws IOException {
        JsonOutput.write(Format.VERDICT, out, json -> writeMembers(audit, json));
    }

    private static void writeMembers(Audit audit, JsonGenerator json) {
        Verdict verdict = audit.verdict();
        json.writeStringProperty("verdict", Spelling.of(audit.outcome()));
        json.writeStringProperty("explanation", audit.explanation());
        Settings.write(audit.problem(), json);
        JsonOutput.writeTexts(json, "warnings", audit.warnings());
        JsonOutput.writeNumber(json, "objective", verdict.objective());
        JsonOutput.writeNumber(json, "transportCost", verdict.transportCost());
        audit.problem().trucks().ifPresent(trucks -> JsonOutput.writeNumber(json, "truckCost", verdict.truckCost()));
        JsonOutput.writeNumber(json, "debtPenalty", verdict.debtPenalty());
        JsonOutput.writeNumber(json, "lowerBound", verdict.lowerBound());
        json.writeArrayPropertyStart("violations");
        verdict.violations().forEach(violation -> writeViolation(violation, json));
        json.writeEndArray();
    }

    private static void writeViolation(Violation violation, JsonGenerator json) {
        json.writeStartObject();
        json.writeStringProperty("row", violation.row());
        JsonOutput.writeNumber(json, "amount", violation.amount());
        json.writeStringProperty("message", violation.message());
        json.writeEndObject();
    }
}
