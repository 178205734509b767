package org.palletpool.cli.sensitivity;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.palletpool.cli.output.Accounts;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.TabularResult;
import org.palletpool.cli.sensitivity.SensitivityTables.RangedRow;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.Outputs;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.analysis.Sensitivity.LanePrice;
import org.palletpool.solvers.analysis.Sensitivity.Range;
import tools.jackson.core.JsonGenerator;

/** The result of {@code sensitivity}, in each of its forms. CSV has its three tables one below the other. */
record SensitivityResult(SensitivityTables tables) implements TabularResult {
    private static final Range UNKNOWN = new Range(Double.NaN, Double.NaN);

    /** The last is only for a pool with types. */
    private static final List<String> HEADINGS =
            List.of("kind", "name", "receiver", "value", "bound", "marginal", "from", "to", "type");

    @Override
    public String summary() {
        return SensitivitySummary.of(this);
    }

    @Override
    public void writeJson(OutputStream stream) {
        Result result = tables.result();
        JsonDocument.write("palletpool-sensitivity", stream, json -> {
            json.writeStringProperty("status", Formatting.word(result.status()))
                    .writeStringProperty("explanation", explanation())
                    .writeStringProperty("backend", result.backend())
                    .writeStringProperty("pricing", Formatting.word(tables.pricing()));
            JsonDocument.settings(json, result.problem());
            JsonDocument.texts(json, "warnings", warnings());
            JsonDocument.number(
                    json, "objective", result.verdict().map(Verdict::objective).orElse(Double.NaN));
            tables.mu().ifPresent(range -> {
                JsonDocument.number(json.writeObjectPropertyStart("mu"), "value", mu());
                write(range, json);
            });
            json.writeArrayPropertyStart("ruleRanges");
            tables.rules().forEach(rule -> write(rule, json));
            json.writeEndArray().writeArrayPropertyStart("lanes");
            tables.lanes().forEach(lane -> write(lane, json));
            json.writeEndArray();
        });
    }

    /** Ends the object. */
    private static void write(Range range, JsonGenerator json) {
        JsonDocument.number(json, "from", range.from());
        JsonDocument.number(json, "to", range.to());
        json.writeEndObject();
    }

    private void write(RangedRow rule, JsonGenerator json) {
        RuleRow row = rule.row();
        json.writeStartObject().writeStringProperty("name", row.name());
        if (hasTypes()) {
            json.writeStringProperty("kind", kind(rule));
        }
        JsonDocument.number(json, "activity", row.activity());
        JsonDocument.number(json.writeStringProperty("relation", row.relation()), "bound", row.bound());
        JsonDocument.number(json, "multiplier", row.multiplier().orElse(Double.NaN));
        write(
                rule.range().orElse(UNKNOWN),
                json.writeBooleanProperty("ranged", rule.range().isPresent()));
    }

    private void write(LanePrice lane, JsonGenerator json) {
        Accounts accounts = tables.accounts();
        json.writeStartObject()
                .writeStringProperty("from", accounts.holder(lane.from()).id())
                .writeStringProperty("to", accounts.holder(lane.to()).id());
        accounts.type(lane.from()).ifPresent(type -> json.writeStringProperty("type", type));
        JsonDocument.number(json, "pallets", lane.pallets());
        JsonDocument.number(json, "haulage", lane.haulage());
        JsonDocument.number(json, "penalty", lane.penalty());
        JsonDocument.number(json, "charges", lane.charges());
        JsonDocument.number(json, "priceGain", lane.priceGain());
        JsonDocument.number(json, "reducedCost", lane.reducedCost());
        json.writeEndObject();
    }

    @Override
    public void writeCsv(CsvStyle style, OutputStream stream) {
        List<List<Object>> rows = new ArrayList<>();
        tables.mu()
                .ifPresent(range -> rows.add(
                        List.of("mu", "", "", mu(), Double.NaN, Double.NaN, cell(range.from()), cell(range.to()), "")));
        for (RangedRow rule : tables.rules()) {
            RuleRow row = rule.row();
            Range range = rule.range().orElse(UNKNOWN);
            rows.add(List.of(
                    kind(rule),
                    row.name(),
                    "",
                    row.activity(),
                    row.bound(),
                    row.multiplier().orElse(Double.NaN),
                    cell(range.from()),
                    cell(range.to()),
                    ""));
        }
        Accounts accounts = tables.accounts();
        for (LanePrice lane : tables.lanes()) {
            rows.add(List.of(
                    "lane",
                    accounts.holder(lane.from()).id(),
                    accounts.holder(lane.to()).id(),
                    lane.pallets(),
                    Double.NaN,
                    cell(lane.reducedCost()),
                    Double.NaN,
                    Double.NaN,
                    accounts.type(lane.from()).orElse("")));
        }
        List<String> headings = hasTypes() ? HEADINGS : HEADINGS.subList(0, HEADINGS.size() - 1);
        Outputs.writeCsv(
                headings,
                rows.stream().map(row -> row.subList(0, headings.size())).toList(),
                style,
                stream);
    }

    private boolean hasTypes() {
        return tables.result().problem().pool().hasTypes();
    }

    private static String kind(RangedRow row) {
        return row.isLimit() ? "limit" : "rule";
    }

    /** An empty cell means that it is not known. */
    private static Object cell(double number) {
        return Double.isInfinite(number) ? (number < 0 ? "-inf" : "inf") : number;
    }

    double mu() {
        return tables.result().problem().objective().mu();
    }

    @Override
    public List<String> warnings() {
        return tables.result().warnings();
    }

    @Override
    public String explanation() {
        Result result = tables.result();
        if (result.status() != Status.OPTIMAL) {
            return result.explanation() + " Only an optimal plan has a sensitivity.";
        }
        String prices =
                switch (tables.pricing()) {
                    case EXACT -> "";
                    case INTEGERS_FIXED ->
                        " The multipliers and reduced costs hold while the integer variables keep their values.";
                    case RELAXED ->
                        " The multipliers and reduced costs are those of fractional pallets, with the integer variables at their values.";
                    case NONE -> " No prices prove this plan, so there are no multipliers or reduced costs.";
                };
        return result.explanation()
                + prices
                + (tables.isComplete() ? "" : " A limit stopped some solves, so ranges may be wider than shown.");
    }

    @Override
    public int exitStatus() {
        int status = ExitStatus.of(tables.result());
        return status == ExitStatus.DONE && !tables.isComplete() ? ExitStatus.STOPPED : status;
    }
}
