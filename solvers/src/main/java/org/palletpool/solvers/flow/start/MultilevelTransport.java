package org.palletpool.solvers.flow.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.generation.LanePricer;
import org.palletpool.solvers.internal.simplex.NetworkSimplex;

/**
 * A transportation problem from surpluses to needs, solved roughly from coarse to fine. Each level of {@link Clusters}
 * starts from the hauls of the one before, so loads cross the country while that takes few pivots, and finer levels
 * only settle local matters.
 */
final class MultilevelTransport {
    /** Each solved level has at least this many times the clusters of the one before. */
    private static final double STEP = 3.2;

    /** A level is good enough once a round brings no more than this many lanes per cluster. */
    private static final double SETTLED = 0.5;

    private static final int LANES_PER_ROUND = 5;

    /** From fine to coarse. */
    private final List<Clusters> levels = new ArrayList<>();

    private final List<Integer> toSolve = new ArrayList<>();
    private final Run run;
    private int level;
    private LoadList hauls = new LoadList();
    private double[] prices;

    MultilevelTransport(Clusters finest, Run run) {
        this.run = run;
        Clusters clusters = finest;
        levels.add(clusters);
        for (int solved = finest.size(); clusters.size() > 2; ) {
            clusters = clusters.coarser();
            if (clusters.size() > 1 && STEP * clusters.size() <= solved) {
                solved = clusters.size();
                toSolve.add(levels.size());
            }
            levels.add(clusters);
        }
        level = levels.size() - 1;
        prices = new double[clusters.size()];
    }

    /** Solves the levels that have at most this many clusters. */
    void solveUpTo(int clusters) {
        for (int k = toSolve.size() - 1;
                k >= 0 && !run.mustStop() && levels.get(toSolve.get(k)).size() <= clusters;
                k--) {
            refineTo(toSolve.remove(k));
            solve(levels.get(level));
        }
    }

    /** The hauls of the finest level, which itself is not solved. */
    LoadList finish() {
        solveUpTo(Integer.MAX_VALUE);
        refineTo(0);
        return hauls;
    }

    private void refineTo(int finer) {
        for (; level > finer; level--) {
            hauls = Disaggregation.of(hauls, levels.get(level), levels.get(level - 1));
        }
    }

    private void solve(Clusters clusters) {
        LaneCosts lanes = LaneCosts.plain(clusters.places, clusters.toll);
        NetworkSimplex simplex = startingFromHauls(clusters, lanes);
        LanePricer pricer = new LanePricer(lanes, LANES_PER_ROUND, LanePricer.Known.NOTHING, run::mustStop);
        PairList paying;
        do {
            paying = pricer.payingLanes(
                    new ReducedCosts(simplex.prices()).along(simplex.treeArcs()), simplex.resolution());
            for (int k = 0; k < paying.size(); k++) {
                addArc(simplex, lanes, paying.from(k), paying.to(k), 0);
            }
            StartingPlan.optimise(simplex, run);
        } while (paying.size() > SETTLED * clusters.size());
        prices = simplex.prices();
        hauls = new LoadList();
        simplex.forEachFlow((arc, from, to, load) -> {
            // A disaggregation cannot hand down a relay. They are rare, and the next level makes up for one that is
            // left out.
            if (clusters.stock[from] > 0 && clusters.stock[to] < 0) {
                hauls.add(from, to, (double) load);
            }
        });
    }

    private NetworkSimplex startingFromHauls(Clusters clusters, LaneCosts lanes) {
        NetworkSimplex simplex = new NetworkSimplex(clusters.stock, 2 * LANES_PER_ROUND * clusters.size());
        simplex.setCeiling(lanes.beyondDearestLane());
        long[] left = clusters.stock.clone();
        for (int haul = 0; haul < hauls.size(); haul++) {
            left[hauls.from(haul)] -= (long) hauls.load(haul);
            left[hauls.to(haul)] += (long) hauls.load(haul);
            addArc(simplex, lanes, hauls.from(haul), hauls.to(haul), (long) hauls.load(haul));
        }

        for (int cluster = 0; cluster < left.length; cluster++) {
            if (left[cluster] != 0) {
                simplex.anchor(cluster);
            }
        }
        StartingPlan.optimise(simplex, run);
        return simplex;
    }

    private static void addArc(NetworkSimplex simplex, LaneCosts lanes, int from, int to, long load) {
        double cost = lanes.roads().distance(from, to) + lanes.sendingToll(from) + lanes.receivingToll(to);
        simplex.addArc(from, to, cost, NetworkSimplex.UNBOUNDED, load);
    }

    /** The local price at each place of the finest level: its cluster's price in the last solved level, without toll. */
    double[] localPrices() {
        double[] local = new double[prices.length];
        Clusters solved = levels.get(level);
        Arrays.setAll(local, k -> prices[k] + Long.signum(solved.stock[k]) * solved.toll[k]);
        for (int coarse = level; coarse > 0; coarse--) {
            local = handedDown(local, levels.get(coarse), levels.get(coarse - 1).size());
        }
        return local;
    }

    /** Whoever is in no cluster gets the price of the one before on the tour. */
    private static double[] handedDown(double[] local, Clusters clusters, int members) {
        double[] finer = new double[members];
        Arrays.fill(finer, Double.NaN);
        for (int k = 0; k < local.length; k++) {
            finer[clusters.first[k]] = finer[clusters.second[k]] = local[k];
        }
        double last = local.length == 0 ? 0 : local[0];
        for (int k = 0; k < members; k++) {
            last = finer[k] = Double.isNaN(finer[k]) ? last : finer[k];
        }
        return finer;
    }
}
