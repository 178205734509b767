package org.palletpool.model.internal;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/**
 * The costs of all n² lanes, in memory linear in clients plus debts. A <em>debt lane</em> has a target and a weight of
 * its own: it runs from a debtor to a creditor or, under net accounting, back. Every other lane is <em>plain</em>: its
 * target is 0, and its weight is the sum of a share for each end.
 */
public final class Lanes {
    private final Roads roads;
    private final Curve phi;
    private final double[] share;
    private final Pairs debtLanes;
    private final long[] target;
    private final double[] weight;
    private final Ledger ledger;

    /** Infinite if there is none. */
    private final double creditLimit;

    public Lanes(Problem problem) {
        Pool pool = problem.pool();
        Objective objective = problem.objective();
        creditLimit = problem.creditLimit().stream().asDoubleStream().findAny().orElse(Capacities.UNLIMITED);
        roads = pool.roads();
        phi = new Curve(objective.penalty(), problem.domain());
        double[] factor = classShares(pool, objective);
        share = new double[pool.size()];
        for (int i = 0; i < share.length; i++) {
            share[i] = factor[i] * (objective.isAgeWeighted() ? objective.newDebtAge() : 1);
        }
        ledger = pool.ledger();
        Pairs debts = ledger.pairs();
        boolean net = objective.accounting() == Accounting.NET;
        debtLanes = net ? bothWays(pool.size(), debts) : debts;
        target = new long[debtLanes.size()];
        weight = new double[debtLanes.size()];
        for (int debt = 0; debt < debts.size(); debt++) {
            int debtor = debts.first(debt);
            int creditor = debts.second(debt);
            int there = net ? debtLanes.find(debtor, creditor) : debt;
            double age = objective.isAgeWeighted() ? ledger.age(debt) : 1;
            target[there] = ledger.pallets(debt);
            weight[there] = (factor[debtor] + factor[creditor]) * ledger.weight(debt) * age;
            if (net) {
                int back = debtLanes.find(creditor, debtor);
                target[back] = -target[there];
                weight[back] = weight[there];
            }
        }
    }

    private Lanes(Geometry places, double[] tolls) {
        roads = new Roads(new DistanceTable.Builder().build(tolls.length), Capacities.NONE, places);
        ledger = new Ledger.Builder().build(tolls.length);
        creditLimit = Capacities.UNLIMITED;
        phi = new Curve(Penalty.LINEAR, Domain.INTEGER);
        share = tolls;
        debtLanes = new Pairs(tolls.length, new int[0], new int[0]);
        target = new long[0];
        weight = new double[0];
    }

    /** The lanes between places that have no debts and no listed distances, under the linear penalty. */
    public static Lanes plain(Geometry places, double[] tolls) {
        return new Lanes(places, tolls);
    }

    private static double[] classShares(Pool pool, Objective objective) {
        double[] shares = new double[pool.size()];
        for (int i = 0; i < shares.length; i++) {
            String className = pool.client(i).className();
            double factor = className == null ? 1 : objective.classWeights().getOrDefault(className, 1.0);
            shares[i] = objective.mu() * factor / 2;
        }
        return shares;
    }

    private static Pairs bothWays(int clients, Pairs debts) {
        int[] from = new int[2 * debts.size()];
        int[] to = new int[2 * debts.size()];
        for (int debt = 0; debt < debts.size(); debt++) {
            from[2 * debt] = to[2 * debt + 1] = debts.first(debt);
            to[2 * debt] = from[2 * debt + 1] = debts.second(debt);
        }
        int[] order = Pairs.order(clients, from, to);
        return new Pairs(clients, Pairs.select(from, order), Pairs.select(to, order));
    }

    public int clients() {
        return share.length;
    }

    public Roads roads() {
        return roads;
    }

    public Curve phi() {
        return phi;
    }

    /** The debt lanes, closed ones included. */
    public Pairs debtLanes() {
        return debtLanes;
    }

    /** The lane with this number in {@link #debtLanes}. */
    public Lane debtLane(int k) {
        int from = debtLanes.first(k);
        int to = debtLanes.second(k);
        return new Lane(roads.distance(from, to), target[k], weight[k], phi, limit(from, to));
    }

    public Lane lane(int from, int to) {
        int k = debtLanes.find(from, to);
        return k >= 0 ? debtLane(k) : plainLane(from, to);
    }

    /** The lane between two clients that are known to have no debt lane. */
    public Lane plainLane(int from, int to) {
        return new Lane(roads.distance(from, to), 0, share[from] + share[to], phi, limit(from, to));
    }

    /** See {@link Lane#limit}. A debt runs one way only, so what is owed either adds to the credit or uses it up. */
    public double limit(int from, int to) {
        double capacity = roads.capacities().of(from, to);
        return creditLimit == Capacities.UNLIMITED
                ? capacity
                : Math.min(capacity, Math.max(0, creditLimit + (double) ledger.owed(from, to)));
    }

    /** Whether any lane may have a limit. */
    public boolean hasLimits() {
        return creditLimit < Capacities.UNLIMITED || !roads.capacities().isEmpty();
    }

    /** If not, no plain lane can carry anything. */
    public boolean allowsNewDebts() {
        return creditLimit > 0;
    }

    /** A plain lane's first pallet costs its distance and the tolls of its two ends. */
    public double toll(int client) {
        return share[client] * phi.firstSlope();
    }

    /** Well above what the first pallet costs on any open plain lane. */
    public double beyondDearestLane() {
        double toll = 0;
        for (int client = 0; client < share.length; client++) {
            toll = Math.max(toll, toll(client));
        }
        SpatialIndex places = index();
        double cost = Math.max(roads.table().longestOpen(), places == null ? 0 : places.diameter()) + 2 * toll;
        return cost > 0 ? 2 * cost : 1;
    }

    /** All clients, such that neighbours mostly stand close together. Do not change the array. */
    public int[] tour() {
        SpatialIndex places = index();
        return places == null ? IntStream.range(0, clients()).toArray() : places.order();
    }

    /** Null if the clients have no coordinates. */
    public @Nullable SpatialIndex index() {
        Geometry geometry = roads.geometry();
        return geometry == null ? null : geometry.index();
    }
}
