package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.LeastPrices;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Offers;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Lane;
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
    private final Lanes lanes;
    private final Plan plan;
    private final double loadLeeway;
    private final int clients;
    private final LeastPrices least;
    private final BitSet shipsLess = new BitSet();
    private List<Integer> cycle = List.of();

    private ResidualNetwork(Problem problem, Plan plan, double[] leeway) {
        this.problem = problem;
        this.lanes = problem.lanes();
        this.plan = plan;
        this.loadLeeway = leeway[1];
        clients = lanes.clients();
        least = new LeastPrices(clients + 2, leeway[0]);
        allowStockChanges();
        allowKnownLanes();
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

    /** Node {@code clients} hands out the shortage, and the one after it is the spare stock. */
    private void allowStockChanges() {
        double[] stock = plan.closingStock();
        for (int i = 0; i < clients; i++) {
            if (stock[i] > loadLeeway) {
                least.allow(clients + 1, i, 0);
            }
            if (plan.unmet(i) < (double) problem.mostUnmet(i) - loadLeeway) {
                least.allow(clients, i, 0);
            }
            if (plan.unmet(i) > loadLeeway) {
                least.allow(i, clients, 0);
            }
        }
    }

    private void allowKnownLanes() {
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            Lane lane = lanes.debtLane(k);
            if (lane.isOpen() && lane.limit() > 0 && plan.shipped(debts.first(k), debts.second(k)) == 0) {
                least.allow(debts.first(k), debts.second(k), costOfMore(lane, 0));
            }
        }
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            Lane lane = lanes.lane(used.first(k), used.second(k));
            if (plan.load(k) < lane.limit() - loadLeeway) {
                least.allow(used.first(k), used.second(k), costOfMore(lane, plan.load(k)));
            }
            if (plan.load(k) > loadLeeway) {
                shipsLess.set(least.allow(used.second(k), used.first(k), costOfLess(lane, plan.load(k))));
            }
        }
    }

    private double costOfMore(Lane lane, double load) {
        return lane.distance() + lane.weight() * lanes.phi().slopeAbove(load - (double) lane.target() + loadLeeway);
    }

    private double costOfLess(Lane lane, double load) {
        return -lane.distance() + lane.weight() * lanes.phi().slopeAbove((double) lane.target() - load + loadLeeway);
    }

    /** Adds each client's best empty plain lane, if it pays. Returns whether any did. */
    private boolean allowPayingLanes() {
        LaneSearch search = LaneSearch.outgoing(lanes, new Tariff(least.prices(clients)));
        BestEmptyLane[] best = new BestEmptyLane[clients];
        Parallel.forChunks(clients, (begin, end) -> {
            for (int from = begin; from < end; from++) {
                best[from] = new BestEmptyLane(from);
                search.at(from, best[from]);
            }
        });
        boolean any = false;
        for (BestEmptyLane lane : best) {
            if (lane.gain > 0) {
                least.allow(lane.from, lane.to, costOfMore(lanes.plainLane(lane.from, lane.to), 0));
                any = true;
            }
        }
        return any;
    }

    private final class BestEmptyLane implements Offers {
        final int from;
        int to;
        double gain;

        BestEmptyLane(int from) {
            this.from = from;
        }

        @Override
        public double floor() {
            return gain;
        }

        @Override
        public void offer(int partner, double offered) {
            if (plan.shipped(from, partner) == 0
                    && least.pays(from, partner, costOfMore(lanes.plainLane(from, partner), 0))) {
                to = partner;
                gain = offered;
            }
        }
    }
}
