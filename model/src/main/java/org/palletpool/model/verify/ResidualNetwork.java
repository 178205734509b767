package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.LeastPrices;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * All ways to change a feasible plan by one pallet. If no cycle of such changes saves anything, the plan is optimal and
 * shortest paths give its prices. If one does, it refutes the plan.
 */
final class ResidualNetwork {
    /**
     * How much noise to forgive, tried in this order: in the prices, relatively; and in fractional loads, in pallets.
     * Whatever is forgiven still counts in the gap.
     */
    private static final double[][] LEEWAYS = {{1e-12, 1e-6}, {1e-9, 1e-4}, {2e-8, 1e-3}, {2e-8, 1e-2}};

    private final Problem problem;

    private final Plan plan;
    private final ResidualArcs arcs;
    private final int clients;
    private final LeastPrices least;
    private final BitSet shipsLess = new BitSet();
    private List<Integer> cycle = List.of();

    private ResidualNetwork(Problem problem, Plan plan, double[] leeway) {
        this.problem = problem;

        this.plan = plan;
        arcs = new ResidualArcs(problem, plan, leeway[1]);
        clients = problem.pool().size();
        least = new LeastPrices(clients + 2, leeway[0]);
        arcs.forEach((from, to, cost, less) -> shipsLess.set(least.allow(from, to, cost), less));
        do {
            cycle = least.settle();
        } while (cycle.isEmpty() && allowPayingLanes());
    }

    static ResidualNetwork of(Problem problem, Plan plan) {
        ResidualNetwork network = new ResidualNetwork(problem, plan, LEEWAYS[0]);
        for (int k = 1; k < LEEWAYS.length && !network.cycle.isEmpty(); k++) {
            network = new ResidualNetwork(problem, plan, LEEWAYS[k]);
        }
        return network;
    }

    /** The plan, with its prices if it was not refuted. */
    Plan plan() {
        return cycle.isEmpty() ? plan.withPrices(least.prices(clients)) : plan;
    }

    Optional<String> refutation() {
        if (cycle.isEmpty()) {
            return Optional.empty();
        }
        List<String> steps = new ArrayList<>();
        double saving = 0;
        for (int move : cycle) {
            saving -= least.cost(move);
            int from = least.origin(move);
            int to = least.destination(move);
            if (from < clients && to < clients) {
                steps.add(shipsLess.get(move) ? "fewer " + between(to, from) : "more " + between(from, to));
            }
        }
        return Optional.of("shipping " + Phrases.some(steps) + " saves " + Numbers.rounded(saving) + " per pallet");
    }

    private String between(int from, int to) {
        return "from '" + problem.pool().client(from).id() + "' to '"
                + problem.pool().client(to).id() + "'";
    }

    /** Adds each client's best empty plain lane, if it pays. Returns whether any did. */
    private boolean allowPayingLanes() {
        LaneList paying = arcs.bestOpenings(new Tariff(least.prices(clients)), least::pays);
        for (int k = 0; k < paying.size(); k++) {
            least.allow(paying.from(k), paying.to(k), arcs.costOfOpening(paying.from(k), paying.to(k)));
        }
        return paying.size() > 0;
    }
}
