package org.palletpool.model.internal;

import java.util.function.IntPredicate;

/**
 * How the prices have moved since an earlier search. A lane can only have begun to pay if the price rose more at its end
 * than at its start. A pivot shifts whole regions alike, so late in a solve that rules out nearly every box.
 */
final class PriceMoves {
    /** Prices that moved together differ by this many roundings. */
    private static final int NOISE = 4;

    /** By receiver. */
    final double[] rise;

    /** By sender. A lane is of no interest unless its receiver's price rose by more. */
    final double[] hurdle;

    private double highestRise = -Double.MAX_VALUE;

    /** The senders that are due are searched as if for the first time. */
    PriceMoves(Tariff earlier, Tariff now, IntPredicate due) {
        double noise = NOISE * Math.ulp(Math.max(earlier.highestPrice(), now.highestPrice()));
        rise = new double[now.sending.length];
        hurdle = new double[now.sending.length];
        for (int client = 0; client < hurdle.length; client++) {
            hurdle[client] =
                    due.test(client) ? Double.NEGATIVE_INFINITY : now.sending[client] - earlier.sending[client] + noise;
            rise[client] = now.receiving[client] - earlier.receiving[client];
            highestRise = rise[client] > highestRise ? rise[client] : highestRise;
        }
    }

    boolean concern(int sender) {
        return highestRise > hurdle[sender];
    }
}
