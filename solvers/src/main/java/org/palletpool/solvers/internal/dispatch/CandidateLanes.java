package org.palletpool.solvers.internal.dispatch;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.internal.generation.BestLanes;

/** The lanes on which plans are sought. */
final class CandidateLanes {
    /** At no prices the nearest senders are best, at full prices the suppliers, and in between those on the way. */
    private static final double[] PRICE_FACTORS = {0, 0.7, 1};

    private static final int[] SENDERS = {10, 8, 3};

    private CandidateLanes() {}

    /** The debts, the relaxation's lanes, a few good lanes into each client, and where it may help the ways back. */
    static Pairs promising(Problem problem, Relaxation relaxation, BooleanSupplier stop) {
        PairList lanes = new PairList();
        relaxation.claim().plan().map(Plan::lanes).ifPresent(used -> {
            for (int k = 0; k < used.size(); k++) {
                addIfUsable(problem, used.first(k), used.second(k), lanes);
                if (problem.minLot() > 0) {
                    addIfUsable(problem, used.second(k), used.first(k), lanes);
                }
            }
        });
        Pairs debts = problem.lanes().listedLanes();
        for (int k = 0; k < debts.size(); k++) {
            addIfUsable(problem, debts.first(k), debts.second(k), lanes);
        }
        for (int kind = 0; kind < SENDERS.length; kind++) {
            BestLanes senders = BestLanes.best(
                    problem.lanes().tour(), SENDERS[kind], relaxation.incoming(PRICE_FACTORS[kind]), stop);
            for (int to = 0; to < problem.pool().size(); to++) {
                for (int rank = 0; rank < senders.count(to); rank++) {
                    addIfUsable(problem, senders.partner(to, rank), to, lanes);
                    if (kind == 0 || problem.minLot() > 0) {
                        addIfUsable(problem, to, senders.partner(to, rank), lanes);
                    }
                }
            }
        }
        return lanes.distinct(problem.pool().size());
    }

    /** Every lane that can carry a lot. Empty if there are too many, or the search must stop. */
    static Optional<Pairs> all(Problem problem, long most, BooleanSupplier stop) {
        PairList lanes = new PairList();
        int clients = problem.pool().size();
        for (int from = 0; from < clients; from++) {
            for (int to : problem.pool().roads().partners(from).toArray()) {
                addIfUsable(problem, from, to, lanes);
            }
            if (lanes.size() > most || stop.getAsBoolean()) {
                return Optional.empty();
            }
        }
        return Optional.of(lanes.distinct(clients));
    }

    static Pairs withThoseOf(Plan plan, Pairs lanes) {
        PairList both = PairList.of(lanes);
        for (int k = 0; k < plan.lanes().size(); k++) {
            both.add(plan.lanes().first(k), plan.lanes().second(k));
        }
        return both.distinct(plan.pool().size());
    }

    /** The lanes and their reverses, open or not. */
    static Pairs bothWays(Pairs lanes, int clients) {
        PairList both = PairList.of(lanes);
        for (int k = 0; k < lanes.size(); k++) {
            both.add(lanes.second(k), lanes.first(k));
        }
        return both.distinct(clients);
    }

    private static void addIfUsable(Problem problem, int from, int to, PairList lanes) {
        ArcCost lane = problem.lanes().lane(from, to);
        // With types, the others may fill the lot.
        long least = problem.pool().hasTypes() ? 1 : Math.max(1, problem.minLot());
        if (lane.lower() > 0 || (lane.isOpen() && lane.limit() >= (double) least)) {
            lanes.add(from, to);
        }
    }
}
