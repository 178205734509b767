package org.palletpool.solvers.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Tariff;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.LanePricer;

/**
 * Finds good hauls from sellers to buyers, from coarse to fine. Each view of the pool starts from the hauls of the one
 * before, so pallets cross the country while that takes few pivots, and finer views only settle local matters.
 */
final class Zoom {
    /** Each solved view has at least this many times the clusters of the one before. */
    private static final double STEP = 3.2;

    /** A view is good enough once a round brings no more than this many lanes per cluster. */
    private static final double SETTLED = 0.5;

    private static final int LANES_PER_ROUND = 5;

    /** From fine to coarse. */
    private final List<Clusters> views = new ArrayList<>();

    private final List<Integer> toSolve = new ArrayList<>();
    private final Run run;
    private int view;
    private Hauls hauls = new Hauls();
    private double[] prices;

    Zoom(Clusters finest, Run run) {
        this.run = run;
        Clusters clusters = finest;
        views.add(clusters);
        for (int solved = finest.size(); clusters.size() > 2; ) {
            clusters = clusters.coarser();
            if (clusters.size() > 1 && STEP * clusters.size() <= solved) {
                solved = clusters.size();
                toSolve.add(views.size());
            }
            views.add(clusters);
        }
        view = views.size() - 1;
        prices = new double[clusters.size()];
    }

    /** Solves the views that have at most this many clusters. */
    void solveUpTo(int clusters) {
        for (int k = toSolve.size() - 1;
                k >= 0 && !run.mustStop() && views.get(toSolve.get(k)).size() <= clusters;
                k--) {
            zoomIn(toSolve.remove(k));
            solve(views.get(view));
        }
    }

    /** The hauls of the finest view, which itself is not solved. */
    Hauls finish() {
        solveUpTo(Integer.MAX_VALUE);
        zoomIn(0);
        return hauls;
    }

    private void zoomIn(int finer) {
        for (; view > finer; view--) {
            hauls = Split.of(hauls, views.get(view), views.get(view - 1));
        }
    }

    private void solve(Clusters clusters) {
        Lanes lanes = Lanes.plain(clusters.places, clusters.toll);
        NetworkSimplex simplex = startingFromHauls(clusters, lanes);
        LanePricer pricer = new LanePricer(lanes, LANES_PER_ROUND, LanePricer.Known.NOTHING, run::mustStop);
        LaneList paying;
        do {
            paying = pricer.payingLanes(tariff(simplex, clusters), simplex.resolution());
            for (int k = 0; k < paying.size(); k++) {
                addArc(simplex, lanes, paying.from(k), paying.to(k), 0);
            }
            simplex.optimiseAhead(run);
        } while (paying.size() > SETTLED * clusters.size());
        prices = simplex.prices();
        hauls = new Hauls();
        simplex.forEachFlow((from, to, pallets) -> {
            // A split cannot hand down a relay. They are rare, and the next view makes up for one that is left out.
            if (clusters.stock[from] > 0 && clusters.stock[to] < 0) {
                hauls.add(from, to, pallets);
            }
        });
    }

    private static Tariff tariff(NetworkSimplex simplex, Clusters clusters) {
        return new Tariff(simplex.prices()).along(simplex.treeArcs(clusters.size(), node -> node));
    }

    private NetworkSimplex startingFromHauls(Clusters clusters, Lanes lanes) {
        NetworkSimplex simplex = new NetworkSimplex(clusters.stock, 2 * LANES_PER_ROUND * clusters.size());
        simplex.setCeiling(lanes.beyondDearestLane());
        for (int haul = 0; haul < hauls.size(); haul++) {
            addArc(simplex, lanes, hauls.from(haul), hauls.to(haul), hauls.pallets(haul));
        }
        long[] left = hauls.leftOf(clusters.stock);
        for (int cluster = 0; cluster < left.length; cluster++) {
            if (left[cluster] != 0) {
                simplex.anchor(cluster);
            }
        }
        simplex.optimiseAhead(run);
        return simplex;
    }

    private static void addArc(NetworkSimplex simplex, Lanes lanes, int from, int to, long pallets) {
        double cost = lanes.roads().distance(from, to) + lanes.toll(from) + lanes.toll(to);
        simplex.addArc(from, to, cost, Arcs.UNBOUNDED, pallets);
    }

    /** The going rate at each place of the finest view: its cluster's price in the last solved view, without toll. */
    double[] rates() {
        double[] rates = new double[prices.length];
        Clusters solved = views.get(view);
        Arrays.setAll(rates, k -> prices[k] + Long.signum(solved.stock[k]) * solved.toll[k]);
        for (int coarse = view; coarse > 0; coarse--) {
            rates = handedDown(rates, views.get(coarse), views.get(coarse - 1).size());
        }
        return rates;
    }

    /** Whoever is in no cluster gets the rate of the one before on the tour. */
    private static double[] handedDown(double[] rates, Clusters clusters, int members) {
        double[] finer = new double[members];
        Arrays.fill(finer, Double.NaN);
        for (int k = 0; k < rates.length; k++) {
            finer[clusters.first[k]] = finer[clusters.second[k]] = rates[k];
        }
        double last = rates.length == 0 ? 0 : rates[0];
        for (int k = 0; k < members; k++) {
            last = finer[k] = Double.isNaN(finer[k]) ? last : finer[k];
        }
        return finer;
    }
}
