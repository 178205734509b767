package org.palletpool.solvers.internal;

import java.util.Optional;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Verifier;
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

    /** No bottleneck shows that added rules cannot be met, so the ceiling would rise for ever. */
    private static final int RAISES_WITHOUT_PROOF = 4;

    private final Problem problem;
    private final Run run;
    private final BestPlan best;
    private int round;
    private double ceiling;
    private int raises;

    public LaneGeneration(Problem problem, Run run) {
        this(problem, run, new BestPlan(problem));
    }

    LaneGeneration(Problem problem, Run run, BestPlan best) {
        this.best = best;
        this.problem = problem;
        this.run = run;
    }

    /** Whether the pool is short by more than may go unmet, which no search can mend. */
    public static boolean lacksPallets(Problem problem) {
        return -problem.pool().totalBalance() > problem.totalUnmet();
    }

    public Claim solve(RestrictedProblem restricted) {
        if (lacksPallets(problem)) {
            return Claim.infeasible(Plan.builder(problem.pool()).build());
        }
        ceiling = problem.lanes().beyondDearestLane();
        restricted.setCeiling(ceiling);
        if (run.options().allLanes()) {
            restricted.add(StartingLanes.all(problem));
        } else if (restricted.needsStartingLanes()) {
            restricted.add(StartingLanes.nearest(problem, restricted::has, run::mustStop));
        }
        LanePricer pricer = new LanePricer(problem.lanes(), restricted.lanesPerRound(), restricted::has, run::mustStop);
        Optional<Claim> claim = Optional.empty();
        for (round = 1; claim.isEmpty(); round++) {
            claim = runRound(restricted, pricer);
        }
        return claim.get();
    }

    private Optional<Claim> runRound(RestrictedProblem restricted, LanePricer pricer) {
        restricted.optimise(() -> reportAndAskToStop(restricted));
        if (!run.mustStop()) {
            restricted.checkpoint().ifPresent(best::offer);
        }
        Tariff tariff = restricted.tariff();
        LaneList paying = pricer.payingLanes(tariff, restricted.resolution());
        Optional<Limit> limit = run.limitReached();
        if (limit.isPresent()) {
            best.offer(restricted.plan());
            return Optional.of(Claim.stopped(limit.get(), best.priced(tariff.prices())));
        }
        Optional<Claim> goodEnough = withinGap(restricted, tariff);
        restricted.add(paying);
        if (restricted.widen() || paying.size() > 0) {
            return goodEnough;
        }
        if (restricted.buysPallets()) {
            return raiseCeilingOrGiveUp(restricted);
        }
        double highest = tariff.highestPrice();
        if (highest > 0 && ceiling > LOOSE_CEILING * highest && raises == 0) {
            ceiling = 2 * highest;
            restricted.setCeiling(ceiling);
            return Optional.empty();
        }
        return Optional.of(Claim.optimal(RoundTrips.withoutPointless(problem, restricted.plan())));
    }

    private Optional<Claim> withinGap(RestrictedProblem restricted, Tariff tariff) {
        if (run.options().gap() == 0 || restricted.buysPallets()) {
            return Optional.empty();
        }
        return Optional.ofNullable(Salvage.of(problem, restricted.plan(), tariff.prices()))
                .filter(plan ->
                        Verifier.verify(problem, plan).gap() <= run.options().gap())
                .map(Claim::feasible);
    }

    private Optional<Claim> raiseCeilingOrGiveUp(RestrictedProblem restricted) {
        Plan attempt = restricted.plan();
        if (Bottleneck.find(problem, attempt).isPresent()) {
            return Optional.of(Claim.infeasible(attempt));
        }
        if (++raises > RAISES_WITHOUT_PROOF && !restricted.isNetwork()) {
            return Optional.of(Claim.failed("no plan that meets the added rules was found"));
        }
        ceiling *= CEILING_GROWTH;
        restricted.setCeiling(ceiling);
        return Optional.empty();
    }

    private boolean reportAndAskToStop(RestrictedProblem restricted) {
        run.report(round, restricted.size(), restricted.iterations());
        return run.mustStop();
    }
}
