package org.palletpool.model.internal.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.internal.geometry.KdTree;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Capacities;
import org.palletpool.model.internal.storage.DenseTable;
import org.palletpool.model.internal.storage.DistanceTable;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.internal.storage.Roads;

/**
 * The costs of all n² lanes, in memory linear in clients, debts and contracts. A <em>listed lane</em> has a cost of its
 * own: it has a debt or a contract or, under net accounting, runs back along one that has. Every other lane is
 * <em>plain</em>: its target is 0, and its weight is the sum of a share for each end, times the risk of whoever would owe.
 *
 * <p>Under net accounting, each lane of a pair is penalised as if the other carried its lower bound. That is exact unless
 * both carry more, which no optimal plan needs.
 */
public final class LaneCosts {
    /** By client. */
    @SuppressWarnings("ArrayRecordComponent") // only hands the arrays over
    public record Ends(double[] share, double[] risk, double[] creditLimit) {}

    /** By listed lane. The last three are empty if there are no contracts. */
    @SuppressWarnings("ArrayRecordComponent") // only hands the arrays over
    public record Listed(
            Pairs pairs, long[] target, double[] weight, long[] lower, double[] upper, double[] surcharge) {}

    private final Roads roads;
    private final PenaltyFunction phi;
    private final double[] share;
    private final double[] risk;
    private final double[] creditLimit;
    private final Listed listed;
    private final Pairs listedLanes;
    private final double[] listedLength;
    private final Ledger ledger;
    private final boolean net;

    /** The account in the ledger of the first client here. */
    private final int firstAccount;

    private @Nullable List<LaneCosts> layers;

    private double leastShare = Double.POSITIVE_INFINITY;
    private double leastRisk = Double.POSITIVE_INFINITY;
    private boolean hasCreditLimits;
    private boolean allowsNewDebts;

    public LaneCosts(Roads roads, PenaltyFunction phi, Ends ends, Listed listed, Ledger ledger, boolean net) {
        this(roads, phi, ends, listed, ledger, net, 0);
    }

    private LaneCosts(
            Roads roads, PenaltyFunction phi, Ends ends, Listed listed, Ledger ledger, boolean net, int firstAccount) {
        this.firstAccount = firstAccount;
        this.roads = roads;
        this.phi = phi;
        this.share = ends.share();
        this.risk = ends.risk();
        this.creditLimit = ends.creditLimit();
        this.listed = listed;
        this.listedLanes = listed.pairs();
        listedLength = new double[listedLanes.size()];
        for (int k = 0; k < listedLength.length; k++) {
            listedLength[k] = roads.distance(listedLanes.first(k), listedLanes.second(k));
        }
        this.ledger = ledger;
        this.net = net;
        for (int client = 0; client < share.length; client++) {
            leastShare = share[client] < leastShare ? share[client] : leastShare;
            leastRisk = risk[client] < leastRisk ? risk[client] : leastRisk;
            hasCreditLimits |= creditLimit[client] < Capacities.UNLIMITED;
            allowsNewDebts |= creditLimit[client] > 0;
        }
    }

    /** The lanes between places that have no debts and no listed distances, under the linear penalty. */
    public static LaneCosts plain(Geometry places, double[] tolls) {
        int sites = tolls.length;
        Ends ends = new Ends(tolls, new double[sites], new double[sites]);
        Arrays.fill(ends.risk(), 1);
        Arrays.fill(ends.creditLimit(), Capacities.UNLIMITED);
        return new LaneCosts(
                new Roads(new DistanceTable.Builder().build(sites), Capacities.NONE, places),
                PenaltyFunction.LINEAR,
                ends,
                new Listed(
                        new PairList().distinct(sites),
                        new long[0],
                        new double[0],
                        new long[0],
                        new double[0],
                        new double[0]),
                new Ledger.Builder().build(sites),
                false);
    }

    /** The lanes of each type, with its accounts numbered from 0. Only those have an index to search by. */
    public synchronized List<LaneCosts> layers() {
        if (layers == null) {
            int each = roads.clientsPerType();
            layers = each == 0
                    ? List.of(this)
                    : IntStream.range(0, clients() / each)
                            .mapToObj(type -> layer(type * each, (type + 1) * each))
                            .toList();
        }
        return layers;
    }

