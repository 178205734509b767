package org.palletpool.cli.report;

import java.util.List;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.PlanLimits;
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
    /** For a partner, or for the type of a limit that counts all types together. */
    private static final int NONE = -1;

    private LimitData() {}

    static void binding(JsonGenerator json, Problem problem, Verdict verdict) {
        PlanLimits all = PlanLimits.of(problem, verdict);
        List<BindingLimit> limits = all.binding();
        if (!limits.isEmpty()) {
            json.writeObjectPropertyStart("limits");
            columns(
                    json,
                    problem.pool(),
                    limits.stream().map(BindingLimit::limit).toList());
            PoolData.numbers(json, "worth", limits, limit -> PlanData.rounded(limit.worth()));
            PoolData.numbers(json, "isExact", limits, limit -> limit.isExact() ? 1 : 0);
            json.writeEndObject();
        } else if (!all.withoutRoom().isEmpty()) {
            columns(json.writeObjectPropertyStart("limits"), problem.pool(), all.withoutRoom());
            json.writeEndObject();
        }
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
        PoolData.numbers(json, "client", limits, limit -> client(pool, limit.client()));
        PoolData.numbers(json, "partner", limits, limit -> limit.partner()
                .map(partner -> client(pool, partner))
                .orElse(NONE));
        PoolData.numbers(json, "pallets", limits, limit -> (double) limit.pallets());
        if (pool.hasTypes()) {
            PoolData.numbers(
                    json,
                    "type",
                    limits,
                    limit -> pool.contains(limit.client()) ? pool.types().typeOf(pool.indexOf(limit.client())) : NONE);
        }
    }

    /** A limit names an account, or else a client with all its types. */
    private static int client(Pool pool, String id) {
        return pool.contains(id)
                ? pool.types().clientOf(pool.indexOf(id))
                : pool.types().merged().indexOf(id);
    }
}
