package org.palletpool.model.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.NodeHeap;
import org.palletpool.model.internal.network.ResidualArcs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The marginal value of a pallet: by how much the optimum falls if a client's balance rises by one pallet: minus the cost of the cheapest way from the
 * client to spare stock in the residual network of an optimal plan. In a pool that is short, the pallet lessens the
 * shortage, so the way leads to a client that goes short.
 *
 * <p>Prices only bound this, since many sets of them prove the same plan. But they make all reduced costs positive, so
 * that Dijkstra's algorithm finds the ways. The empty plain lanes join as they turn out to be short cuts.
 */
final class PalletWorth {
    /** A reduced cost within this share of the prices is rounding. */
    private static final double NOISE = 1e-10;

    private static final double LOAD_NOISE = 1e-6;

    private final PoolNetwork pool;
    private final ResidualArcs residual;
    private final int goal;
    private final double[] prices;

    /** The known arcs, chained by their heads. */
    private final int[] firstInto;

    private int[] nextInto = new int[64];
    private int[] tail = new int[64];
    private double[] reducedCost = new double[64];
    private int arcs;

    /** What the best known way loses against the prices. */
    private final NodeHeap loss;

    private PalletWorth(Problem problem, Plan plan) {
        pool = PoolNetwork.of(problem);
        residual = new ResidualArcs(pool.flow(plan), LOAD_NOISE);
        goal = problem.totalUnmet() > 0 ? pool.shortage() : residual.root();
        prices = Arrays.copyOf(pool.prices(plan, LOAD_NOISE), residual.root() + 1);
        firstInto = new int[prices.length];
        Arrays.fill(firstInto, -1);
        loss = new NodeHeap(prices.length);
        residual.forEach((from, to, cost, lessens) -> addArc(from, to, cost));
        for (int node = 0; node < residual.root() && goal == residual.root(); node++) {
            if (pool.network().keepsSurplus(node)) {
                addArc(node, goal, 0);
            }
        }
    }

    /** By client. NaN where one more pallet would leave the problem infeasible. */
    static double[] of(Problem problem, Plan optimal) {
        PalletWorth ways = new PalletWorth(problem, optimal);
        do {
            ways.findWays();
        } while (ways.addShortCuts());
        return IntStream.range(0, problem.pool().size())
                .mapToDouble(ways::worth)
                .toArray();
    }

    private double worth(int client) {
        int node = pool.clients().home(client);
        double worth = prices[node] - prices[goal] - loss.distance[node];
        if (!Double.isFinite(worth)) {
            return Double.NaN;
        }
        // The pallet lowers the need of a client that gets nothing, and leaves the others as they are.
        boolean changesNothing = worth > 0 && pool.problem().mostUnmet(client) > 0;
        return changesNothing || Math.abs(worth) <= NOISE * prices[node] ? 0 : worth;
    }

    private double reduced(int from, int to, double cost) {
        double reduced = cost - (prices[to] - prices[from]);
        return reduced <= NOISE * Math.max(prices[from], prices[to]) ? 0 : reduced;
    }

    private void addArc(int from, int to, double cost) {
        if (arcs == tail.length) {
            tail = Arrays.copyOf(tail, 2 * arcs);
            nextInto = Arrays.copyOf(nextInto, 2 * arcs);
            reducedCost = Arrays.copyOf(reducedCost, 2 * arcs);
        }
        tail[arcs] = from;
        reducedCost[arcs] = reduced(from, to, cost);
        nextInto[arcs] = firstInto[to];
        firstInto[to] = arcs++;
    }

    private void findWays() {
        loss.clear();
        loss.lower(goal, 0);
        while (!loss.isEmpty()) {
            int node = loss.pop();
            for (int arc = firstInto[node]; arc >= 0; arc = nextInto[arc]) {
                if (loss.distance[node] + reducedCost[arc] < loss.distance[tail[arc]]) {
                    loss.lower(tail[arc], loss.distance[node] + reducedCost[arc]);
                }
            }
        }
    }

    private boolean addShortCuts() {
        double[] lost = loss.distance;
        double[] worth = IntStream.range(0, prices.length)
                .mapToDouble(node -> prices[node] - lost[node])
                .toArray();
        // A node without a way takes any lane to one that has.
        double lowest = Arrays.stream(worth).filter(Double::isFinite).min().orElse(0)
                - pool.network().beyondDearestLane();
        double[] sending = new double[worth.length];
        Arrays.setAll(sending, node -> lost[node] > 0 ? Math.max(lowest, worth[node]) : Double.POSITIVE_INFINITY);
        return residual.forBestOpenings(
                sending,
                worth,
                (from, to, cost) -> lost[to] + reduced(from, to, cost) < lost[from],
                (from, to, cost, lessens) -> addArc(from, to, cost));
    }
}
