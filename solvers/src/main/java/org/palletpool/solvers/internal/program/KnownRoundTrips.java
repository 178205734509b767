package org.palletpool.solvers.internal.program;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.problem.Problem;

/**
 * The pairs of a restricted program that have a column for a round trip. Under net accounting such a trip bears no
 * penalty, and pays where a rule asks for traffic. They are generated as lanes are.
 */
final class KnownRoundTrips {
    private static final int PER_CLIENT_AND_ROUND = 3;

    private final LaneCosts lanes;
    private final KnownLanes known;
    private final boolean mayPay;
    private final PairList list = new PairList();
    private Pairs pairs;

    /** It starts with the lanes that the rules name. */
    KnownRoundTrips(Problem problem, KnownLanes known) {
        this.known = known;
        lanes = problem.lanes();
        mayPay = LoadBounds.hasFreeRoundTrips(problem);
        Pairs named = problem.rules().namedPairs();
        for (int k = 0; k < named.size() && mayPay; k++) {
            list.add(named.first(k), named.second(k));
        }
        pairs = list.distinct(lanes.clients());
    }

    /** The same object until more are added. */
    Pairs pairs() {
        return pairs;
    }

    /** Adds the best few trips of each client that gains by pallets passing through. Returns whether there were any. */
    boolean addPaying(ReducedCosts reduced, double leastGain) {
        int before = list.size();
        for (int client = 0; client < lanes.clients() && mayPay; client++) {
            if (reduced.gainOfPassing(client) > 0) {
                addBest(client, reduced, leastGain);
            }
        }
        if (list.size() > before) {
            pairs = list.distinct(lanes.clients());
        }
        return list.size() > before;
    }

    private void addBest(int from, ReducedCosts reduced, double leastGain) {
        IntToDoubleFunction gain = to -> reduced.gain(from, to)
                + reduced.gain(to, from)
                - lanes.lane(from, to).unitCost()
                - lanes.lane(to, from).unitCost();
        IntStream.range(0, lanes.clients())
                .filter(to ->
                        gain.applyAsDouble(to) > leastGain && pairs.find(Math.min(from, to), Math.max(from, to)) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(to -> -gain.applyAsDouble(to)))
                .limit(PER_CLIENT_AND_ROUND)
                .forEach(to -> {
                    known.open(from, to);
                    known.open(to, from);
                    list.add(Math.min(from, to), Math.max(from, to));
                });
    }
}
