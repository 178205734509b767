package org.palletpool.cli.report;

import java.util.List;
import java.util.Map;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.RuleSummary;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** Added rules and conflicts as {@code rules.js} reads them, in columns. The page of a problem without any has none. */
final class RuleData {
    private RuleData() {}

    static void write(JsonGenerator json, Result result, Translation translation) {
        if (result.problem().hasAddedRules()) {
            result.verdict().ifPresent(verdict -> ofPlan(json, verdict));
        }
        result.conflict()
                .ifPresent(conflict -> JsonDocument.texts(
                        json,
                        "conflict",
                        translation.of(conflict.members().stream()
                                .map(Conflict.Member::description)
                                .toList())));
    }

    private static void ofPlan(JsonGenerator json, Verdict verdict) {
        List<RuleRow> rows = RuleSummary.addedRows(verdict).stream()
                .sorted(RuleSummary.DEAREST_FIRST)
                .toList();
        json.writeObjectPropertyStart("ruleRows");
        JsonDocument.texts(json, "name", rows.stream().map(RuleRow::name).toList());
        JsonDocument.texts(
                json, "relation", rows.stream().map(RuleRow::relation).toList());
        PoolData.numbers(json, "activity", rows, row -> PlanData.rounded(row.activity()));
        PoolData.numbers(json, "bound", rows, row -> PlanData.rounded(row.bound()));
        if (rows.stream().allMatch(row -> row.multiplier().isPresent())) {
            PoolData.numbers(
                    json,
                    "multiplier",
                    rows,
                    row -> PlanData.rounded(row.multiplier().orElseThrow()));
        }
        json.writeEndObject().writeObjectPropertyStart("variables");
        Map<String, Double> variables = verdict.variables();
        JsonDocument.texts(json, "name", List.copyOf(variables.keySet()));
        PoolData.numbers(json, "value", List.copyOf(variables.values()), PlanData::rounded);
        json.writeEndObject();
    }
}
