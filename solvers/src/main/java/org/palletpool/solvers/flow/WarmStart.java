package org.palletpool.solvers.flow;

import java.util.BitSet;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Basis;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.flow.network.SimplexFlow;
import org.palletpool.solvers.flow.start.StartingFlow;
import org.palletpool.solvers.internal.generation.BestLanes;

/** The plan of an earlier solve as the start of another. Balances, debts and even the clients may have changed since. */
final class WarmStart {
    /** A start pays while this many clients with a surplus or a need share one changed balance or debt, apart from a few. */
    private static final int CLIENTS_PER_CHANGE = 12;

    private static final int FEW = 50;

    private final Plan earlier;
    private final PoolNetwork network;
    private final Pool pool;

    /** Each earlier client's number now, or NONE. */
    private final int[] same;

    /** The clients that are new, or have another balance. */
    private final BitSet changed = new BitSet();

    WarmStart(Plan earlier, PoolNetwork network) {
        this.earlier = earlier;
        this.network = network;
        pool = network.problem().pool();
        same = new int[earlier.pool().size()];
        changed.set(0, pool.size());
        for (int client = 0; client < same.length; client++) {
            same[client] = sameClient(client);
            if (same[client] != Network.NONE
                    && pool.client(same[client]).balance()
                            == earlier.pool().client(client).balance()) {
                changed.clear(same[client]);
            }
        }
    }

    /** If not, a fresh starting plan is nearer to the optimum. */
    boolean isNear() {
        long trading =
                pool.clients().stream().filter(client -> client.balance() != 0).count();
        return changed.cardinality() + changedDebts() <= FEW + trading / CLIENTS_PER_CHANGE;
    }

    private int changedDebts() {
        Ledger before = earlier.pool().ledger();
        if (before == pool.ledger()) {
            return 0;
        }
        Pairs pairs = before.pairs();
        int kept = 0;
        int equal = 0;
        for (int debt = 0; debt < pairs.size(); debt++) {
            int debtor = same[pairs.first(debt)];
            int creditor = same[pairs.second(debt)];
            long owed = debtor == Network.NONE || creditor == Network.NONE ? 0 : pool.owed(debtor, creditor);
            kept += owed > 0 ? 1 : 0;
            equal += owed == before.pallets(debt) ? 1 : 0;
        }
        return pairs.size() - equal + pool.ledger().pairs().size() - kept;
    }

    SimplexFlow simplex(int lanesPerRound, Run run) {
        Basis basis = earlier.basis()
                .filter(last -> last.fits(network.network()) && same.length == pool.size())
                .orElse(null);
        SimplexFlow simplex = new SimplexFlow(flow(), basis, lanesPerRound);
        if (basis != null && !changed.isEmpty()) {
            PairList lanes = lanesOfChangedClients(lanesPerRound, run);
            network.network()
                    .layers()
                    .forEach(layer -> simplex.add(layer, network.clients().lanesIn(layer, lanes)));
        }
        return simplex;
    }

    /** A surplus that has turned into a need has no lanes in. Its price would soar, and draw lanes from everywhere. */
    private PairList lanesOfChangedClients(int each, Run run) {
        Plan priced = network.priced(Plan.builder(pool).build(), network.prices(earlier, 0));
        ReducedCosts reduced = new PlanDuals(network.problem(), priced).lanes();
        return BestLanes.around(
                network.problem().lanes(),
                reduced.onlyFrom(changed::get),
                reduced.onlyTo(changed::get),
                each,
                run::mustStop);
    }

    private StartingFlow flow() {
        Plan.Builder plan = Plan.builder(pool);
        BitSet withSurplus = new BitSet();
        double[] closing = earlier.closingStock();
        for (int client = 0; client < same.length; client++) {
            if (same[client] != Network.NONE) {
                plan.leaveUnmet(same[client], earlier.unmet(client));
                withSurplus.set(network.clients().home(same[client]), closing[client] - earlier.unmet(client) >= 0.5);
            }
        }
        Pairs conversions = earlier.pool().types().arcs().pairs();
        for (int k = 0; k < conversions.size(); k++) {
            int from = same[conversions.first(k)];
            int to = same[conversions.second(k)];
            int pair = from == Network.NONE || to == Network.NONE
                    ? -1
                    : pool.types().arcs().find(from, to);
            if (pair >= 0) {
                plan.convert(pair, earlier.converted(k));
            }
        }
        Flow flow = network.flow(plan.build());
        Pairs used = earlier.lanes();
        for (int k = 0; k < used.size(); k++) {
            int from = same[used.first(k)];
            int to = same[used.second(k)];
            if (from != Network.NONE && to != Network.NONE && earlier.load(k) > 0) {
                network.clients().ship(flow, from, to, earlier.load(k));
            }
        }
        return new StartingFlow(flow, withSurplus);
    }

    private int sameClient(int client) {
        String id = earlier.pool().client(client).id();
        if (client < pool.size() && pool.client(client).id().equals(id)) {
            return client;
        }
        return pool.contains(id) ? pool.indexOf(id) : Network.NONE;
    }
}
