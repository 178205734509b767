package org.palletpool.solvers.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.internal.Checkpoint;
import org.palletpool.solvers.internal.RestrictedProblem;

/**
 * Any other penalty than the linear one as a network, with one convex arc per lane. A round of lane generation is one
 * phase of {@link CostScaling}, so lanes are found while the prices are still rough.
 */
final class CurvedFlow implements RestrictedProblem {
    /** Fractional pallets move in units of 2^-30, or coarser ones if their sum would not be exact in a double. */
    private static final int MOST_FRACTION_BITS = 30;

    private static final int EXACT_BITS = 51;

    private final Problem problem;
    private final Lanes lanes;
    private final int lanesPerRound;
    private final Nodes nodes;
    private final ConvexArcs arcs;
    private final CostScaling scaling;
    private final int firstPlainArc;

    /** No lane needs to carry more, since each pallet is someone's stock or repays a debt. */
    private final long allPallets;

    private final int bits;
    private Pairs plainArcs;

    CurvedFlow(Problem problem, int lanesPerRound) {
        this.problem = problem;
        this.lanes = problem.lanes();
        this.lanesPerRound = lanesPerRound;
        nodes = new Nodes(problem);
        long[] supply = nodes.supplies();
        allPallets = Arrays.stream(supply).map(Math::abs).sum() + problem.pool().totalDebt();
        bits = lanes.phi().isSmooth() ? fractionBits(allPallets) : 0;
        arcs = new ConvexArcs(lanes.phi(), Math.scalb(1.0, -bits));
        scaling = new CostScaling(
                arcs, Arrays.stream(supply).map(pallets -> pallets << bits).toArray());
        for (int client : lanes.tour()) {
            if (problem.mostUnmet(client) > 0) {
                int arc = arcs.add(nodes.shortage, nodes.of(client), 0, 0, 0);
                arcs.capacity[arc] = problem.mostUnmet(client) << bits;
            }
        }
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            addArc(debts.first(k), debts.second(k), lanes.debtLane(k));
        }
        firstPlainArc = arcs.size;
        plainArcs = indexOfPlainArcs();
    }

    private static int fractionBits(long pallets) {
        int wholeBits = Long.SIZE - Long.numberOfLeadingZeros(pallets);
        return Math.max(0, Math.min(MOST_FRACTION_BITS, EXACT_BITS - wholeBits));
    }

    private void addArc(int from, int to, Lane lane) {
        if (lane.isOpen()) {
            int arc = arcs.add(nodes.of(from), nodes.of(to), lane.distance(), lane.weight(), lane.target());
            if (lane.limit() <= (double) allPallets) {
                arcs.capacity[arc] = (long) lane.limit() << bits;
            }
        }
    }

    /** A lane must not get a second arc, which would halve its curvature. */
    @Override
    public void add(LaneList more) {
        Pairs distinct = more.distinct(lanes.clients());
        for (int k = 0; k < distinct.size(); k++) {
            int from = distinct.first(k);
            int to = distinct.second(k);
            if (lanes.debtLanes().find(from, to) < 0) {
                addArc(from, to, lanes.plainLane(from, to));
            }
        }
    }

    @Override
    public boolean widen() {
        return scaling.planNextPhase();
    }

    @Override
    public void setCeiling(double price) {
        scaling.raiseCeiling(price);
    }

    @Override
    public void optimise(BooleanSupplier stop) {
        scaling.runPhase(stop);
        scaling.dropHopelessArcs(firstPlainArc);
        plainArcs = indexOfPlainArcs();
    }

    private Pairs indexOfPlainArcs() {
        LaneList plain = new LaneList();
        for (int arc = firstPlainArc; arc < arcs.size; arc++) {
            plain.add(arcs.tail[arc], arcs.head[arc]);
        }
        return plain.distinct(lanes.clients());
    }

    @Override
    public Tariff tariff() {
        return new Tariff(nodes.prices(scaling::price));
    }

    @Override
    public boolean has(int from, int to) {
        return plainArcs.find(nodes.of(from), nodes.of(to)) >= 0;
    }

    @Override
    public int lanesPerRound() {
        return lanesPerRound;
    }

    @Override
    public double resolution() {
        return scaling.epsilon();
    }

    @Override
    public boolean buysPallets() {
        return scaling.buys();
    }

    @Override
    public Plan plan() {
        return snapshot().get().withPrices(tariff().prices());
    }

    /** A phase starts by unbalancing the nodes, so only its end has a plan that is any good. */
    @Override
    public Optional<Checkpoint> checkpoint() {
        double cost = 0;
        for (int arc = scaling.firstRealArc; arc < arcs.size; arc++) {
            cost += arcs.cost(arc);
        }
        return Optional.of(new Checkpoint(buysPallets() ? Double.NaN : cost, snapshot()));
    }

    private Supplier<Plan> snapshot() {
        Hauls loads = new Hauls();
        for (int arc = scaling.firstRealArc; arc < arcs.size; arc++) {
            loads.add(arcs.tail[arc], arcs.head[arc], arcs.load[arc]);
        }
        return () -> {
            Plan.Builder plan = Plan.builder(problem.pool());
            for (int k = 0; k < loads.size(); k++) {
                nodes.record(loads.from(k), loads.to(k), (double) loads.pallets(k) * arcs.unit, plan);
            }
            return plan.build();
        };
    }

    @Override
    public int size() {
        return arcs.size - scaling.firstRealArc;
    }

    @Override
    public long iterations() {
        return scaling.pushes();
    }
}
