package org.palletpool.solvers.internal.scheduling;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.HorizonDuals;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.program.GeneralSolver;

/** What the phases of a search for a schedule share. */
final class SearchState {
    private static final List<Double> SHRINKING = List.of(1.0, 0.999, 0.97);

    final Horizon horizon;
    final GeneralSolver solver;
    final Run run;
    KnownPairs known;
    final BestSchedule best;
    private int round;
    private long iterations;

    SearchState(ScheduleProblem problem, GeneralSolver solver, Run run) {
        this.solver = solver;
        this.run = run;
        horizon = new Horizon(problem);
        known = new KnownPairs(horizon, false);
        best = new BestSchedule(horizon);
    }

    /** Forgets all loads but those of a schedule. */
    void keepOnly(Schedule schedule, boolean takesSquares) {
        known = new KnownPairs(horizon, takesSquares);
        known.cover(schedule);
    }

    boolean isDone() {
        return best.isWithin(run.options().gap());
    }

    boolean goesOn() {
        return !run.mustStop() && !isDone();
    }

    /** A part of the run with a share of the time that is left, or with the usual time if there is no limit. */
    Run part(double share, Duration usual) {
        Duration time = run.remaining()
                .map(left -> Duration.ofNanos(Math.max(1, (long) (share * (double) left.toNanos()))))
                .orElse(usual);
        return run.part(run.options().withTimeLimit(time));
    }

    void report(long steps) {
        iterations += steps;
        run.report(++round, known.loads(), iterations);
    }

    Solution solve(Program program, Optional<Solution> start, double gap, Run part) {
        solver.requireRoom(program.columns(), program.rows(), false);
        Solution solution = solver.solve().apply(new Task(program, start, gap, part));
        report(solution.iterations());
        return solution;
    }

    /** Takes the bound of some multipliers, and adds the loads that pay at them. Returns whether there were any. */
    boolean price(double[] multipliers, Schedule current) {
        double[] point = horizon.values(current);
        KnownPairs.Pricing pricing = known.price(new HorizonDuals(horizon, multipliers, point), current);
        best.offerBound(pricing.bound(), multipliers);
        if (pricing.hasAdded() || pricing.bound() == Double.NEGATIVE_INFINITY) {
            repair(multipliers, point);
        }
        return pricing.hasAdded();
    }

    /** Under limits and rules the repair may fail. Smaller multipliers leave it room, and cost that share of the bound. */
    private void repair(double[] multipliers, double[] point) {
        for (double factor : SHRINKING) {
            double[] smaller = Arrays.stream(multipliers)
                    .map(multiplier -> factor * multiplier)
                    .toArray();
            if (new PathPriceRepair(horizon, smaller, point).repair(known.all(), best)) {
                return;
            }
        }
    }
}
