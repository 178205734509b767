package org.palletpool.cli.report;

import java.util.List;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.BindingLimit;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.PalletLimit;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** Limits as {@code limits.js} reads them, in columns. The page of a problem without terms has none. */
final class LimitData {
    private static final int NO_PARTNER = -1;

    private LimitData() {}

    static void binding(JsonGenerator json, Problem problem, Verdict verdict) {
        if (!problem.hasTerms()) {
            return;
        }
        List<BindingLimit> limits = verdict.bindingLimits();
        json.writeObjectPropertyStart("limits");
        columns(json, problem.pool(), limits.stream().map(BindingLimit::limit).toList());
        PoolData.numbers(json, "worth", limits, limit -> PlanData.rounded(limit.worth()));
        PoolData.numbers(json, "isExact", limits, limit -> limit.isExact() ? 1 : 0);
        json.writeEndObject();
    }

    static void inTheWay(JsonGenerator json, Problem problem, Bottleneck bottleneck) {
        if (problem.hasTerms()) {
            json.writeObjectPropertyStart("limits");
            columns(json, problem.pool(), bottleneck.limits());
            json.writeEndObject();
        }
    }

    private static void columns(JsonGenerator json, Pool pool, List<PalletLimit> limits) {
        JsonDocument.texts(
                json,
                "kind",
                limits.stream().map(limit -> Formatting.word(limit.kind())).toList());
        PoolData.numbers(json, "client", limits, limit -> pool.indexOf(limit.client()));
        PoolData.numbers(json, "partner", limits, limit -> limit.partner()
                .map(pool::indexOf)
                .orElse(NO_PARTNER));
        PoolData.numbers(json, "pallets", limits, limit -> (double) limit.pallets());
    }
}
