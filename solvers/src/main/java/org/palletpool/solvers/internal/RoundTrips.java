package org.palletpool.solvers.internal;

import org.palletpool.model.internal.Pairs;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** Between clients on one spot a round trip can tie with staying at home. Of such plans, people want the quiet one. */
final class RoundTrips {
    private RoundTrips() {}

    /** Keeps the prices, which prove both plans. */
    static Plan withoutPointless(Problem problem, Plan plan) {
        Plan.Builder quiet = null;
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            int from = used.first(k);
            int to = used.second(k);
            double back = from < to ? plan.shipped(to, from) : 0;
            double trip = Math.min(plan.load(k), back);
            if (trip > 0
                    && saving(problem.lane(from, to), plan.load(k), trip) + saving(problem.lane(to, from), back, trip)
                            >= 0) {
                quiet = (quiet == null ? plan.toBuilder() : quiet)
                        .ship(from, to, -trip)
                        .ship(to, from, -trip);
            }
        }
        if (quiet == null || problem.hasRules()) {
            return plan;
        }
        return quiet.build().withPricesOf(plan);
    }

    private static double saving(Lane lane, double load, double fewer) {
        return lane.distance() * fewer + lane.penaltyChange(load) - lane.penaltyChange(load - fewer);
    }
}
