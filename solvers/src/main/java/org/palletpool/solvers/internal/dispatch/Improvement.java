package org.palletpool.solvers.internal.dispatch;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.ProgramSearch.Solver;

/** Makes a plan in whole pallets cheaper on some lanes: by annealing, and then region by region with the solver. */
final class Improvement {
    private static final long QUICK_MOVES_PER_CLIENT = 5000;
    private static final long MOST_QUICK_MOVES = 1_000_000;

    /** The shares of the time for each cooling. The short ones leave a good plan for whoever stops early. */
    private static final double[] COOLINGS = {0.01, 0.08, 0.6};

    private final Problem problem;
    private final Pairs lanes;
    private final Incumbent best;
    private final Run run;
    private int round;
    private long steps;

    Improvement(Problem problem, Pairs lanes, Incumbent best, Run run) {
        this.problem = problem.withDomain(Domain.INTEGER);
        this.lanes = lanes;
        this.best = best;
        this.run = run;
    }

    /** A cooling of a fixed number of moves, which therefore ends the same way each time. The start may break lots. */
    void coolQuickly(Plan start) {
        double length = (double) Math.min(
                MOST_QUICK_MOVES, QUICK_MOVES_PER_CLIENT * problem.pool().size());
        best.offer(
                annealing(start).cool(moves -> reportAndAskToStop(moves, () -> false) ? 1 : (double) moves / length));
    }

    /** Uses up the run's time, unless it is done before. There must be a plan, and a time limit. */
    void useTime(Solver solver, BooleanSupplier done) {
        double available = seconds(run.remaining().orElseThrow());
        for (double share : COOLINGS) {
            double begin = seconds(run.elapsed());
            best.offer(annealing(best.plan().orElseThrow())
                    .cool(moves -> reportAndAskToStop(moves, done)
                            ? 1
                            : (seconds(run.elapsed()) - begin) / (share * available)));
        }
        Regions regions = new Regions(problem, lanes, solver);
        for (; !reportAndAskToStop(steps, done); round++) {
            best.offer(regions.improve(best.plan().orElseThrow(), run));
        }
    }

    private Annealing annealing(Plan start) {
        return new Annealing(problem, CandidateLanes.withThoseOf(start, lanes), start, ++round);
    }

    private boolean reportAndAskToStop(long moves, BooleanSupplier done) {
        steps = moves;
        run.report(round, lanes.size(), steps);
        return run.mustStop() || done.getAsBoolean();
    }

    private static double seconds(Duration time) {
        return (double) time.toNanos() / 1e9;
    }
}
