package org.palletpool.solvers.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Offers;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

/** Makes a feasible plan and a valid bound out of a search that was stopped half way, in about one round's time. */
public final class Salvage {
    /** One pass settles a metric pool, and a second confirms it. Detours and debts can take a few more. */
    private static final int PRICE_PASSES = 6;

    private static final int SAMPLE = 256;
    private static final int MOST_PAYING_IN_SAMPLE = 200 * SAMPLE;

    private Salvage() {}

    /** Returns null if closed or full lanes are in the way of a quick repair. */
    public static @Nullable Plan of(Problem problem, Plan partial, double[] prices) {
        return priced(problem, completed(problem, partial), prices);
    }

    /** The plan with the prices, lowered as far as a bound needs. Returns null if it is not feasible. */
    static @Nullable Plan priced(Problem problem, Plan plan, double[] prices) {
        Verdict unpriced = Verifier.verify(problem, plan.withPrices(new double[prices.length]));
        if (!unpriced.isFeasible()) {
            return null;
        }
        Lanes lanes = problem.lanes();
        Verdict best = better(
                unpriced, Verifier.verify(problem, plan.withPrices(lowered(lanes, prices, LaneList.of(plan.lanes())))));
        if ((lanes.hasLimits() || !lanes.phi().isLinear()) && fewLanesPay(lanes, prices)) {
            // Curved and limited lanes give a bound at any prices.
            best = better(best, Verifier.verify(problem, plan.withPrices(prices)));
        }
        return best.plan();
    }

    private static Verdict better(Verdict one, Verdict other) {
        return other.lowerBound() > one.lowerBound() ? other : one;
    }

    /** The verifier visits every curved lane that pays, and wild prices make that n² lanes. A sample tells. */
    private static boolean fewLanesPay(Lanes lanes, double[] prices) {
        LaneSearch search = LaneSearch.outgoing(lanes, new Tariff(prices));
        class Count implements Offers {
            long offered;

            @Override
            public double floor() {
                return offered > MOST_PAYING_IN_SAMPLE ? Double.POSITIVE_INFINITY : 0;
            }

            @Override
            public void offer(int partner, double gain) {
                offered++;
            }
        }
        Count paying = new Count();
        for (int k = 0; k < SAMPLE; k++) {
            search.at((int) ((long) k * prices.length / SAMPLE), paying);
        }
        return paying.offered <= MOST_PAYING_IN_SAMPLE;
    }

    /** Lowers each price to the cheapest way of bringing in a pallet, so that no lane pays without end. */
    private static double[] lowered(Lanes lanes, double[] start, LaneList used) {
        double[] prices = Arrays.stream(start).map(price -> Math.max(0, price)).toArray();
        double noise = 1e-9 * Arrays.stream(prices).max().orElse(0);
        Pairs debts = lanes.debtLanes();
        BestOffers in = BestOffers.single(lanes.tour());
        boolean changed = true;
        for (int pass = 0; changed && pass < PRICE_PASSES; pass++) {
            double[] before = prices.clone();
            in.find(LaneSearch.incoming(lanes, new Tariff(before).along(used)), LanePricer.Known.NOTHING, noise);
            for (int i = 0; i < prices.length; i++) {
                prices[i] -= Math.min(prices[i], in.bestGain(i));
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

    /** Shares out what is left of the shortage, to short clients first, and serves the rest greedily. */
    static Plan completed(Problem problem, Plan partial) {
        Plan.Builder plan = partial.toBuilder();
        double[] stock = partial.closingStock();
        double[] room = new double[stock.length];
        double left = (double) problem.totalUnmet();
        for (int i = 0; i < stock.length; i++) {
            room[i] = (double) problem.mostUnmet(i) - partial.unmet(i);
            left -= partial.unmet(i);
        }
        for (int i = 0; i < stock.length && left < 0; i++) {
            double tooMuch = Math.min(-left, partial.unmet(i));
            plan.leaveUnmet(i, -tooMuch);
            stock[i] -= tooMuch;
            left += tooMuch;
        }
        for (boolean onlyShortClients : new boolean[] {true, false}) {
            for (int i = 0; i < stock.length && left > 0; i++) {
                double share = Math.min(Math.min(left, room[i]), onlyShortClients ? Math.max(0, -stock[i]) : left);
                plan.leaveUnmet(i, share);
                room[i] -= share;
                stock[i] += share;
                left -= share;
            }
        }
        GreedyMatching.match(problem.lanes(), partial, stock, plan::ship);
        return plan.build();
    }
}
