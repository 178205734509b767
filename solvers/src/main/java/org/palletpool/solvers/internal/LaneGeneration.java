package org.palletpool.solvers.internal;

import java.util.Arrays;
import java.util.Optional;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.SpatialIndex;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.solvers.Run;

/**
 * Solves a problem exactly without ever building its n² lanes: solve on a few, add those that would pay at the
 * resulting prices, and repeat until there are none (column generation).
 *
 * <p>The ceiling price of the {@link RestrictedProblem} is no big-M that could be too small. If the optimum still buys
 * pallets, then either a bottleneck proves that it must, or the ceiling is raised.
 */
public final class LaneGeneration {
    private static final int NEAR_LANES = 3;
    private static final int LANES_PER_ROUND = 2;
    private static final double CEILING_GROWTH = 16;

    /** A ceiling this far above every price costs the solver digits that the prices need. */
    private static final double LOOSE_CEILING = 256;

    private final Problem problem;
    private final Lanes lanes;
    private final Run run;
    private final int[] tour;
    private int round;

    public LaneGeneration(Problem problem, Run run) {
        this.problem = problem;
        this.lanes = problem.lanes();
        this.run = run;
        this.tour = lanes.tour();
    }

    public Claim solve(RestrictedProblem restricted) {
        if (-problem.pool().totalBalance() > problem.totalUnmet()) {
            return Claim.infeasible(restricted.plan());
        }
        double ceiling = 2 * diameter();
        restricted.setCeiling(ceiling);
        restricted.add(nearLanes(ceiling));
        for (round = 1; ; round++) {
            restricted.optimise(() -> reportAndAskToStop(restricted));
            double[] prices = restricted.prices();
            LaneList paying = payingLanes(prices, restricted.resolution());
            Optional<Limit> limit = run.limitReached();
            if (limit.isPresent()) {
                return Claim.stopped(limit.get(), Salvage.of(problem, restricted.plan(), prices));
            }
            double highest = Arrays.stream(prices).max().orElse(0);
            if (paying.size() > 0) {
                restricted.add(paying);
            } else if (restricted.buysPallets()) {
                Plan attempt = restricted.plan();
                if (Bottleneck.find(problem, attempt).isPresent()) {
                    return Claim.infeasible(attempt);
                }
                ceiling *= CEILING_GROWTH;
                restricted.setCeiling(ceiling);
            } else if (highest > 0 && ceiling > LOOSE_CEILING * highest) {
                ceiling = 2 * highest;
                restricted.setCeiling(ceiling);
            } else {
                return Claim.optimal(restricted.plan().withPrices(prices));
            }
        }
    }

    private boolean reportAndAskToStop(RestrictedProblem restricted) {
        run.report(round, restricted.size(), restricted.iterations());
        return run.mustStop();
    }

    /** From each surplus to the nearest needs, and back: what pays best if only need has a price, and a high one. */
    private LaneList nearLanes(double high) {
        double[] prices = new double[tour.length];
        for (int i = 0; i < prices.length; i++) {
            prices[i] = problem.pool().client(i).balance() < 0 ? high : 0;
        }
        return bestLanes(prices, NEAR_LANES, 0);
    }

    /** What the longest direct lane costs, as far as that is cheap to know. */
    private double diameter() {
        double toll = 0;
        double longest = 0;
        for (int i = 0; i < tour.length; i++) {
            toll = Math.max(toll, lanes.toll(i));
            for (double distance : lanes.roads().table().distances(i)) {
                longest = distance > longest && distance < Double.POSITIVE_INFINITY ? distance : longest;
            }
        }
        SpatialIndex index = lanes.index();
        double cost = Math.max(longest, index == null ? 0 : index.diameter()) + 2 * toll;
        return cost > 0 ? cost : 1;
    }

    private LaneList payingLanes(double[] prices, double leastGain) {
        LaneList paying = bestLanes(prices, LANES_PER_ROUND, leastGain);
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            Lane lane = lanes.debtLane(k);
            double gain = prices[debts.second(k)] - prices[debts.first(k)];
            if (gain - lane.marginalCost(Math.max(0, lane.target())) > leastGain) {
                paying.add(debts.first(k), debts.second(k));
            }
        }
        return paying;
    }

    /** Looks from both ends, since a depot needs far more lanes than its own best few. */
    private LaneList bestLanes(double[] prices, int each, double leastGain) {
        BestOffers out = new BestOffers(LaneSearch.outgoing(lanes, prices), tour, each, leastGain, run::mustStop);
        BestOffers in = new BestOffers(LaneSearch.incoming(lanes, prices), tour, each, leastGain, run::mustStop);
        LaneList best = new LaneList();
        for (int client : tour) {
            for (int rank = 0; rank < each; rank++) {
                int receiver = out.partner(client, rank);
                if (receiver != BestOffers.NONE) {
                    best.add(client, receiver);
                }
                int sender = in.partner(client, rank);
                if (sender != BestOffers.NONE && !out.includes(sender, client)) {
                    best.add(sender, client);
                }
            }
        }
        return best;
    }
}
