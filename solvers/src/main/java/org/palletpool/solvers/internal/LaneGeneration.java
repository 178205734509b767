package org.palletpool.solvers.internal;

import java.util.Arrays;
import java.util.Optional;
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
    private static final double CEILING_GROWTH = 16;

    /** A ceiling this far above every price costs the solver digits that the prices need. */
    private static final double LOOSE_CEILING = 256;

    private final Problem problem;
    private final Run run;
    private int round;

    public LaneGeneration(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
    }

    public Claim solve(RestrictedProblem restricted) {
        if (-problem.pool().totalBalance() > problem.totalUnmet()) {
            return Claim.infeasible(restricted.plan());
        }
        LanePricer pricer = new LanePricer(problem, run::mustStop);
        double ceiling = pricer.dearestLane();
        restricted.setCeiling(ceiling);
        restricted.add(pricer.startingLanes(ceiling));
        for (round = 1; ; round++) {
            restricted.optimise(() -> reportAndAskToStop(restricted));
            double[] prices = restricted.prices();
            LaneList paying = pricer.payingLanes(prices, restricted.resolution());
            Optional<Limit> limit = run.limitReached();
            if (limit.isPresent()) {
                return Claim.stopped(limit.get(), Salvage.of(problem, restricted.plan(), prices));
            }
            double highest = Arrays.stream(prices).max().orElse(0);
            boolean widened = restricted.widen();
            if (widened || paying.size() > 0) {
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
                return Claim.optimal(
                        RoundTrips.withoutPointless(problem, restricted.plan()).withPrices(prices));
            }
        }
    }

    private boolean reportAndAskToStop(RestrictedProblem restricted) {
        run.report(round, restricted.size(), restricted.iterations());
        return run.mustStop();
    }
}
