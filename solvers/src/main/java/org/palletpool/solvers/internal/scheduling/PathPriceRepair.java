package org.palletpool.solvers.internal.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.HorizonDuals;
import org.palletpool.model.internal.horizon.PairCost;
import org.palletpool.model.internal.horizon.PairPath;
import org.palletpool.model.internal.horizon.PairScope;
import org.palletpool.model.internal.horizon.PeriodEquations;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.schedule.ScenarioTree;

/**
 * The repair of prices that are only near an optimum's. They leave paths on which ever more pallets would pay, and so give no bound.
 *
 * <p>With the later periods settled, a period's prices must only keep their differences within what a pallet costs to send and to
 * owe from then on. So from the last period back, it raises each sender's price as little as that takes, as in Bellman and Ford's method.
 */
final class PathPriceRepair {
    private static final int MOST_PASSES = 8;

    /** Only the multipliers of limits and rules can make a cycle in which prices rise for ever. */
    private static final int MOST_SWEEPS = 200;

    /** Of a period's penalty, against rounding. */
    private static final double MARGIN = 1e-9;

    /** One direction of a pair, or a conversion. */
    private static final class Arc {
        final int from;
        final int to;

        /** By node, the reduced cost of a pallet before the repair. */
        final double[] reduced;

        /** For a period, of one more pallet of a debt that has grown without end. It is infinite if the debt cannot. */
        final double penalty;

        /** By node, what owing that pallet costs from there on. */
        final double[] toCome;

        Arc(int from, int to, double[] reduced, double penalty) {
            this.from = from;
            this.to = to;
            this.reduced = reduced;
            this.penalty = penalty;
            toCome = new double[reduced.length];
        }
    }

    private final Horizon horizon;
    private final double[] multipliers;
    private final double[] point;
    private final HorizonDuals duals;
    private final Set<List<Integer>> watched = new HashSet<>();

    /** The two directions of a pair are neighbours. */
    private final List<Arc> lanes = new ArrayList<>();

    private final List<Arc> conversions = new ArrayList<>();

    PathPriceRepair(Horizon horizon, double[] multipliers, double[] point) {
        this.horizon = horizon;
        this.multipliers = multipliers;
        this.point = point;
        duals = new HorizonDuals(horizon, multipliers, point);
        List<ConversionArcs.Step> steps =
                horizon.problem().tree().pool().types().arcs().steps();
        IntStream.range(0, steps.size())
                .filter(k -> Double.isInfinite(steps.get(k).capacity()))
                .forEach(k -> {
                    double[] reduced = IntStream.range(0, horizon.nodes())
                            .mapToDouble(node -> duals.reducedCost(
                                    horizon.period(node).converted.get(k)))
                            .toArray();
                    conversions.add(new Arc(steps.get(k).from(), steps.get(k).to(), reduced, 0));
                });
    }

    /** Offers the bound, and returns whether there is one. It watches the likely pairs from the start, and others once they fail. */
    boolean repair(Collection<PairScope> likely, BestSchedule best) {
        PairPath path = new PairPath(horizon);
        likely.forEach(pair -> watch(pair.first, pair.second, pair.cost, path));
        for (int pass = 1; ; pass++) {
            double[] repaired = raised();
            List<PairScope> failing = Collections.synchronizedList(new ArrayList<>());
            double bound = new HorizonDuals(horizon, repaired, point)
                    .lowerBound((first, second, pair, solved, cost) -> {
                        if (cost == Double.NEGATIVE_INFINITY && !watched.contains(List.of(first, second))) {
                            failing.add(new PairScope(horizon.problem().settings(), first, second));
                        }
                    });
            if (failing.isEmpty() || pass == MOST_PASSES) {
                best.offerBound(bound, repaired);
                return Double.isFinite(bound);
            }
            failing.sort(Comparator.<PairScope>comparingInt(pair -> pair.first).thenComparingInt(pair -> pair.second));
            failing.forEach(pair -> watch(pair.first, pair.second, pair.cost, path));
        }
    }

    private void watch(int first, int second, PairCost pair, PairPath path) {
        watched.add(List.of(first, second));
        duals.setReducedCosts(first, second, pair, path, 0);
        lanes.add(new Arc(first, second, path.there.clone(), pair.slopeFarOut(-1)));
        lanes.add(new Arc(second, first, path.back.clone(), pair.slopeFarOut(1)));
    }

    private double[] raised() {
        double[] repaired = multipliers.clone();
        double[][] raises = new double[horizon.nodes()][horizon.clients()];
        lanes.forEach(arc -> Arrays.setAll(arc.toCome, node -> (1 - MARGIN) * horizon.probability(node) * arc.penalty));
        for (int node = horizon.nodes() - 1; node >= 0; node--) {
            PeriodEquations period = horizon.period(node);
            double[] raise = raises[node];
            // So far it holds the raises of the periods that follow. Keeping a pallet until then must not pay either.
            Arrays.setAll(raise, i -> Math.max(0, raise[i] - duals.reducedCost(period.stock[i])));
            int sweeps = 0;
            boolean hasRaised = true;
            while (hasRaised && sweeps++ < MOST_SWEEPS) {
                hasRaised = sweep(lanes, node, raise);
                hasRaised |= sweep(conversions, node, raise);
            }
            for (int i = 0; i < raise.length; i++) {
                repaired[period.firstRow + i] += raise[i];
            }
            if (horizon.parent(node) != ScenarioTree.NONE) {
                handBack(node, raise, raises[horizon.parent(node)]);
            }
        }
        return repaired;
    }

    private static boolean sweep(List<Arc> arcs, int node, double[] raise) {
        boolean hasRaised = false;
        for (Arc arc : arcs) {
            double least = raise[arc.to] - arc.reduced[node] - arc.toCome[node];
            if (least > raise[arc.from]) {
                raise[arc.from] = least;
                hasRaised = true;
            }
        }
        return hasRaised;
    }

    /** A pallet that is owed before a node is either owed on, or sent back there. */
    private void handBack(int node, double[] raise, double[] ofParent) {
        Arrays.setAll(ofParent, i -> ofParent[i] + raise[i]);
        for (int k = 0; k < lanes.size(); k++) {
            Arc arc = lanes.get(k);
            arc.toCome[horizon.parent(node)] +=
                    Math.min(arc.toCome[node], lanes.get(k ^ 1).reduced[node] + raise[arc.to] - raise[arc.from]);
        }
    }
}
