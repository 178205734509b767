package org.palletpool.solvers.flow.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.network.PricedFlow;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.solvers.internal.generation.RestrictedProblem;
import org.palletpool.solvers.internal.scaling.ConvexArcs;
import org.palletpool.solvers.internal.scaling.CostScaling;

/**
 * A network under any penalty but the linear one, on {@link CostScaling}. A round of lane generation is one of its phases,
 * so lanes are found while the prices are still rough.
 */
public final class ScalingFlow implements RestrictedProblem<PricedFlow> {
    /** Fractional loads move in units of 2^-30, or coarser ones if their sum would not be exact in a double. */
    private static final int MOST_FRACTION_BITS = 30;

    private static final int EXACT_BITS = 51;

    private final Network network;
    private final int lanesPerRound;

    /** The listed arcs come first, in their order. */
    private final ConvexArcs arcs;

    private final CostScaling scaling;
    private final int firstPlainArc;

    /** No arc needs to carry more. */
    private final long allUnits;

    private final int bits;
    private Pairs plainArcs;

    public ScalingFlow(Network network, int lanesPerRound) {
        this.network = network;
        this.lanesPerRound = lanesPerRound;
        long[] supply = network.suppliesAboveLowerBounds();
        allUnits = Arrays.stream(supply).map(Math::abs).sum() + loadsThatPay(network);
        bits = network.phi().isSmooth() ? fractionBits(allUnits) : 0;
        arcs = new ConvexArcs(network.phi(), Math.scalb(1.0, -bits));
        scaling = new CostScaling(
                arcs, Arrays.stream(supply).map(units -> units << bits).toArray(), network::keepsSurplus);
        for (int arc = 0; arc < network.arcs(); arc++) {
            addArc(network.tail(arc), network.head(arc), network.cost(arc));
        }
        firstPlainArc = arcs.size;
        plainArcs = indexOfPlainArcs();
    }

    /** Each unit that moves is some node's supply, or lowers the cost of some arc. */
    private static long loadsThatPay(Network network) {
        return IntStream.range(0, network.arcs())
                .mapToLong(arc ->
                        network.length(arc) < 0 ? (long) network.cost(arc).limit() : network.roomUpToTarget(arc))
                .sum();
    }

    private static int fractionBits(long units) {
        int wholeBits = Long.SIZE - Long.numberOfLeadingZeros(units);
        return Math.max(0, Math.min(MOST_FRACTION_BITS, EXACT_BITS - wholeBits));
    }

    private void addArc(int tail, int head, ArcCost cost) {
        int arc = arcs.add(
                tail, head, cost.unitCost(), cost.weightBelow(), cost.weightAbove(), cost.target() - cost.lower());
        if (cost.limit() - (double) cost.lower() <= (double) allUnits) {
            arcs.capacity[arc] = ((long) cost.limit() - cost.lower()) << bits;
        }
    }

    /** A lane must not get a second arc, which would halve its curvature. */
    @Override
    public void add(Layer layer, PairList lanes) {
        Pairs distinct = lanes.distinct(layer.sites());
        for (int k = 0; k < distinct.size(); k++) {
            int from = distinct.first(k);
            int to = distinct.second(k);
            ArcCost lane = layer.lanes().plainLane(from, to);
            if (lane.isOpen() && layer.connects(from, to) && layer.arc(from, to) == Network.NONE) {
                addArc(layer.sender(from), layer.receiver(to), lane);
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
        scaling.dropDearArcs(firstPlainArc);
        plainArcs = indexOfPlainArcs();
    }

    private Pairs indexOfPlainArcs() {
        PairList plain = new PairList();
        for (int arc = firstPlainArc; arc < arcs.size; arc++) {
            plain.add(arcs.tail[arc], arcs.head[arc]);
        }
        return plain.distinct(network.nodes());
    }

    private double[] prices() {
        return IntStream.range(0, network.nodes()).mapToDouble(scaling::price).toArray();
    }

    @Override
    public ReducedCosts reducedCosts(Layer layer) {
        return layer.reducedCosts(prices());
    }

    @Override
    public boolean has(Layer layer, int from, int to) {
        return plainArcs.find(layer.sender(from), layer.receiver(to)) >= 0;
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
    public boolean usesArtificialArcs() {
        return scaling.usesArtificialArcs();
    }

    @Override
    public PricedFlow solution() {
        Flow flow = Flow.atLowerBounds(network);
        for (int arc = scaling.firstRealArc; arc < arcs.size; arc++) {
            if (arc < firstPlainArc) {
                flow.add(arc - scaling.firstRealArc, arcs.amount(arc));
            } else if (arcs.amount(arc) > 0) {
                flow.shipBetween(arcs.tail[arc], arcs.head[arc], arcs.amount(arc));
            }
        }
        return new PricedFlow(flow, prices());
    }

    /** A phase starts by unbalancing the nodes, so only its end has a flow that is any good. */
    @Override
    public Optional<Checkpoint<PricedFlow>> checkpoint() {
        double cost = 0;
        for (int arc = scaling.firstRealArc; arc < arcs.size; arc++) {
            cost += arcs.cost(arc);
        }
        return Optional.of(new Checkpoint<>(usesArtificialArcs() ? Double.NaN : cost, solution()));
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
