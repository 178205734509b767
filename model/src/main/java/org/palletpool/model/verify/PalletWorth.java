package org.palletpool.model.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.NodeHeap;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * By how much the optimum falls if a client's balance rises by one pallet: minus the cost of the cheapest way from the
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

    private final Problem problem;
    private final ResidualArcs residual;
    private final int clients;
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
        this.problem = problem;
        residual = new ResidualArcs(problem, plan, LOAD_NOISE);
        clients = problem.pool().size();
        boolean isShort = problem.totalUnmet() > 0;
        goal = isShort ? residual.shortage() : residual.spare();
        prices = new double[clients + 2];
        prices[residual.shortage()] = isShort ? Double.POSITIVE_INFINITY : 0;
        for (int i = 0; i < clients; i++) {
            prices[i] = plan.hasPrices() ? plan.price(i) : 0;
            if (isShort && plan.unmet(i) > residual.leeway()) {
                prices[goal] = Math.min(prices[goal], prices[i]);
            }
        }
        firstInto = new int[prices.length];
        Arrays.fill(firstInto, -1);
        loss = new NodeHeap(prices.length);
        residual.forEach((from, to, cost, shipsLess) -> addArc(from, to, cost));
        for (int i = 0; i < clients && !isShort; i++) {
            addArc(i, goal, 0);
        }
    }

    /** By client. NaN where one more pallet would leave the problem infeasible. */
    static double[] of(Problem problem, Plan optimal) {
        PalletWorth ways = new PalletWorth(problem, optimal);
        do {
            ways.findWays();
        } while (ways.addShortCuts());
        return IntStream.range(0, ways.clients).mapToDouble(ways::worth).toArray();
    }

    private double worth(int client) {
        double worth = prices[client] - prices[goal] - loss.distance[client];
        if (!Double.isFinite(worth)) {
            return Double.NaN;
        }
        // The pallet lowers the need of a client that gets nothing, and leaves the others as they are.
        boolean changesNothing = worth > 0 && problem.mostUnmet(client) > 0;
        return changesNothing || Math.abs(worth) <= NOISE * prices[client] ? 0 : worth;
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
        double[] worth = IntStream.range(0, clients)
                .mapToDouble(i -> prices[i] - lost[i])
                .toArray();
        // A client without a way takes any lane to one that has.
        double lowest = Arrays.stream(worth).filter(Double::isFinite).min().orElse(0)
                - problem.lanes().beyondDearestLane();
        Arrays.setAll(worth, i -> Math.max(lowest, worth[i]));
        LaneList shortCuts = residual.bestOpenings(
                Tariff.between(worth, i -> lost[i] > 0, i -> Double.isFinite(lost[i])),
                (from, to, cost) -> lost[to] + reduced(from, to, cost) < lost[from]);
        for (int k = 0; k < shortCuts.size(); k++) {
            addArc(shortCuts.from(k), shortCuts.to(k), residual.costOfOpening(shortCuts.from(k), shortCuts.to(k)));
        }
        return shortCuts.size() > 0;
    }
}
