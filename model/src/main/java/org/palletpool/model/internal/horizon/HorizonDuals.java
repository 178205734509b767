package org.palletpool.model.internal.horizon;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.storage.Roads;
import org.palletpool.model.algebra.Variable;

/**
 * Multipliers for the rows of a {@link Horizon}, and the Lagrangian bound that they give over all pairs.
 *
 * <p>Rounded prices leave paths on which ever more pallets gain a trace. So the pairs are solved with costs that are
 * higher by a tiny share, which raises the optimum by at most that share, and the bound gives it back. A path that costs nothing is
 * beyond that. There a trace of gain is charged for all pallets of the largest scenario, as it is for a column without an upper bound.
 */
public final class HorizonDuals {
    /** The share. */
    private static final double MARKUP = 0x1p-27;

    /** Of the highest multiplier. A larger gain is no trace. */
    private static final double TRACE = 1e-11;

    /** Receives a pair whose path has just been solved. Any thread may call it, each for its own first clients. */
    public interface Visitor {
        void visit(int first, int second, PairCost pair, PairPath path, double cost);
    }

    private final Horizon horizon;
    private final Problem settings;
    private final Program program;
    private final double[] multipliers;
    private final double[] point;

    /** Each column's reduced cost, at the point if it has a square. */
    private final double[] reduced;

    /** By client and node: what a pallet gives up by leaving, and what it does by arriving. */
    private final double[] leaving;

    private final double[] arriving;

    /** By sender, receiver and node, on the lanes that a row names. */
    private final Map<Integer, Map<Integer, double[]>> charges = new HashMap<>();

    /** What each unit of distance costs a pallet in full trucks. */
    private final double truckShare;

    private final double trace;

