package org.palletpool.model.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * How the prices have moved since an earlier search. A lane can only have begun to pay if the price rose more at its end
 * than at its start. A pivot shifts whole regions alike, so late in a solve that rules out nearly every box.
 */
final class PriceMoves {
    /** Prices that moved together differ by this many roundings. */
    private static final int NOISE = 4;

    /** By sender. A lane is of no interest unless its receiver's price rose by more. */
    private final double[] hurdle;

    /** By box of the index. Without an index, box 1 is the whole pool. */
    private final double[] highestRise;

    /** The senders that are due are searched as if for the first time. */
    PriceMoves(Tariff earlier, Tariff now, IntPredicate due, @Nullable SpatialIndex index) {
        double noise = NOISE * Math.ulp(Math.max(earlier.highestPrice(), now.highestPrice()));
        int firstLeaf = index == null ? 1 : index.firstLeaf;
        hurdle = new double[now.sending.length];
        highestRise = new double[2 * firstLeaf];
        Arrays.fill(highestRise, -Double.MAX_VALUE);
        for (int client = 0; client < hurdle.length; client++) {
            hurdle[client] =
                    due.test(client) ? Double.NEGATIVE_INFINITY : now.sending[client] - earlier.sending[client] + noise;
            int leaf = index == null ? 1 : index.leafOf(client);
            double rise = now.receiving[client] - earlier.receiving[client];
            highestRise[leaf] = rise > highestRise[leaf] ? rise : highestRise[leaf];
        }
        for (int box = firstLeaf - 1; box >= 1; box--) {
            highestRise[box] = Math.max(highestRise[2 * box], highestRise[2 * box + 1]);
        }
    }

    double hurdle(int sender) {
        return hurdle[sender];
    }

    boolean mayClear(int box, double hurdle) {
        return highestRise[box] > hurdle;
    }
}
