package org.palletpool.solvers.internal.generation;

import java.util.stream.IntStream;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** The removal of conversions whose pallets are then left over. A free downgrade of spare pallets ties with keeping them. */
final class IdleConversions {
    private IdleConversions() {}

    /** Keeps the prices, which prove both plans. */
    static Plan without(Problem problem, Plan plan) {
        Pairs pairs = problem.pool().types().arcs().pairs();
        if (pairs.size() == 0) {
            return plan;
        }
        double[] stock = plan.closingStock();
        double[] kept =
                IntStream.range(0, pairs.size()).mapToDouble(plan::converted).toArray();
        Plan.Builder fewer = plan.toBuilder();
        for (int pass = 0; pass < problem.pool().types().layers(); pass++) {
            for (int pair = 0; pair < kept.length; pair++) {
                double idle = Math.min(kept[pair], stock[pairs.second(pair)]);
                if (idle > 0) {
                    fewer.convert(pair, -idle);
                    kept[pair] -= idle;
                    stock[pairs.second(pair)] -= idle;
                    stock[pairs.first(pair)] += idle;
                }
            }
        }
        return fewer.build().withPricesOf(plan);
    }
}