    /** Squares of loads are priced at their tangents at the point, which has a value for each column. */
    public HorizonDuals(Horizon horizon, double[] multipliers, double[] point) {
        this.horizon = horizon;
        this.multipliers = multipliers;
        this.point = point;
        settings = horizon.problem().settings();
        program = horizon.program();
        reduced = new double[program.columns()];
        Arrays.setAll(reduced, column -> program.cost(column) + 2 * program.squareCost(column) * point[column]);
        for (int row = 0; row < multipliers.length; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                reduced[program.column(term)] -= multipliers[row] * program.coefficient(term);
            }
        }
        int nodes = horizon.nodes();
        leaving = new double[horizon.clients() * nodes];
        arriving = new double[leaving.length];
        Arrays.setAll(leaving, k -> reduced[horizon.period(k % nodes).sent[k / nodes].column()]);
        Arrays.setAll(arriving, k -> reduced[horizon.period(k % nodes).received[k / nodes].column()]);
        for (int node = 0; node < nodes; node++) {
            for (Map.Entry<List<Integer>, Variable> lane : horizon.period(node).shipped.entrySet()) {
                charges.computeIfAbsent(lane.getKey().get(0), from -> new HashMap<>())
                        .computeIfAbsent(lane.getKey().get(1), to -> new double[nodes])[node] = reduced[lane.getValue().column()];
            }
        }
        truckShare = settings.trucks().map(trucks -> trucks.cost() / (double) trucks.capacity()).orElse(0.0);
        trace = TRACE * Math.max(1, Arrays.stream(multipliers).map(Math::abs).max().orElse(0));
    }

    /** Negative infinity if the multipliers give none. */
    public double lowerBound() {
        return lowerBound((first, second, pair, path, cost) -> {});
    }

    /** Shows the visitor every pair that has a debt, or a load that pays at some node. */
    public double lowerBound(Visitor visitor) {
        int clients = horizon.clients();
        double[] ofPairs = new double[clients];
        // Each chunk takes early and late clients alike, since the early ones have more pairs.
        Parallel.forChunks(clients, (begin, end) -> {
            PairPath path = new PairPath(horizon);
            for (int k = begin; k < end; k++) {
                int first = k % 2 == 0 ? k / 2 : clients - 1 - k / 2;
                ofPairs[first] = ofPairsFrom(first, path, visitor);
            }
        });
        double bound = ofRowsAndColumns() + Arrays.stream(ofPairs).sum();
        return Double.isFinite(bound) ? bound - MARKUP * (Math.abs(bound) + rewards()) : Double.NEGATIVE_INFINITY;
    }

    private double ofPairsFrom(int first, PairPath path, Visitor visitor) {
        Pairs listed = settings.lanes().listedLanes();
        Roads roads = settings.pool().roads();
        double sum = 0;
        for (int second : roads.partners(first).filter(other -> other > first).toArray()) {
            if (listed.find(first, second) < 0 && mayPay(first, second, roads)) {
                sum += ofPair(first, second, path, visitor);
            }
        }
        for (int k = listed.start(first); k < listed.start(first + 1); k++) {
            sum += listed.second(k) > first ? ofPair(first, listed.second(k), path, visitor) : 0;
        }
        return sum;
    }

    /** Most pairs lie too far apart for any price. */
    private boolean mayPay(int first, int second, Roads roads) {
        double there = roads.distance(first, second);
        double back = roads.distance(second, first);
        int nodes = horizon.nodes();
        for (int node = 0, i = first * nodes, j = second * nodes; node < nodes; node++, i++, j++) {
            double probability = horizon.probability(node);
            if (probability * there + leaving[i] + arriving[j] < 0 || probability * back + leaving[j] + arriving[i] < 0) {
                return true;
            }
        }
        return chargesOn(first, second) != null || chargesOn(second, first) != null;
    }

    private double ofPair(int first, int second, PairPath path, Visitor visitor) {
        PairCost pair = PairCost.of(settings, first, second);
        double cost = solve(first, second, pair, path, 0);
        if (cost == Double.NEGATIVE_INFINITY) {
            double charged = solve(first, second, pair, path, trace) - trace * horizon.mostPallets() * horizon.nodes();
            cost = Double.isFinite(charged) ? charged : solve(first, second, pair, path, 0);
        }
        visitor.visit(first, second, pair, path, cost);
        return cost;
    }

    /** Solves a pair's path, with each pallet dearer by so much. */
    private double solve(int first, int second, PairCost pair, PairPath path, double toll) {
 setReducedCosts(first, second, pair, path, toll);
 return path.solve(pair.times(1 + MARKUP));
 }

 public void setReducedCosts(int first, int second, PairCost pair, PairPath path, double toll) {
 setReducedCosts(first, second, pair.there(), toll, path.there);
 setReducedCosts(second, first, pair.back(), toll, path.back);
 }

 public double reducedCost(Variable column) { return reduced[column.column()]; }

    private void setReducedCosts(int from, int to, double unitCost, double toll, double[] costs) {
        double cost = (1 + MARKUP) * (unitCost + (truckShare == 0 ? 0 : truckShare * settings.pool().distance(from, to)));
        double[] charged = chargesOn(from, to);
        for (int node = 0; node < costs.length; node++) {
            costs[node] = horizon.probability(node) * cost + leaving[from * costs.length + node] + arriving[to * costs.length + node] + toll + (charged == null ? 0 : charged[node]);
        }
    }

    private double @Nullable [] chargesOn(int from, int to) {
        return charges.isEmpty() ? null : charges.getOrDefault(from, Map.of()).get(to);
    }

    private double ofRowsAndColumns() {
        double sum = program.constant();
        for (int row = 0; row < multipliers.length; row++) {
            sum += multipliers[row] == 0 ? 0 : multipliers[row] * (multipliers[row] > 0 ? program.rowLower(row) : program.rowUpper(row));
        }
        for (int column = 0; column < reduced.length; column++) {
            double square = program.squareCost(column);
            sum += horizon.isLink(column) ? -square * point[column] * point[column] : least(column, reduced[column] - 2 * square * point[column], square);
        }
        return sum;
    }

    private double least(int column, double slope, double square) {
        if (slope == 0 && square == 0) {
            return 0;
        }
        double best = Math.max(program.lower(column), Math.min(program.upper(column), -slope / (2 * square)));
        if (Double.isInfinite(best)) {
            return Math.abs(slope) <= trace ? -Math.abs(slope) * horizon.mostPallets() : Double.NEGATIVE_INFINITY;
        }
        return (slope + square * best) * best;
    }

    /** The most that rules take off the objective, so that the lanes may cost that much more than it. */
    private double rewards() {
        double rewards = Math.max(0, -program.constant());
        for (int column = 0; column < reduced.length; column++) {
            double cost = program.cost(column);
            if (cost < 0 || (cost > 0 && program.lower(column) < 0 && !horizon.isLink(column))) {
                rewards += Math.abs(cost) * Math.min(horizon.mostPallets(), Math.max(-program.lower(column), program.upper(column)));
            }
        }
        return rewards;
    }
}
