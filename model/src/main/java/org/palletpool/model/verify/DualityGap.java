package org.palletpool.model.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.internal.geometry.Candidates;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.pricing.LayeredSearch;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The duality gap: how far a plan's objective lies above the Lagrangian bound of its prices. It is stated on the problem
 * itself, so that a mistake in the solvers' network cannot pass here too.
 *
 * <p>With the balance rows priced out, every lane chooses its load by itself, and so does the unmet need. The gap is
 * what the plan regrets in each of those choices, plus the worth of the stock that it leaves idle. Adding up regrets
 * avoids the cancellation in the bound's usual formula, and lets the search skip the lanes that are best left empty.
 */
final class DualityGap {
    /** Lanes that break even within rounding are looked at one by one, up to this many for each sender. */
    private static final int MOST_TIES = 32;

    private final Problem problem;
    private final LaneCosts lanes;
    private final Plan plan;
    private final PlanDuals duals;
    private final ReducedCosts reduced;
    private final double[] prices;
    private final double slack;

    /** For each client, the regret on the lanes out of it. */
    private final double[] regret;

    /** For each client, where its lane with the greatest regret leads. */
    private final int[] worst;

    private final SafetyMargin margin;
    private final double total;
    private final double lowerBound;

    /** Takes the plan's objective with each lane penalised by itself. */
    DualityGap(Problem problem, Plan plan, PlanDuals duals, RuleCheck rules, double objective) {
        this.problem = problem;
        this.lanes = problem.lanes();
        this.plan = plan;
        this.duals = duals;
        reduced = duals.lanes();
        prices = duals.prices();
        slack = Tolerances.reducedCost(reduced.highestPrice(), objective);
        regret = new double[prices.length];
        worst = new int[prices.length];
        margin = new SafetyMargin(prices.length);
        total = lowestPrice() < 0
                ? Double.POSITIVE_INFINITY
                : idleStock()
                        + idleLimits()
                        + unmetRegret()
                        + laneRegret()
                        + conversionRegret()
                        + roundTripRegret()
                        + rules.regret(slack);
        lowerBound = safe(objective - total, objective, rules);
    }

    private double safe(double bound, double objective, RuleCheck rules) {
        double terms = (double) plan.lanes().size() + lanes.listedLanes().size() + prices.length;
        double sums =
                (SafetyMargin.ROUNDING + terms * 0x1p-53) * (Math.abs(objective - rules.cost()) + Math.abs(total));
        double off =
                sums + rules.rounding(prices) + margin.total(Math.abs(bound) + rules.mostReward(), rules::mostPallets);
        double safe = off <= Tolerances.bound(bound) ? bound : bound - off;
        if (!problem.hasRows() && bound > -Tolerances.objective(0)) {
            return safe > 0 ? safe : 0; // no plan costs less than nothing
        }
        return Double.isFinite(safe) ? safe : Double.NEGATIVE_INFINITY;
    }

    /** Negative infinity if the prices give no bound. */
    double lowerBound() {
        return lowerBound;
    }