    private LaneCosts layer(int first, int end) {
        int begin = listedLanes.start(first);
        int stop = listedLanes.start(end);
        int[] from = new int[stop - begin];
        int[] to = new int[from.length];
        for (int k = 0; k < from.length; k++) {
            from[k] = listedLanes.first(begin + k) - first;
            to[k] = listedLanes.second(begin + k) - first;
        }
        boolean agreed = listed.lower().length > 0;
        Listed some = new Listed(
                new Pairs(end - first, from, to),
                Arrays.copyOfRange(listed.target(), begin, stop),
                Arrays.copyOfRange(listed.weight(), begin, stop),
                agreed ? Arrays.copyOfRange(listed.lower(), begin, stop) : listed.lower(),
                agreed ? Arrays.copyOfRange(listed.upper(), begin, stop) : listed.upper(),
                agreed ? Arrays.copyOfRange(listed.surcharge(), begin, stop) : listed.surcharge());
        Ends ends = new Ends(
                Arrays.copyOfRange(share, first, end),
                Arrays.copyOfRange(risk, first, end),
                Arrays.copyOfRange(creditLimit, first, end));
        return new LaneCosts(roads.ofOneType(), phi, ends, some, ledger, net, first);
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

    /** Closed ones included. */
    public Pairs listedLanes() {
        return listedLanes;
    }

    /** The lane with this number in {@link #listedLanes}. */
    public ArcCost listedLane(int k) {
        int from = listedLanes.first(k);
        int to = listedLanes.second(k);
        boolean agreed = listed.lower().length > 0;
        double limit = limitWithoutContract(from, to);
        return new ArcCost(
                listedLength[k],
                agreed ? listed.surcharge()[k] : 0,
                listed.target()[k],
                listed.weight()[k] * risk[from],
                listed.weight()[k] * risk[to],
                phi,
                agreed ? listed.lower()[k] : 0,
                agreed ? Math.min(limit, listed.upper()[k]) : limit);
    }

    /** Under net accounting both lanes of a pair hold its penalty, and it counts on the first. */
    public boolean countsPenalty(int listedLane) {
        return !net || listedLanes.first(listedLane) < listedLanes.second(listedLane);
    }

    /** What a listed lane adds to the objective before any load changes its penalty, with each pair counted once. */
    public double idlePenalty(int listedLane) {
        ArcCost lane = listedLane(listedLane);
        return countsPenalty(listedLane) ? lane.penalty(0) : lane.penaltyChange((double) lane.lower(), 0);
    }

    public ArcCost lane(int from, int to) {
        int k = listedLanes.find(from, to);
        return k >= 0 ? listedLane(k) : plainLane(from, to);
    }

    /** The lane between two clients, which is known not to be listed. */
    public ArcCost plainLane(int from, int to) {
        double weight = share[from] + share[to];
        return new ArcCost(
                roads.distance(from, to),
                0,
                0,
                weight * risk[from],
                weight * risk[to],
                phi,
                0,
                limitWithoutContract(from, to));
    }

    /** The most that its capacity and the receiver's credit limit allow. What is owed adds to the credit, or uses it up. */
    public double limitWithoutContract(int from, int to) {
        double capacity = roads.capacities().of(from, to);
        return creditLimit[to] == Capacities.UNLIMITED
                ? capacity
                : Math.min(
                        capacity,
                        Math.max(0, creditLimit[to] + (double) ledger.owed(firstAccount + from, firstAccount + to)));
    }

    /** Whether any lane may have a bound. */
    public boolean hasLimits() {
        return hasCreditLimits || !roads.capacities().isEmpty() || listed.lower().length > 0;
    }

    /** If not, no plain lane can carry anything. */
    public boolean allowsNewDebts() {
        return allowsNewDebts;
    }

    /** If not, no plain lane to this client can carry anything. */
    public boolean allowsNewDebts(int receiver) {
        return creditLimit[receiver] > 0;
    }

    /** Visits at least the clients, apart from those excepted, whose plain lane to this one can carry anything. */
    public void forEachPlainSender(int client, BitSet except, IntConsumer visit) {
        if (!allowsNewDebts()) {
            return;
        }
        IntConsumer ifPlain = sender -> {
            if (!except.get(sender) && sender != client && listedLanes.find(sender, client) < 0) {
                visit.accept(sender);
            }
        };
        if (roads.geometry() == null) {
            roads.partners(client).forEach(ifPlain);
        } else {
            int first = roads.firstOfType(client);
            for (int k = except.nextClearBit(first);
                    k < first + roads.geometry().size();
                    k = except.nextClearBit(k + 1)) {
                ifPlain.accept(k);
            }
        }
    }

    /** A plain lane's first pallet costs its distance, the tolls of its two ends, and its {@link #extraToll}. */
    public double sendingToll(int client) {
        return share[client] * leastRisk * phi.firstSlope();
    }

    public double receivingToll(int client) {
        return (share[client] * risk[client] + leastShare * (risk[client] - leastRisk)) * phi.firstSlope();
    }

    /** What cannot be put down to either end. It is 0 unless both the shares and the risks differ, and never negative. */
    public double extraToll(int from, int to) {
        return (share[from] - leastShare) * (risk[to] - leastRisk) * phi.firstSlope();
    }

    /** Well above what the first pallet costs on any open plain lane. */
    public double beyondDearestLane() {
        double highestShare = 0;
        double highestRisk = 0;
        double longest = 0;
        for (int client = 0; client < share.length; client++) {
            highestShare = Math.max(highestShare, share[client]);
            highestRisk = Math.max(highestRisk, risk[client]);
            longest = Math.max(longest, roads.table().longestOpen(client - roads.firstOfType(client)));
        }
        double toll = highestShare * highestRisk * phi.firstSlope();
        KdTree places = index();
        double cost = Math.max(longest, places == null ? 0 : places.diameter()) + 2 * toll;
        return cost > 0 ? 2 * cost : 1;
    }

    /** No lane has a higher weight. */
    public double highestWeight() {
        double plain = 2 * Arrays.stream(share).max().orElse(0);
        return Arrays.stream(listed.weight()).reduce(plain, Math::max)
                * Arrays.stream(risk).max().orElse(0);
    }

    /** All clients, such that neighbours mostly stand close together. Do not change the array. */
    public int[] tour() {
        if (roads.clientsPerType() > 0) {
            int[] ofClients = layers().get(0).tour();
            return IntStream.range(0, clients())
                    .map(k -> roads.firstOfType(k) + ofClients[k % ofClients.length])
                    .toArray();
        }
        if (roads.table() instanceof DenseTable table && table.index().tour().length == clients()) {
            return table.index().tour();
        }
        KdTree places = index();
        return places == null ? IntStream.range(0, clients()).toArray() : places.order();
    }

    /** Null if the clients have no coordinates. */
    public @Nullable KdTree index() {
        Geometry geometry = roads.geometry();
        return geometry == null ? null : geometry.index();
    }
}
