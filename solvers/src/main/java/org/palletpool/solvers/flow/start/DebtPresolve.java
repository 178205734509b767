package org.palletpool.solvers.flow.start;

import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.simplex.NetworkSimplex;

/**
 * A guess at which listed lanes carry their targets. It pretends that every site can buy and sell on the spot, for a local
 * price and its own toll. That leaves a network of listed lanes alone, which falls into tiny pieces and is solved at once.
 */
final class DebtPresolve {
    /** Up to this many times its weight, a lane is worth using on any slope. A guessed price is noise at that range. */
    private static final double SHORT = 0.5;

    /** Beyond this many times its weight, only a slope makes a lane worth using. */
    private static final double LONG = 2;

    /** A saving of this many times the weight is more than a guess's error. */
    private static final double CLEARLY = 0.25;

    /** The position of each of the layer's nodes on the tour, and the balance and toll at each position. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Input(
            Network network,
            Layer layer,
            int[] position,
            long[] balance,
            double[] sendingToll,
            double[] receivingToll) {}

    /** What each site then has to spare, or minus what it needs. */
    final long[] stock;

    private final Network network;
    private final int firstArc;
    private final int[] position;
    private final double[] sendingToll;
    private final double[] receivingToll;
    private final NetworkSimplex simplex;

    /** By listed lane, from the first on. */
    private final long[] load;

    /** Only the differences of the local prices count. */
    DebtPresolve(Input input, double[] localPrice, Run run) {
        network = input.network();
        firstArc = input.layer().firstLane();
        position = input.position();
        sendingToll = input.sendingToll();
        receivingToll = input.receivingToll();
        load = new long[input.layer().endLane() - firstArc];
        // Each site's price counts from what it can sell for.
        simplex = new NetworkSimplex(input.balance(), load.length);
        simplex.setCeilings(this::spread);
        int[] copy = new int[load.length];
        for (int k = 0; k < load.length; k++) {
            copy[k] = addArc(firstArc + k, cost(firstArc + k, localPrice));
        }
        StartingPlan.optimise(simplex, run);
        stock = input.balance().clone();
        for (int k = 0; k < load.length; k++) {
            record(k, copy[k]);
        }
    }

    /** By how much buying is dearer than selling. */
    private double spread(int site) {
        return sendingToll[site] + receivingToll[site];
    }

    /** The toll that each site pays on its {@link #stock}. */
    double[] tolls() {
        double[] tolls = new double[stock.length];
        for (int site = 0; site < tolls.length; site++) {
            tolls[site] = stock[site] < 0 ? receivingToll[site] : sendingToll[site];
        }
        return tolls;
    }

    private int from(int arc) {
        return position[network.tail(arc)];
    }

    private int to(int arc) {
        return position[network.head(arc)];
    }

    private int addArc(int arc, double cost) {
        long room = network.roomUpToTarget(arc);
        if (room == 0 || cost >= spread(to(arc))) {
            return Network.NONE;
        }
        return simplex.addArc(from(arc), to(arc), cost, room, cost < 0 ? room : 0);
    }

    private void record(int lane, int copy) {
        load[lane] = copy == Network.NONE ? 0 : simplex.flow(copy);
        stock[from(firstArc + lane)] -= load[lane];
        stock[to(firstArc + lane)] += load[lane];
    }

    private double cost(int arc, double[] localPrice) {
        double length = network.length(arc);
        double rise = length > SHORT * network.weightBelow(arc) ? localPrice[to(arc)] - localPrice[from(arc)] : 0;
        return length
                - network.weightBelow(arc)
                - Math.min(rise, length)
                + sendingToll[to(arc)]
                - sendingToll[from(arc)];
    }

    void addTo(Flow flow) {
        for (int k = 0; k < load.length; k++) {
            if (load[k] > 0) {
                flow.add(firstArc + k, (double) load[k]);
            }
        }
    }

    /**
     * The loads on long lanes that other local prices would change. The unit is the imbalance that the layer's halves
     * have by chance, so above 1 this would redirect the traffic across the country.
     */
    double upsetBy(double[] localPrice) {
        double upset = 0;
        for (int k = 0; k < load.length; k++) {
            upset += (double) upset(firstArc + k, localPrice);
        }
        double traded = 1;
        for (long units : stock) {
            traded += (double) Math.abs(units);
        }
        return upset * Math.sqrt(stock.length) / traded;
    }

    private long upset(int arc, double[] localPrice) {
        if (network.length(arc) < LONG * network.weightBelow(arc)) {
            return 0;
        }
        double saving = simplex.price(to(arc)) - simplex.price(from(arc)) - cost(arc, localPrice);
        if (Math.abs(saving) <= CLEARLY * network.weightBelow(arc)) {
            return 0;
        }
        return saving > 0 ? network.roomUpToTarget(arc) - load[arc - firstArc] : load[arc - firstArc];
    }
}
