package org.palletpool.solvers.flow;

import java.util.Arrays;
import org.palletpool.model.internal.Geometry;
import org.palletpool.model.internal.Lanes;
import org.palletpool.solvers.Run;

/**
 * A rough plan, from the clients' coordinates: the {@link Market} settles the debts, and a {@link Zoom} moves what is
 * then bought and sold. It saves the simplex most of its pivots, and has no say in what is optimal.
 */
final class Sketch {
    /** The rates are read from a view with this many times fewer clusters than there are clients. */
    private static final int PREVIEW = 9;

    /** In the unit of {@link Market#upsetBy}. */
    private static final double WORTH_ANOTHER_ATTEMPT = 1.7;

    private static final int MOST_ATTEMPTS = 6;

    private Sketch() {}

    /** The places are those of the nodes. */
    static Start of(Lanes lanes, Geometry places, Nodes nodes, DebtArcs debts, Run run) {
        int clients = lanes.clients();
        long[] balance = Arrays.copyOf(nodes.supplies(), clients);
        double[] toll = new double[clients];
        Arrays.setAll(toll, node -> lanes.toll(nodes.client(node)));

        Market market = new Market(balance, toll, debts, new double[clients], run);
        Zoom zoom = new Zoom(new Clusters(places, toll, market.stock), run);
        double[] meanRates = new double[clients];
        for (int attempt = 1; attempt < MOST_ATTEMPTS; attempt++) {
            zoom.solveUpTo(clients / PREVIEW);
            double[] rates = zoom.rates();
            if (run.mustStop() || market.upsetBy(rates) < WORTH_ANOTHER_ATTEMPT) {
                break;
            }
            // Steep rates draw repayments, which flatten them. Their mean does not swing to and fro.
            for (int node = 0; node < clients; node++) {
                meanRates[node] += (rates[node] - meanRates[node]) / attempt;
            }
            market = new Market(balance, toll, debts, meanRates, run);
            zoom = new Zoom(new Clusters(places, toll, market.stock), run);
        }
        Hauls hauls = zoom.finish();
        return new Start(market.repaid, hauls, hauls.leftOf(market.stock));
    }
}
