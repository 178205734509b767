package org.palletpool.solvers.flow;

import org.palletpool.solvers.Run;

/**
 * Guesses which debts get repaid, by pretending that every client can buy and sell pallets on the spot, for a going rate
 * and its own toll. That leaves a network of debts alone, which falls into tiny pieces and is solved at once.
 */
final class Market {
    /** Up to this many times its weight, a debt is worth repaying on any slope. A guessed rate is noise at that range. */
    private static final double SHORT = 0.5;

    /** Beyond this many times its weight, only a slope makes a debt worth repaying. */
    private static final double LONG = 2;

    /** A saving of this many times the weight is more than a guess's error. */
    private static final double CLEARLY = 0.25;

    /** The pallets on each of the {@link DebtArcs}. */
    final long[] repaid;

    /** What each node then sells, or minus what it buys. */
    final long[] stock;

    private final DebtArcs debts;
    private final double[] toll;
    private final NetworkSimplex simplex;

    /** The rate is by node, and only its differences count. */
    Market(long[] balance, double[] toll, DebtArcs debts, double[] rate, Run run) {
        this.debts = debts;
        this.toll = toll;
        // Each node's price counts from what it can sell for.
        simplex = new NetworkSimplex(balance, debts.size);
        simplex.setCeilings(node -> 2 * toll[node]);
        int[] arcOf = new int[debts.size];
        for (int debt = 0; debt < debts.size; debt++) {
            arcOf[debt] = offer(debt, cost(debt, rate));
        }
        simplex.optimiseAhead(run);
        repaid = new long[debts.size];
        stock = balance.clone();
        for (int debt = 0; debt < debts.size; debt++) {
            repay(debt, arcOf[debt]);
        }
    }

    private int offer(int debt, double cost) {
        if (debts.owed[debt] == 0 || cost >= 2 * toll[debts.head[debt]]) {
            return SpanningTree.NONE;
        }
        return simplex.addArc(
                debts.tail[debt], debts.head[debt], cost, debts.owed[debt], cost < 0 ? debts.owed[debt] : 0);
    }

    private void repay(int debt, int arc) {
        repaid[debt] = arc == SpanningTree.NONE ? 0 : simplex.flow(arc);
        stock[debts.tail[debt]] -= repaid[debt];
        stock[debts.head[debt]] += repaid[debt];
    }

    private double cost(int debt, double[] rate) {
        int tail = debts.tail[debt];
        int head = debts.head[debt];
        double rise = debts.distance[debt] > SHORT * debts.weight[debt] ? rate[head] - rate[tail] : 0;
        return debts.costOfRepaying(debt) - Math.min(rise, debts.distance[debt]) + toll[head] - toll[tail];
    }

    /**
     * The pallets of long repayments that other rates would change. The unit is the imbalance that the pool's halves have
     * by chance, so above 1 this would redirect the traffic across the country.
     */
    double upsetBy(double[] rate) {
        double upset = 0;
        for (int debt = 0; debt < debts.size; debt++) {
            upset += (double) upset(debt, rate);
        }
        double traded = 1;
        for (long pallets : stock) {
            traded += (double) Math.abs(pallets);
        }
        return upset * Math.sqrt(stock.length) / traded;
    }

    private long upset(int debt, double[] rate) {
        if (debts.distance[debt] < LONG * debts.weight[debt]) {
            return 0;
        }
        double saving = simplex.price(debts.head[debt]) - simplex.price(debts.tail[debt]) - cost(debt, rate);
        if (Math.abs(saving) <= CLEARLY * debts.weight[debt]) {
            return 0;
        }
        return saving > 0 ? debts.owed[debt] - repaid[debt] : repaid[debt];
    }
}
