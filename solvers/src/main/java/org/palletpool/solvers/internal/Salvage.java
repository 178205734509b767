package org.palletpool.solvers.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verifier;

/** Makes a feasible plan and a valid bound out of a search that was stopped half way, in about one round's time. */
public final class Salvage {
    /** One pass settles a metric pool, and a second confirms it. Detours and debts can take a few more. */
    private static final int PRICE_PASSES = 6;

    private Salvage() {}

    /** Returns null if closed lanes are in the way of a quick repair. */
    public static @Nullable Plan of(Problem problem, Plan partial, double[] prices) {
        Plan plan = new Repair(problem, partial).completed();
        if (!Verifier.verify(problem, plan).isFeasible()) {
            return null;
        }
        Plan unpriced = plan.withPrices(new double[prices.length]);
        Plan priced = plan.withPrices(lowered(problem.lanes(), prices));
        boolean better = Verifier.verify(problem, priced).lowerBound()
                > Verifier.verify(problem, unpriced).lowerBound();
        return better ? priced : unpriced;
    }

    /** Lowers each price to the cheapest way of bringing in a pallet, so that no lane pays without end. */
    private static double[] lowered(Lanes lanes, double[] start) {
        double[] prices = Arrays.stream(start).map(price -> Math.max(0, price)).toArray();
        double noise = 1e-9 * Arrays.stream(prices).max().orElse(0);
        Pairs debts = lanes.debtLanes();
        boolean changed = true;
        for (int pass = 0; changed && pass < PRICE_PASSES; pass++) {
            double[] before = prices.clone();
            BestOffers in = new BestOffers(LaneSearch.incoming(lanes, before), lanes.tour(), 1, noise, () -> false);
            for (int i = 0; i < prices.length; i++) {
                prices[i] -= in.partner(i, 0) == BestOffers.NONE ? 0 : Math.min(prices[i], in.gain(i, 0));
            }
            for (int k = 0; k < debts.size(); k++) {
                Lane lane = lanes.debtLane(k);
                double delivered = prices[debts.first(k)] + lane.marginalCost(Math.max(0, lane.target()));
                prices[debts.second(k)] = Math.min(prices[debts.second(k)], delivered);
            }
            changed = !Arrays.equals(prices, before);
        }
        return prices;
    }

    /** Shares out what is left of the shortage, then serves each short client from a spare one close by on the tour. */
    private static final class Repair {
        private static final int PARTNERS_TRIED = 1000;

        private final Problem problem;
        private final Plan.Builder plan;
        private final double[] stock;
        private final double[] unmet;

        Repair(Problem problem, Plan partial) {
            this.problem = problem;
            plan = Plan.builder(problem.pool());
            stock = partial.closingStock();
            unmet = new double[stock.length];
            Arrays.setAll(unmet, partial::unmet);
            Pairs used = partial.lanes();
            for (int k = 0; k < used.size(); k++) {
                plan.ship(used.first(k), used.second(k), partial.load(k));
            }
        }

        Plan completed() {
            double left = (double) problem.totalUnmet() - Arrays.stream(unmet).sum();
            shareOut(shareOut(left, true), false);
            Deque<Integer> spare = new ArrayDeque<>();
            Deque<Integer> lacking = new ArrayDeque<>();
            for (int client : problem.lanes().tour()) {
                plan.leaveUnmet(client, unmet[client]);
                trade(client, stock[client] > 0 ? lacking : spare);
                if (stock[client] != 0) {
                    (stock[client] > 0 ? spare : lacking).push(client);
                }
            }
            return plan.build();
        }

        private double shareOut(double shortage, boolean amongShortClients) {
            double left = shortage;
            for (int i = 0; i < stock.length && left > 0; i++) {
                double room = Math.min(left, (double) problem.mostUnmet(i) - unmet[i]);
                double share = Math.max(0, amongShortClients ? Math.min(room, -stock[i]) : room);
                unmet[i] += share;
                stock[i] += share;
                left -= share;
            }
            return left;
        }

        private void trade(int client, Deque<Integer> partners) {
            Iterator<Integer> waiting = partners.iterator();
            for (int closed = 0; stock[client] != 0 && waiting.hasNext() && closed < PARTNERS_TRIED; ) {
                int partner = waiting.next();
                int from = stock[client] > 0 ? client : partner;
                int to = stock[client] > 0 ? partner : client;
                if (!problem.pool().roads().isOpen(from, to)) {
                    closed++;
                    continue;
                }
                double pallets = Math.min(stock[from], -stock[to]);
                plan.ship(from, to, pallets);
                stock[from] -= pallets;
                stock[to] += pallets;
                if (stock[partner] == 0) {
                    waiting.remove();
                }
            }
        }
    }
}
