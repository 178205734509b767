package org.palletpool.solvers.internal.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.encoding.Secants;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The lanes of a restricted program, and the breakpoints of their secants. A curved lane starts with a few, and gets
 * more round the load that the prices ask for. So a debt of a million pallets never becomes a million columns.
 */
final class KnownLanes {
    private static final long[] NONE = {};

    private final LaneCosts lanes;
    private final int clients;
    private final long allPallets;
    private final boolean hasRoundTrips;
    private final Map<Long, long[]> breakpoints = new HashMap<>();

    KnownLanes(Problem problem) {
        lanes = problem.lanes();
        clients = lanes.clients();
        hasRoundTrips = LoadBounds.hasFreeRoundTrips(problem);
        allPallets = 1
                + problem.pool().totalDebt()
                + 2
                        * problem.pool().contracts().stream()
                                .mapToLong(Contract::atLeast)
                                .sum()
                + problem.pool().clients().stream()
                        .mapToLong(client -> Math.abs(client.balance()))
                        .sum();
        Pairs debts = lanes.listedLanes();
        for (int k = 0; k < debts.size(); k++) {
            ArcCost lane = lanes.listedLane(k);
            if (lane.isOpen()) {
                // A debt that is all the same price per pallet needs no second piece until the prices ask for it.
                extend(debts.first(k), debts.second(k), LongStream.of(lane.target(), (long) lane.bestLoad(0)));
            }
        }
        Pairs named = problem.rules().namedPairs();
        for (int k = 0; k < named.size(); k++) {
            open(named.first(k), named.second(k));
        }
    }

    boolean has(int from, int to) {
        return breakpoints.containsKey(key(from, to));
    }

    int size() {
        return breakpoints.size();
    }

    long pieces() {
        return breakpoints.values().stream().mapToLong(loads -> loads.length).sum();
    }

    long[] breakpoints(int from, int to, ArcCost lane) {
        return breakpoints.getOrDefault(key(from, to), NONE);
    }

    Pairs pairs() {
        long[] keys =
                breakpoints.keySet().stream().mapToLong(key -> key).sorted().toArray();
        return new Pairs(
                clients,
                Arrays.stream(keys).mapToInt(key -> (int) (key / clients)).toArray(),
                Arrays.stream(keys).mapToInt(key -> (int) (key % clients)).toArray());
    }

    /** Lets a lane carry more than is owed: without end if its cost runs straight, else in pieces of growing length. */
    void open(int from, int to) {
        ArcCost lane = lanes.lane(from, to);
        long owed = Math.max(0, lane.target());
        if (lane.isOpen()) {
            extend(
                    from,
                    to,
                    isStraight(lane)
                            ? LongStream.of(Secants.ENDLESS)
                            : LongStream.of(1, 4, 16, 64).map(more -> owed + more));
        }
    }

    /** Opens the lanes of a plan, with breakpoints round their loads. */
    void cover(Plan plan) {
        for (int k = 0; k < plan.lanes().size(); k++) {
            int from = plan.lanes().first(k);
            int to = plan.lanes().second(k);
            long load = (long) plan.load(k);
            open(from, to);
            if (!isStraight(lanes.lane(from, to))) {
                extend(from, to, LongStream.of(load - 1, load, load + 1));
            }
        }
    }

    /** Adds breakpoints wherever a lane would do better with another load. Returns whether there was such a lane. */
    boolean refine(Plan plan, ReducedCosts reduced, double leastGain) {
        boolean refined = false;
        Pairs pairs = pairs();
        for (int k = 0; k < pairs.size(); k++) {
            int from = pairs.first(k);
            int to = pairs.second(k);
            refined |= refine(from, to, withoutRoundTrip(plan, from, to), reduced.gain(from, to), leastGain);
        }
        return refined;
    }

    private double withoutRoundTrip(Plan plan, int from, int to) {
        double load = plan.shipped(from, to);
        double returned = hasRoundTrips
                ? plan.shipped(to, from) - (double) lanes.lane(to, from).lower()
                : 0;
        return returned > 0 ? Math.max((double) lanes.lane(from, to).lower(), load - returned) : load;
    }

    private boolean refine(int from, int to, double load, double gain, double leastGain) {
        ArcCost lane = lanes.lane(from, to);
        if (isStraight(lane)) {
            return lane.paysWithoutEnd(gain - leastGain) && extend(from, to, LongStream.of(Secants.ENDLESS));
        }
        long below = (long) Math.floor(load);
        long above = (long) Math.ceil(load);
        double best = Math.max(lane.bestLoad(gain - leastGain), Math.min(load, lane.bestLoad(gain + leastGain)));
        if (best == load) {
            return false;
        }
        long wanted = (long) Math.min(best, Math.max(4.0 * (double) above, (double) allPallets));
        return extend(from, to, LongStream.of(wanted - 1, wanted, wanted + 1, below - 1, below, above, above + 1));
    }

    private boolean isStraight(ArcCost lane) {
        return lanes.phi().isLinear() || lane.weight() == 0;
    }

    private boolean extend(int from, int to, LongStream loads) {
        long[] before = breakpoints.getOrDefault(key(from, to), NONE);
        long[] after = LongStream.concat(Arrays.stream(before), loads.filter(load -> load > 0))
                .sorted()
                .distinct()
                .toArray();
        breakpoints.put(key(from, to), after);
        return after.length > before.length;
    }

    private long key(int from, int to) {
        return (long) from * clients + to;
    }
}
