package org.palletpool.model.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Offers;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * How far a plan's objective lies above the Lagrangian bound of its prices.
 *
 * <p>With the balance rows priced out, every lane chooses its load by itself, and so does the unmet need. The gap is
 * what the plan regrets in each of those choices, plus the worth of the stock that it leaves idle. Adding up regrets
 * avoids the cancellation in the bound's usual formula, and lets the search skip the lanes that are best left empty.
 */
final class DualityGap {
    private final Problem problem;
    private final Lanes lanes;
    private final Plan plan;
    private final Tariff tariff;
    private final double[] prices;
    private final double slack;

    /** For each client, the regret on the lanes out of it. */
    private final double[] regret;

    /** For each client, where its lane with the greatest regret leads. */
    private final int[] worst;

    private final double total;

    DualityGap(Problem problem, Plan plan, RuleCheck rules) {
        this.problem = problem;
        this.lanes = problem.lanes();
        this.plan = plan;
        tariff = Tariff.of(problem.rules(), plan);
        prices = tariff.prices();
        slack = Tolerances.reducedCost(tariff.highestPrice());
        regret = new double[prices.length];
        worst = new int[prices.length];
        total = lowestPrice() < 0
                ? Double.POSITIVE_INFINITY
                : idleStock() + unmetRegret() + laneRegret() + rules.regret(slack);
    }

    /** Infinite if the prices give no bound. */
    double total() {
        return total;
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
                ? Optional.of("at these multipliers, a rule's variable would grow without end")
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
        }
        return worth;
    }

    /** The best choice leaves need unmet where pallets are dearest. */
    private double unmetRegret() {
        long left = problem.totalUnmet();
        IntStream clients = IntStream.range(0, prices.length);
        if (left > 0) {
            clients = clients.boxed()
                    .sorted(Comparator.comparingDouble(i -> -tariff.gainOfGoingShort(i)))
                    .mapToInt(i -> i);
        }
        double sum = 0;
        for (int i : clients.toArray()) {
            long best = Math.min(left, problem.mostUnmet(i));
            left -= best;
            sum += tariff.gainOfGoingShort(i) * ((double) best - plan.unmet(i));
        }
        return sum;
    }

    private double laneRegret() {
        LaneSearch search = LaneSearch.outgoing(lanes, tariff);
        Parallel.forChunks(prices.length, (begin, end) -> {
            for (int from = begin; from < end; from++) {
                new LanesOut(from).addUp(search);
            }
        });
        return Arrays.stream(regret).sum();
    }

    /** The lanes out of one client that can hold regret: those with a debt, a load, a rule, or a first pallet that pays. */
    private final class LanesOut implements Offers {
        private final int from;
        private double greatest;

        LanesOut(int from) {
            this.from = from;
        }

        void addUp(LaneSearch search) {
            Pairs debts = lanes.debtLanes();
            for (int k = debts.start(from); k < debts.start(from + 1); k++) {
                add(debts.second(k), lanes.debtLane(k), plan.shipped(from, debts.second(k)));
            }
            Pairs used = plan.lanes();
            for (int k = used.start(from); k < used.start(from + 1); k++) {
                if (debts.find(from, used.second(k)) < 0) {
                    add(used.second(k), lanes.plainLane(from, used.second(k)), plan.load(k));
                }
            }
            for (int to : tariff.chargedLanes(from).keySet()) {
                if (debts.find(from, to) < 0 && plan.shipped(from, to) == 0) {
                    add(to, lanes.plainLane(from, to), 0);
                }
            }
            search.at(from, this);
        }

        /** An empty linear lane holds no regret within the slack, and once the regret is infinite nothing counts. */
        @Override
        public double floor() {
            if (greatest == Double.POSITIVE_INFINITY) {
                return greatest;
            }
            return lanes.phi().isLinear() ? slack : 0;
        }

        @Override
        public void offer(int to, double gain) {
            if (plan.shipped(from, to) == 0 && !tariff.chargedLanes(from).containsKey(to)) {
                add(to, lanes.plainLane(from, to), 0);
            }
        }

        private void add(int to, Lane lane, double load) {
            double lost = regret(lane, tariff.gain(from, to), load);
            regret[from] += lost;
            if (lost > greatest) {
                greatest = lost;
                worst[from] = to;
            }
        }
    }

    private double regret(Lane lane, double gain, double load) {
        if (!lane.isOpen()) {
            return 0;
        }
        double exact = regret(lane, gain, load, lane.bestLoad(gain));
        // A generous limit must not turn the noise that an unlimited lane is forgiven into a gap.
        return lane.paysWithoutEnd(gain)
                ? Math.min(exact, regret(lane, gain, load, lane.bestLoad(gain - slack)))
                : exact;
    }

    private static double regret(Lane lane, double gain, double load, double best) {
        if (best == Double.POSITIVE_INFINITY) {
            return best;
        }
        // Within the slack a load can beat the best one. That counts against the plan too.
        return Math.abs((lane.distance() - gain) * (load - best) + lane.penaltyChange(load) - lane.penaltyChange(best));
    }
}
