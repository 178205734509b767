package org.palletpool.solvers.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;

/**
 * Eisner and Severance's search: solve at the mu at which two neighbouring plans cost the same. Either a cheaper plan
 * turns up between them, or that mu is a breakpoint. So the whole curve takes about two solves a point.
 */
final class FrontierSearch {
    private static final int POINTS_OF_A_CURVE = 25;
    private static final double MU_GROWTH = 16;

    /** Once there are many points, this many stretches are solved at once. The curve is the same on any cores. */
    private static final int BATCH = 16;

    private static final int MOST_CLIENTS_IN_PARALLEL = 20_000;

    /** The share of a debt that is rounding. */
    private static final double DEBT_NOISE = 1e-12;

    /** Fractional pallets only approach the least debt. The curve ends once this share of the way is left. */
    private static final double NEARLY_THERE = 1e-6;

    private final Problem problem;
    private final Backend backend;
    private final FrontierOptions options;
    private final long start = System.nanoTime();
    private double leastDebt;
    private final AtomicInteger solves = new AtomicInteger();

    /** The solve that ended the search by not being optimal. */
    private volatile @Nullable Result obstacle;

    FrontierSearch(Problem problem, Backend backend, FrontierOptions options) {
        this.problem = problem;
        this.backend = backend;
        this.options = options;
    }

    Frontier run() {
        List<CostLine> corners = List.of();
        CostLine shortest = cornerAt(0, null);
        if (shortest != null) {
            LowerEnvelope hull = new LowerEnvelope(shortest);
            findOtherEnd(hull, shortest);
            refine(hull);
            corners = hull.corners();
        }
        return new Frontier(problem, backend.name(), corners, leastDebt, obstacle, solves.get(), elapsed());
    }

    /** A plan that is optimal at some mu and has the least debt of all stays optimal at every higher one. */
    private void findOtherEnd(LowerEnvelope hull, CostLine shortest) {
        Verdict free = solve(withMu(problem.withFreeHaulage(), 1), null);
        if (free == null) {
            return;
        }
        leastDebt = Math.min(free.debtPenalty(), shortest.debt);
        // A huge debt that has been repaid must not make a small one pass for rounding.
        double least = leastDebt + DEBT_NOISE * Math.max(leastDebt, Math.min(1, shortest.debt));
        double farEnough = isSmooth() ? least + NEARLY_THERE * (shortest.debt - leastDebt) : least;
        CostLine last = shortest;
        double mu = withMu(problem, 0).lanes().beyondDearestLane();
        for (; last.debt > farEnough && mu <= (double) Numbers.LARGEST; mu *= MU_GROWTH) {
            CostLine further = cornerAt(mu, last);
            if (further == null) {
                break;
            }
            last = further;
        }
        if (last.debt <= least) {
            last.optimalTo = Double.POSITIVE_INFINITY;
        }
        if (last.debt < shortest.debt) {
            hull.endAt(last);
        }
    }

    private boolean isSmooth() {
        return problem.domain() == Domain.CONTINUOUS && !problem.lanes().phi().isLinear();
    }

    private void refine(LowerEnvelope hull) {
        int most = options.mostPoints.orElse(problem.lanes().phi().isLinear() ? Integer.MAX_VALUE : POINTS_OF_A_CURVE);
        while (obstacle == null && hull.size() < most && hull.hasGaps()) {
            boolean together = hull.size() >= 4 * BATCH && solvesInParallel();
            List<LowerEnvelope.Stretch> batch =
                    hull.takeLeastCertain(together ? Math.min(BATCH, most - hull.size()) : 1);
            options.listener.accept(
                    new FrontierOptions.Progress(hull.size(), batch.get(0).gap()));
            List<Optional<CostLine>> found =
                    batch.parallelStream().map(this::cornerIn).toList();
            for (int k = 0; k < batch.size(); k++) {
                if (found.get(k).isPresent()) {
                    hull.refine(batch.get(k), found.get(k).get());
                }
            }
        }
    }

    /** A larger pool's solve needs the memory for itself. */
    private boolean solvesInParallel() {
        return backend.solvesInParallel() && problem.pool().size() <= MOST_CLIENTS_IN_PARALLEL;
    }

    private Optional<CostLine> cornerIn(LowerEnvelope.Stretch stretch) {
        double mu = stretch.mu();
        boolean nearerLeft = mu - stretch.left().optimalTo < stretch.right().optimalFrom - mu;
        return Optional.ofNullable(
                obstacle == null ? cornerAt(mu, nearerLeft ? stretch.left() : stretch.right()) : null);
    }

    private @Nullable CostLine cornerAt(double mu, @Nullable CostLine near) {
        StoredPlan base = near == null ? null : near.plan;
        Plan earlier = base == null ? Plan.builder(problem.pool()).build() : base.plan();
        Verdict verdict = solve(withMu(problem, mu), base == null ? null : earlier);
        if (verdict == null) {
            return null;
        }
        Plan plan = verdict.plan();
        double debt = mu > 0
                ? withoutNoise(verdict.debtPenalty() / mu)
                : Verifier.verify(withMu(problem, 1), plan).debtPenalty();
        return new CostLine(
                verdict.transportCost(),
                verdict.surcharges() + verdict.purchaseCost() + verdict.conversionCost(),
                debt,
                plan.debtAfter(),
                new StoredPlan(plan, base, earlier),
                mu);
    }

    /** Dividing by mu blurs a whole number of pallets. */
    private static double withoutNoise(double debt) {
        return Math.abs(debt - Math.rint(debt)) <= DEBT_NOISE * debt ? Math.rint(debt) : debt;
    }

    private @Nullable Verdict solve(Problem variant, @Nullable Plan earlier) {
        SolveOptions how = earlier == null
                ? SolveOptions.defaults()
                : SolveOptions.defaults().withStart(earlier);
        if (options.timeLimit != null) {
            Duration left = options.timeLimit.minus(elapsed());
            how = how.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
        }
        Result result = backend.solve(variant, how);
        solves.incrementAndGet();
        if (result.status() != Status.OPTIMAL) {
            obstacle = result;
            return null;
        }
        return result.verdict().orElseThrow();
    }

    private static Problem withMu(Problem problem, double mu) {
        return problem.withObjective(problem.objective().withMu(mu));
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
