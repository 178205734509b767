package org.palletpool.solvers.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.solvers.flow.start.StartingFlow;

/** The plan of an earlier solve as a {@link StartingFlow}. Balances, debts and even the clients may have changed since. */
final class WarmStart {
    private WarmStart() {}

    static StartingFlow of(Plan earlier, PoolNetwork network) {
        Pool pool = network.problem().pool();
        int[] same = new int[earlier.pool().size()];
        Arrays.setAll(same, client -> sameClient(client, earlier.pool(), pool));
        Plan.Builder plan = Plan.builder(pool);
        BitSet withSurplus = new BitSet();
        double[] closing = earlier.closingStock();
        for (int client = 0; client < same.length; client++) {
            if (same[client] != Network.NONE) {
                plan.leaveUnmet(same[client], earlier.unmet(client));
                withSurplus.set(network.clients().home(same[client]), closing[client] - earlier.unmet(client) >= 0.5);
            }
        }
        Flow flow = network.flow(plan.build());
        Pairs used = earlier.lanes();
        for (int k = 0; k < used.size(); k++) {
            int from = same[used.first(k)];
            int to = same[used.second(k)];
            if (from != Network.NONE && to != Network.NONE && earlier.load(k) > 0) {
                flow.ship(network.clients(), from, to, earlier.load(k));
            }
        }
        return new StartingFlow(flow, withSurplus);
    }

    private static int sameClient(int client, Pool earlier, Pool pool) {
        String id = earlier.client(client).id();
        if (client < pool.size() && pool.client(client).id().equals(id)) {
            return client;
        }
        return pool.contains(id) ? pool.indexOf(id) : Network.NONE;
    }
}
