package org.palletpool.model.verify;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.palletpool.model.internal.encoding.LoadBounds;

/**
 * What is taken off a Lagrangian bound so that it holds at any prices, in floating-point arithmetic.
 *
 * <p>Rounded prices leave lanes on which ever more pallets gain a tiny <em>excess</em>, so that strictly there is no
 * bound. But an optimal plan cannot draw on that without end. It pays for each such pallet, so an excess of up to some
 * share of a lane's cost saves at most that share of the optimum. Any further excess is charged for the most pallets that
 * can leave the sender (see {@link LoadBounds}). Every share gives a valid margin, and the least counts.
 *
 * <p>The safe bounds of Neumaier and Shcherbina (2004) charge reduced costs in the same way.
 */
final class SafetyMargin {
    /** This share of the optimum is always in the margin, so a smaller excess need not be looked for. */
    static final double LEAST_SHARE = 0x1p-31;

    private static final double[] SHARES = {LEAST_SHARE, 1e-8, 1e-7, 4e-7};

    /** Bounds the relative error of a few operations on doubles. */
    static final double ROUNDING = 0x1p-49;

    /** For each share and sender, the highest excess beyond that share of a lane's cost. */
    private final double[][] excess;

    /** For each sender, the highest share of a lane's cost that its excess comes to. */
    private final double[] highestShare;

    /** For each client, the sizes of the terms that were rounded. */
    private final double[] magnitude;

    /** Threads may work on different clients at once. */
    SafetyMargin(int clients) {
        excess = new double[SHARES.length][clients];
        highestShare = new double[clients];
        magnitude = new double[clients];
    }

    /** Ever more pallets on a lane out of the sender may each gain this much, and each costs at least that much. */
    void addExcess(int sender, double gain, double cost) {
        if (gain > 0) {
            highestShare[sender] = Math.max(highestShare[sender], gain / Math.max(0, cost));
        }
        for (int k = 0; k < SHARES.length; k++) {
            excess[k][sender] = Math.max(excess[k][sender], gain - SHARES[k] * Math.max(0, cost));
        }
    }

    /** A term of this size went into the bound. */
    void addTerm(int client, double size) {
        magnitude[client] += Math.abs(size);
    }

    /**
     * The margin.
     *
     * @param haulage the optimum spends no more on its lanes, unless it is above the bound anyway
     * @param outflow it sends no more out of any client
     */
    double total(double haulage, DoubleSupplier outflow) {
        double[] perPallet = Arrays.stream(excess)
                .mapToDouble(senders -> Arrays.stream(senders).sum())
                .toArray();
        double pallets = perPallet[0] == 0 ? 0 : outflow.getAsDouble();
        double needed = LEAST_SHARE + Arrays.stream(highestShare).max().orElse(0);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < SHARES.length; k++) {
            least = Math.min(least, Math.min(needed, SHARES[k]) * haulage + perPallet[k] * pallets);
        }
        return least + ROUNDING * Arrays.stream(magnitude).sum();
    }
}
