package org.palletpool.solvers.flow;

import java.util.function.IntToDoubleFunction;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The clients as nodes, numbered along the tour so that neighbours share cache lines. One more node holds the pool's
 * shortage, and hands it to the clients for free.
 */
final class Nodes {
    final int shortage;

    private final Problem problem;
    private final int[] clientAt;
    private final int[] nodeOf;

    Nodes(Problem problem) {
        this.problem = problem;
        clientAt = problem.lanes().tour();
        shortage = clientAt.length;
        nodeOf = new int[clientAt.length];
        for (int node = 0; node < shortage; node++) {
            nodeOf[clientAt[node]] = node;
        }
    }

    int of(int client) {
        return nodeOf[client];
    }

    int client(int node) {
        return clientAt[node];
    }

    /** In pallets. */
    long[] supplies() {
        long[] supply = new long[shortage + 1];
        for (int node = 0; node < shortage; node++) {
            supply[node] = problem.pool().client(clientAt[node]).balance();
        }
        supply[shortage] = problem.totalUnmet();
        return supply;
    }

    /** By client. */
    double[] prices(IntToDoubleFunction priceAtNode) {
        double[] prices = new double[nodeOf.length];
        for (int client = 0; client < prices.length; client++) {
            prices[client] = priceAtNode.applyAsDouble(nodeOf[client]);
        }
        return prices;
    }

    void record(int tail, int head, double pallets, Plan.Builder plan) {
        if (tail == shortage) {
            plan.leaveUnmet(clientAt[head], pallets);
        } else {
            plan.ship(clientAt[tail], clientAt[head], pallets);
        }
    }
}
