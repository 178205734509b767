package org.palletpool.solvers.analysis;

import java.util.Arrays;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.solvers.internal.simplex.NetworkSimplex;

/**
 * The greatest circulation along a pool's debts. The simplex seeks its complement, the fewest pallets that must stay
 * owed, which takes far fewer pivots.
 *
 * <pre>
 * minimise    sum left_ij
 * subject to  sum_j left_ij - sum_j left_ji = sum_j p_ij - sum_j p_ji     for every client
 *             0 <= left_ij <= p_ij
 * </pre>
 *
 * <p>Every cost is 1, so the prices are whole numbers. None exceeds the number of clients.
 */
final class Circulation {
    /** The ceiling rises by 1 up to twice this, and then by this part of itself, so that long chains take few steps. */
    private static final int CEILING_STEPS = 8;

    private final Ledger ledger;
    private final NetworkSimplex simplex;
    private final int[] arcOf;

    private Circulation(int clients, Ledger ledger) {
        this.ledger = ledger;
        Pairs debts = ledger.pairs();
        long[] netDebt = new long[clients];
        for (int k = 0; k < debts.size(); k++) {
            netDebt[debts.first(k)] += ledger.pallets(k);
            netDebt[debts.second(k)] -= ledger.pallets(k);
        }
        simplex = new NetworkSimplex(netDebt, debts.size());
        arcOf = new int[debts.size()];
        Arrays.setAll(arcOf, k -> simplex.addArc(debts.first(k), debts.second(k), 1, ledger.pallets(k), 0));
    }

    /** A low ceiling admits only short chains of debts. Settling those first saves two pivots in three. */
    static Circulation greatest(int clients, Ledger ledger) {
        Circulation circulation = new Circulation(clients, ledger);
        int ceiling = 1;
        do {
            ceiling += Math.max(1, ceiling / CEILING_STEPS);
            circulation.simplex.setCeiling(ceiling);
            circulation.simplex.optimise(() -> false);
        } while (circulation.simplex.usesArtificialArcs() && ceiling < clients);
        return circulation;
    }

    /** The pallets that circulate on the debt with this number in the ledger. */
    long pallets(int debt) {
        return ledger.pallets(debt) - simplex.flow(arcOf[debt]);
    }

    long[] potentials() {
        return Arrays.stream(simplex.prices()).mapToLong(Math::round).toArray();
    }
}
