package org.palletpool.model.internal.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.internal.geometry.KdTree;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Capacities;
import org.palletpool.model.internal.storage.DistanceTable;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.internal.storage.Roads;

/**
 * The costs of all n² lanes, in memory linear in clients plus debts. A <em>debt lane</em> has a target and a weight of
 * its own: it runs from a debtor to a creditor or, under net accounting, back. Every other lane is <em>plain</em>: its
 * target is 0, and its weight is the sum of a share for each end.
 */
public final class LaneCosts {
    private final Roads roads;
    private final PenaltyFunction phi;
    private final double[] share;
    private final Pairs debtLanes;
    private final long[] target;
    private final double[] weight;
    private final Ledger ledger;

    /** Infinite if there is none. */
    private final double creditLimit;

    /** Takes each site's share of a plain lane's weight, and the target and weight of each debt lane. */
    public LaneCosts(
            Roads roads, PenaltyFunction phi, double[] share, DebtLanes debts, Ledger ledger, double creditLimit) {
        this.roads = roads;
        this.phi = phi;
        this.share = share;
        this.debtLanes = debts.pairs();
        this.target = debts.target();
        this.weight = debts.weight();
        this.ledger = ledger;
        this.creditLimit = creditLimit;
    }

    /** The lanes with a cost of their own. */
    @SuppressWarnings("ArrayRecordComponent") // only hands the arrays over
    public record DebtLanes(Pairs pairs, long[] target, double[] weight) {}

    /** The lanes between places that have no debts and no listed distances, under the linear penalty. */
    public static LaneCosts plain(Geometry places, double[] tolls) {
        int sites = tolls.length;
        return new LaneCosts(
                new Roads(new DistanceTable.Builder().build(sites), Capacities.NONE, places),
                PenaltyFunction.LINEAR,
                tolls,
                new DebtLanes(new PairList().distinct(sites), new long[0], new double[0]),
                new Ledger.Builder().build(sites),
                Capacities.UNLIMITED);
    }

    public int clients() {
        return share.length;
    }

    public Roads roads() {
        return roads;
    }

    public PenaltyFunction phi() {
        return phi;
    }

    /** The debt lanes, closed ones included. */
    public Pairs debtLanes() {
        return debtLanes;
    }

    /** The lane with this number in {@link #debtLanes}. */
    public ArcCost debtLane(int k) {
        int from = debtLanes.first(k);
        int to = debtLanes.second(k);
        return new ArcCost(roads.distance(from, to), target[k], weight[k], phi, 0, limit(from, to));
    }

    public ArcCost lane(int from, int to) {
        int k = debtLanes.find(from, to);
        return k >= 0 ? debtLane(k) : plainLane(from, to);
    }

    /** The lane between two clients that are known to have no debt lane. */
    public ArcCost plainLane(int from, int to) {
        return new ArcCost(roads.distance(from, to), 0, share[from] + share[to], phi, 0, limit(from, to));
    }

    /** The most that its capacity and the credit limit allow, or infinity. A debt runs one way only, so what is owed either adds to the credit or uses it up. */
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

    /** Visits at least the clients, apart from those excepted, whose plain lane to this one can carry anything. */
    public void forEachPlainSender(int client, BitSet except, IntConsumer visit) {
        if (!allowsNewDebts()) {
            return;
        }
        IntConsumer ifPlain = sender -> {
            if (!except.get(sender) && sender != client && debtLanes.find(sender, client) < 0) {
                visit.accept(sender);
            }
        };
        if (roads.geometry() == null) {
            Arrays.stream(roads.table().destinations(client)).forEach(ifPlain);
        } else {
            for (int k = except.nextClearBit(0); k < clients(); k = except.nextClearBit(k + 1)) {
                ifPlain.accept(k);
            }
        }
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
        KdTree places = index();
        double cost = Math.max(roads.table().longestOpen(), places == null ? 0 : places.diameter()) + 2 * toll;
        return cost > 0 ? 2 * cost : 1;
    }

    /** All clients, such that neighbours mostly stand close together. Do not change the array. */
    public int[] tour() {
        KdTree places = index();
        return places == null ? IntStream.range(0, clients()).toArray() : places.order();
    }

    /** Null if the clients have no coordinates. */
    public @Nullable KdTree index() {
        Geometry geometry = roads.geometry();
        return geometry == null ? null : geometry.index();
    }
}
