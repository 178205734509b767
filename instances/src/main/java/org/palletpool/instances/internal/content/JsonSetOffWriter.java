package org.palletpool.instances.internal.content;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.ToDoubleFunction;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** Writer of a set-off as a JSON document, or into a plan. Members may be added, but never renamed or removed. */
public final class JsonSetOffWriter {
    private JsonSetOffWriter() {}

    public static void write(SetOff setOff, OutputStream out) throws IOException {
        JsonOutput.write(JsonFormat.CLEARING, setOff.before().hasTypes(), out, json -> {
            json.writeStringProperty(
                    "status", Spelling.of(setOff.isProvedGreatest() ? Status.OPTIMAL : Status.FEASIBLE));
            JsonOutput.writeTexts(json, "warnings", setOff.before().warnings());
            writeTotals(setOff, json);
            JsonOutput.writeSheet(json, SetOffSheets.notices(setOff));
            JsonOutput.writeSheet(json, PoolSheets.debts(setOff.after()));
            writePotentials(setOff, json);
        });
    }

    /** Writes nothing if the result has no set-off. */
    static void writeInto(Result result, JsonGenerator json) {
        result.setOff().ifPresent(setOff -> {
            json.writeObjectPropertyStart("setOff");
            writeTotals(setOff, json);
            json.writeStringProperty(
                    "statusWithout",
                    Spelling.of(result.withoutSetOff().map(Result::status).orElse(Status.UNKNOWN)));
            JsonOutput.writeNumber(json, "objectiveSaved", saved(result, Verdict::objective));
            JsonOutput.writeNumber(json, "transportSaved", saved(result, Verdict::transportCost));
            json.writeEndObject();
            JsonOutput.writeSheet(json, SetOffSheets.notices(setOff));
            writePotentials(setOff, json);
        });
    }

    /** NaN unless there is a plan both with the set-off and without. */
    static double saved(Result result, ToDoubleFunction<Verdict> cost) {
        return result.withoutSetOff()
                .flatMap(Result::verdict)
                .flatMap(
                        without -> result.verdict().map(with -> cost.applyAsDouble(without) - cost.applyAsDouble(with)))
                .orElse(Double.NaN);
    }

    private static void writeTotals(SetOff setOff, JsonGenerator json) {
        json.writeNumberProperty("debtBefore", setOff.before().totalDebt());
        json.writeNumberProperty("cancelled", setOff.cancelled());
        json.writeNumberProperty("debtAfter", setOff.after().totalDebt());
    }

    private static void writePotentials(SetOff setOff, JsonGenerator json) {
        if (setOff.isProvedGreatest()) {
            JsonByAccount.writeAll("potentials", setOff.before(), account -> (double) setOff.potential(account), json);
        }
    }
}
