package org.palletpool.solvers.flow;

import static org.palletpool.solvers.flow.SpanningTree.NONE;

import org.palletpool.model.internal.Pairs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/** Flows between {@link Nodes} from which the simplex sets out. They need not be feasible. */
final class Start {
    /** The pallets on each of the {@link DebtArcs}, up to what is owed. */
    final long[] repaid;

    /** All other shipments. */
    final Hauls hauls;

    /** Each node's spare pallets in the end, or minus its unmet need, as far as that is known. */
    final long[] left;

    Start(long[] repaid, Hauls hauls, long[] left) {
        this.repaid = repaid;
        this.hauls = hauls;
        this.left = left;
    }

    /** Nothing but the repayments that pay by themselves. */
    static Start cold(Nodes nodes, DebtArcs debts) {
        long[] repaid = new long[debts.size];
        for (int debt = 0; debt < debts.size; debt++) {
            repaid[debt] = debts.costOfRepaying(debt) < 0 ? debts.owed[debt] : 0;
        }
        return new Start(repaid, new Hauls(), new long[nodes.shortage]);
    }

    /** The shipments of an earlier plan. Balances, debts and even the clients may have changed since. */
    static Start from(Plan plan, Pool pool, Nodes nodes, DebtArcs debts) {
        Start start = new Start(new long[debts.size], new Hauls(), new long[nodes.shortage]);
        int[] nodeOf = new int[plan.pool().size()];
        double[] closing = plan.closingStock();
        for (int client = 0; client < nodeOf.length; client++) {
            int same = sameClient(client, plan.pool(), pool);
            nodeOf[client] = same == NONE ? NONE : nodes.of(same);
            if (same != NONE) {
                start.left[nodeOf[client]] = Math.round(closing[client] - plan.unmet(client));
            }
        }
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            start.ship(nodeOf[used.first(k)], nodeOf[used.second(k)], Math.round(plan.load(k)), debts);
        }
        return start;
    }

    private static int sameClient(int client, Pool earlier, Pool pool) {
        String id = earlier.client(client).id();
        if (client < pool.size() && pool.client(client).id().equals(id)) {
            return client;
        }
        return pool.contains(id) ? pool.indexOf(id) : NONE;
    }

    private void ship(int tail, int head, long pallets, DebtArcs debts) {
        if (tail == NONE || head == NONE || pallets <= 0) {
            return;
        }
        int debt = debts.find(tail, head);
        if (debt != NONE) {
            repaid[debt] = Math.min(pallets, debts.owed[debt]);
        }
        hauls.add(tail, head, debt == NONE ? pallets : pallets - repaid[debt]);
    }
}
