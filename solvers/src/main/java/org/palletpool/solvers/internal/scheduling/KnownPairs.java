package org.palletpool.solvers.internal.scheduling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.formulation.ScheduleFormulation;
import org.palletpool.model.internal.cost.PenaltyFunction;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.HorizonDuals;
import org.palletpool.model.internal.horizon.PairCost;
import org.palletpool.model.internal.horizon.PairPath;
import org.palletpool.model.internal.horizon.PairScope;
import org.palletpool.model.internal.horizon.RunningDebts;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;

/**
 * The pairs of a schedule's restricted program, and the pricing that adds to them: a pair whose best path at the prices beats
 * the one that it has gets the loads of that path, and under a curved penalty breakpoints round its debts.
 */
final class KnownPairs {
    /** New pairs, for each client in a round. */
    private static final int PAIRS_PER_ROUND = 4;

    private static final double RESOLUTION = 1e-7;

    /** A pair's better path: the nodes at which it ships, as in a {@link PairScope}, and its debts. */
    private record Offer(int first, int second, double gain, BitSet loads, List<Long> debts) {}

    private final Horizon horizon;
    private final Problem settings;
    private final boolean hasSecants;
    private final NavigableMap<Long, PairScope> pairs = new TreeMap<>();

    /**
     * It starts with those that have a debt, or that a row names.
     *
     * @param takesSquares whether a quadratic penalty is stated as in fractions, even if the pallets are whole
     */
    KnownPairs(Horizon horizon, boolean takesSquares) {
        this.horizon = horizon;
        settings = horizon.problem().settings();
        PenaltyFunction phi = settings.lanes().phi();
        hasSecants = !phi.isLinear() && !phi.isSmooth() && !(takesSquares && phi.isQuadratic());
        Pairs debts = settings.pool().ledger().pairs();
        for (int k = 0; k < debts.size(); k++) {
            pair(debts.first(k), debts.second(k));
        }
        for (int node = 0; node < horizon.nodes(); node++) {
            for (List<Integer> lane : horizon.period(node).shipped.keySet()) {
                if (horizon.problem().settings().hasAddedRules()
                        || settings.lanes().listedLanes().find(lane.get(0), lane.get(1)) >= 0) {
                    allow(node, lane.get(0), lane.get(1));
                }
            }
        }
    }

    Collection<PairScope> all() {
        return pairs.values();
    }

    int loads() {
        return pairs.values().stream().mapToInt(PairScope::loads).sum();
    }

    private long key(int one, int other) {
        return (long) Math.min(one, other) * horizon.clients() + Math.max(one, other);
    }

    private PairScope pair(int one, int other) {
        return pairs.computeIfAbsent(
                key(one, other),
                absent -> withBreakpoints(new PairScope(settings, Math.min(one, other), Math.max(one, other))));
    }

    private PairScope withBreakpoints(PairScope pair) {
        long far = (long) horizon.mostPallets();
        for (int node = 0; node < horizon.nodes() && hasSecants; node++) {
            pair.breakpoints(node).addAll(List.of(-far, -1L, 1L, far, (long) pair.cost.opening()));
        }
        return pair;
    }

    boolean allow(int node, int from, int to) {
        return settings.pool().roads().isOpen(from, to) && pair(from, to).allow(node, from > to);
    }

    void addAll() {
        for (PairScope pair : ScheduleFormulation.allPairs(horizon.problem())) {
            PairScope known = pair(pair.first, pair.second);
            IntStream.range(0, 2 * horizon.nodes()).forEach(load -> known.allow(load / 2, load % 2 == 1));
        }
    }

    /** Makes room for a schedule, and returns whether that took any. */
    boolean cover(Schedule schedule) {
        boolean added = false;
        for (int node = 0; node < horizon.nodes(); node++) {
            Pairs lanes = schedule.plans().get(node).lanes();
            for (int k = 0; k < lanes.size(); k++) {
                added |= allow(node, lanes.first(k), lanes.second(k));
            }
        }
        RunningDebts debts = new RunningDebts(schedule);
        for (int k = 0; k < debts.pairs().size() && hasSecants; k++) {
            for (int node = 0; node < horizon.nodes(); node++) {
                added |= bendAround(
                        pair(debts.pairs().first(k), debts.pairs().second(k)), node, Math.round(debts.debt(k, node)));
            }
        }
        return added;
    }

    private boolean bendAround(PairScope pair, int node, long debt) {
        return pair.breakpoints(node).addAll(List.of(debt - 1, debt, debt + 1));
    }

    /** What a round of pricing came to. */
    record Pricing(double bound, boolean hasAdded) {}

    /** Takes the multipliers of the restricted optimum, and that optimum. */
    Pricing price(HorizonDuals duals, Schedule current) {
        RunningDebts debts = new RunningDebts(current);
        List<List<Offer>> offers = Stream.<List<Offer>>generate(ArrayList::new)
                .limit(horizon.clients())
                .toList();
        double bound = duals.lowerBound((first, second, pair, path, cost) -> {
            if (cost < 0 || debts.pairs().find(first, second) >= 0) {
                offer(first, second, pair, path, cost, debts).ifPresent(offers.get(first)::add);
            }
        });
        int[] taken = new int[horizon.clients()];
        boolean added = false;
        for (Offer offer : offers.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(offer -> -offer.gain))
                .toList()) {
            boolean isKnown = pairs.containsKey(key(offer.first, offer.second));
            if (isKnown || Math.min(taken[offer.first], taken[offer.second]) < PAIRS_PER_ROUND) {
                added |= take(offer);
                taken[offer.first] += isKnown ? 0 : 1;
                taken[offer.second] += isKnown ? 0 : 1;
            }
        }
        return new Pricing(bound, added);
    }

    private boolean take(Offer offer) {
        PairScope pair = pair(offer.first, offer.second);
        boolean added = false;
        for (int load = offer.loads.nextSetBit(0); load >= 0; load = offer.loads.nextSetBit(load + 1)) {
            added |= pair.allow(load / 2, load % 2 == 1);
        }
        for (int node = 0; node < offer.debts.size(); node++) {
            added |= bendAround(pair, node, offer.debts.get(node));
        }
        return added;
    }

    /** Its gain is for one pallet if ever more would pay. */
    private Optional<Offer> offer(
            int first, int second, PairCost pair, PairPath path, double cost, RunningDebts debts) {
        int known = debts.pairs().find(first, second);
        double now = path.cost(pair, node -> known < 0 ? 0 : debts.debt(known, node));
        BitSet loads = new BitSet();
        List<Long> reached = new ArrayList<>();
        double largest = 1;
        double gain = now - path.cost(pair, path::debt);
        for (int node = 0; node < horizon.nodes(); node++) {
            double before =
                    horizon.parent(node) == ScenarioTree.NONE ? pair.opening() : path.debt(horizon.parent(node));
            double ofRoundTrip = -(path.there[node] + path.back[node]);
            loads.set(2 * node, path.debt(node) < before || ofRoundTrip > 0);
            loads.set(2 * node + 1, path.debt(node) > before || ofRoundTrip > 0);
            largest = Math.max(largest, Math.abs(path.debt(node) - before));
            gain += Math.max(0, ofRoundTrip) * largest;
            if (hasSecants) {
                reached.add((long)
                        Math.max(-4 * horizon.mostPallets(), Math.min(4 * horizon.mostPallets(), path.debt(node))));
            }
        }
        return gain / largest > RESOLUTION || cost == Double.NEGATIVE_INFINITY
                ? Optional.of(new Offer(first, second, gain / largest, loads, reached))
                : Optional.empty();
    }
}
