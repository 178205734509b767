package org.palletpool.solvers.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

/**
 * The range of mu over which a plan stays optimal. Each plan's cost is a line in mu. So on either side, the search solves
 * where the best rival's line crosses the plan's, until no cheaper rival turns up there.
 */
final class MuRanging {
    private static final double NOISE = 1e-10;

    /** A plan's cost without its debt penalty, and that penalty at a mu of 1. */
    private record Line(double fixed, double debt) {
        double at(double mu) {
            return fixed + mu * debt;
        }
    }

    private final Problem problem;
    private final Problem atOne;
    private final double mu;
    private final Function<Problem, Result> solver;
    private final Line own;

    MuRanging(Result result, Function<Problem, Result> solver) {
        this.solver = solver;
        problem = result.problem();
        mu = problem.objective().mu();
        atOne = at(1);
        own = line(result.plan().orElseThrow());
    }

    Sensitivity.Range range() {
        double from = rival(at(0))
                .map(shortest -> isBelow(shortest.fixed, own.fixed) ? Math.min(mu, end(shortest)) : 0)
                .orElse(mu);
        double to = rival(atOne.withFreeHaulage())
                .map(leastDebt ->
                        isBelow(leastDebt.debt, own.debt) ? Math.max(mu, end(leastDebt)) : Double.POSITIVE_INFINITY)
                .orElse(mu);
        return new Sensitivity.Range(from, to);
    }

    private double end(Line first) {
        for (Line rival = first; ; ) {
            double crossing = (rival.fixed - own.fixed) / (own.debt - rival.debt);
            boolean isUsable = crossing >= 0 && crossing <= (double) Numbers.LARGEST;
            Optional<Line> best = isUsable ? rival(at(crossing)) : Optional.empty();
            if (best.isPresent() && !isBelow(best.get().at(crossing), own.at(crossing))) {
                return crossing;
            }
            // Fractions of a pallet move with the least change of mu.
            if (best.isEmpty() || problem.lanes().phi().isSmooth()) {
                return mu;
            }
            rival = best.get();
        }
    }

    private static boolean isBelow(double cost, double other) {
        return cost < other - NOISE * Math.max(1, Math.abs(other));
    }

    private Optional<Line> rival(Problem variant) {
        return solver.apply(variant).verdict().filter(Verdict::isOptimal).map(verdict -> line(verdict.plan()));
    }

    private Line line(Plan plan) {
        Verdict verdict = Verifier.verify(
                atOne,
                plan.forPool(problem.pool())
                        .withPrices(new double[problem.pool().size()]));
        return new Line(verdict.objective() - verdict.debtPenalty(), verdict.debtPenalty());
    }

    private Problem at(double other) {
        return problem.withObjective(problem.objective().withMu(other));
    }
}
