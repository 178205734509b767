package org.palletpool.cli.report;

import java.util.List;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.TypeSummary;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.verify.ConversionUse;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** A pool's types and a plan's conversions, as {@code types.js} and {@code conversions.js} read them. The page of a pool without types has neither. */
final class TypeData {
    private static final int UNLIMITED = -1;

    private TypeData() {}

    /** The accounts of one type follow each other, in the order of the clients. */
    static void write(JsonGenerator json, Pool pool) {
        if (pool.hasTypes()) {
            json.writeObjectPropertyStart("types");
            JsonDocument.texts(json, "name", pool.types().names());
            PoolData.numbers(json, "balance", pool.clients(), account -> (double) account.balance());
            json.writeBooleanProperty(
                            "haveConversions", !pool.types().conversions().isEmpty())
                    .writeEndObject();
        }
    }

    static void conversions(JsonGenerator json, Verdict verdict) {
        PalletTypes types = verdict.plan().pool().types();
        if (types.conversions().isEmpty()) {
            return;
        }
        List<ConversionUse> uses =
                verdict.conversions().stream().sorted(TypeSummary.DEAREST_FIRST).toList();
        json.writeObjectPropertyStart("conversions");
        PoolData.numbers(
                json,
                "from",
                uses,
                use -> types.account(use.client(), use.conversion().fromType()));
        PoolData.numbers(
                json,
                "to",
                uses,
                use -> types.account(use.client(), use.conversion().toType()));
        PoolData.numbers(json, "pallets", uses, use -> PlanData.rounded(use.pallets()));
        PoolData.numbers(json, "capacity", uses, use ->
                (double) use.conversion().capacity().orElse(UNLIMITED));
        PoolData.numbers(json, "unitCost", uses, use -> use.conversion().cost());
        PoolData.numbers(json, "wave", uses, use -> waves(
                        verdict.plan(),
                        use.client(),
                        use.conversion().fromType(),
                        use.conversion().toType())
                .get(0)
                .wave());
        if (uses.stream().allMatch(use -> use.price().isPresent())) {
            PoolData.numbers(
                    json, "price", uses, use -> PlanData.rounded(use.price().orElseThrow()));
        }
        json.writeEndObject();
    }

    /** The parts of a conversion that the plan uses. */
    static List<Waves.Part> waves(Plan plan, String client, String fromType, String toType) {
        Pool pool = plan.pool();
        return plan.waves()
                .parts(
                        pool.client(pool.types().account(client, fromType)).id(),
                        pool.client(pool.types().account(client, toType)).id());
    }
}
