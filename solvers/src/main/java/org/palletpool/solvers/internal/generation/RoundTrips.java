package org.palletpool.solvers.internal.generation;

import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** The removal of round trips that save nothing. Between clients on one spot they can tie with staying at home. */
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
            double trip = back == 0
                    ? 0
                    : Math.min(
                            plan.load(k)
                                    - (double) problem.lanes().lane(from, to).lower(),
                            back - (double) problem.lanes().lane(to, from).lower());
            if (trip > 0
                    && saving(problem.lanes().lane(from, to), plan.load(k), trip)
                                    + saving(problem.lanes().lane(to, from), back, trip)
                            >= 0) {
                quiet = (quiet == null ? plan.toBuilder() : quiet)
                        .ship(from, to, -trip)
                        .ship(to, from, -trip);
            }
        }
        if (quiet == null || problem.clientBounds().hasFloors()) {
            return plan;
        }
        return quiet.build().withPricesOf(plan);
    }

    private static double saving(ArcCost lane, double load, double fewer) {
        return lane.unitCost() * fewer + lane.penaltyChange(load) - lane.penaltyChange(load - fewer);
    }
}