    /** Why the prices give no bound, if they give none. */
    Optional<String> flaw() {
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] < 0) {
                return Optional.of("the price at '" + id(i) + "' is negative: " + Numbers.plain(prices[i]));
            }
            if (regret[i] == Double.POSITIVE_INFINITY) {
                return Optional.of("at the prices " + Numbers.plain(prices[i]) + " and "
                        + Numbers.plain(prices[worst[i]]) + ", ever more pallets from '" + id(i) + "' to '"
                        + id(worst[i]) + "' would pay");
            }
        }
        return total == Double.POSITIVE_INFINITY
                ? Optional.of(
                        "at these multipliers, a conversion, a rule's variable or a round trip would grow without end")
                : Optional.empty();
    }

    private String id(int client) {
        return problem.pool().client(client).id();
    }

    private double lowestPrice() {
        return Arrays.stream(prices).min().orElse(0);
    }

    private double idleStock() {
        double[] stock = plan.closingStock();
        double worth = 0;
        for (int i = 0; i < stock.length; i++) {
            worth += prices[i] * stock[i];
            margin.addTerm(
                    i,
                    prices[i]
                            * (Math.abs(stock[i])
                                    + Math.abs((double) problem.pool().client(i).balance())));
        }
        return worth;
    }

    /** The worth of the room that the plan leaves under the clients' limits. */
    private double idleLimits() {
        if (!problem.hasTerms()) {
            return 0;
        }
        double[] sent = plan.sent();
        double[] received = plan.received();
        double worth = 0;
        for (int i = 0; i < sent.length; i++) {
            worth += idleLimit(i, duals.priceOfSending(i), problem.mostSent(i), RuleColumn.OUTFLOW, sent[i]);
            worth += idleLimit(i, duals.priceOfReceiving(i), problem.mostReceived(i), RuleColumn.INFLOW, received[i]);
        }
        return worth;
    }

    private double idleLimit(int client, double multiplier, double most, RuleColumn quantity, double used) {
        if (multiplier == 0) {
            return 0;
        }
        double limit = multiplier > 0 ? most : (double) problem.clientBounds().floor(quantity, client);
        margin.addTerm(client, (prices[client] + Math.abs(multiplier)) * (limit + Math.abs(used)));
        return multiplier * (limit - used);
    }

    /** The best choice buys a client's whole need if its price is above the cost. */
    private double purchaseRegret(double cost) {
        double sum = 0;
        for (int i = 0; i < prices.length; i++) {
            double gain = duals.gainOfGoingShort(i) - cost;
            double best = gain > 0 ? (double) problem.mostUnmet(i) : 0;
            sum += gain * (best - plan.unmet(i));
            margin.addTerm(i, (Math.abs(duals.gainOfGoingShort(i)) + cost) * (best + Math.abs(plan.unmet(i))));
        }
        return sum;
    }

    /** Each step of a conversion chooses its load as a lane does. */
    private double conversionRegret() {
        ConversionArcs arcs = problem.pool().types().arcs();
        double[] loads = arcs.poured(plan::converted);
        double sum = 0;
        for (int k = 0; k < loads.length; k++) {
            ConversionArcs.Step step = arcs.steps().get(k);
            sum += regret(
                    step.from(),
                    ArcCost.linear(step.cost(), 0, step.capacity()),
                    duals.gainOfConverting(step.from(), step.to()),
                    loads[k]);
        }
        return sum;
    }

    private double roundTripRegret() {
        boolean mayPay = problem.objective().accounting() == Accounting.NET && problem.hasRows();
        return mayPay ? new RoundTripRegret(lanes, reduced, margin, slack).total() : 0;
    }

    /** The best choice leaves need unmet where pallets are dearest. */
    private double unmetRegret() {
        if (problem.shortageCost().isPresent()) {
            return purchaseRegret(problem.shortageCost().getAsDouble());
        }
        long left = problem.totalUnmet();
        IntStream clients = IntStream.range(0, prices.length);
        if (left > 0) {
            clients = clients.boxed()
                    .sorted(Comparator.comparingDouble(i -> -duals.gainOfGoingShort(i)))
                    .mapToInt(i -> i);
        }
        double sum = 0;
        for (int i : clients.toArray()) {
            long best = Math.min(left, problem.mostUnmet(i));
            left -= best;
            sum += duals.gainOfGoingShort(i) * ((double) best - plan.unmet(i));
            margin.addTerm(i, duals.gainOfGoingShort(i) * ((double) best + Math.abs(plan.unmet(i))));
        }
        return sum;
    }

    /** The search runs at slightly lower prices, or it would turn up all the lanes that just break even. */
    private double laneRegret() {
        LayeredSearch search = LayeredSearch.outgoing(lanes, reduced.times(1 - SafetyMargin.LEAST_SHARE / 2));
        Parallel.forChunks(prices.length, (begin, end) -> {
            for (int from = begin; from < end; from++) {
                new LanesOut(from).addUp(search);
            }
        });
        return Arrays.stream(regret).sum();
    }

    /** The lanes out of one client that can hold regret: those with a debt, a load, a rule, or a first pallet that pays. */
    private final class LanesOut implements Candidates {
        private final int from;

        /** The search may be wrong about a lane's gain by this much. */
        private final double rounding;

        private double greatest;
        private int ties;

        LanesOut(int from) {
            this.from = from;
            rounding = SafetyMargin.ROUNDING * Math.abs(reduced.sending(from));
        }

        void addUp(LayeredSearch search) {
            Pairs debts = lanes.listedLanes();
            for (int k = debts.start(from); k < debts.start(from + 1); k++) {
                add(debts.second(k), lanes.listedLane(k), plan.shipped(from, debts.second(k)));
            }
            Pairs used = plan.lanes();
            for (int k = used.start(from); k < used.start(from + 1); k++) {
                if (debts.find(from, used.second(k)) < 0) {
                    add(used.second(k), lanes.plainLane(from, used.second(k)), plan.load(k));
                }
            }
            for (int to : reduced.chargedLanes(from).keySet()) {
                if (debts.find(from, to) < 0 && plan.shipped(from, to) == 0) {
                    add(to, lanes.plainLane(from, to), 0);
                }
            }
            search.at(from, this);
            if (ties > MOST_TIES) {
                margin.addExcess(from, 2 * rounding, lanes.sendingToll(from));
            }
        }

        /** Once the regret is infinite, nothing counts. */
        @Override
        public double floor() {
            if (greatest == Double.POSITIVE_INFINITY) {
                return greatest;
            }
            return ties > MOST_TIES ? rounding : -rounding;
        }

        @Override
        public void offer(int to, double gain) {
            ties += gain <= rounding ? 1 : 0;
            if (plan.shipped(from, to) == 0 && !reduced.chargedLanes(from).containsKey(to)) {
                add(to, lanes.plainLane(from, to), 0);
            }
        }

        private void add(int to, ArcCost lane, double load) {
            double lost = lane.isOpen() ? regret(from, lane, reduced.gain(from, to), load) : 0;
            regret[from] += lost;
            if (lost > greatest) {
                greatest = lost;
                worst[from] = to;
            }
        }
    }

    private double regret(int from, ArcCost lane, double gain, double load) {
        double best = lane.bestLoad(gain);
        if (lane.paysWithoutEnd(gain)) {
            double modest = lane.bestLoad(gain - slack);
            // Not even a generous limit may turn a tiny excess into a gap.
            if (modest < best && load < best) {
                double cost = lane.marginalCost((long) modest);
                margin.addExcess(from, gain - cost, cost);
                best = modest;
            }
        }
        if (load + best > 0) {
            margin.addTerm(from, (Math.abs(gain) + lane.length() + Math.abs(lane.surcharge())) * (load + best));
        }
        return loss(lane, gain, load, best);
    }

    /** A load can beat a modest one, which does not count for the plan. */
    private double loss(ArcCost lane, double gain, double load, double best) {
        if (best == Double.POSITIVE_INFINITY) {
            return best;
        }
        return Math.max(0, (lane.unitCost() - gain) * (load - best) + lane.penaltyChange(best, load));
    }
}
