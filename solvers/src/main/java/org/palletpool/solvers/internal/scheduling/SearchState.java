package org.palletpool.solvers.internal.scheduling;

import java.time.Duration;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.HorizonDuals;
import java.util.Optional;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Run;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/** What the phases of a search for a schedule share. */
final class SearchState {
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
        known = new KnownPairs(horizon);
        best = new BestSchedule(horizon);
    }

    boolean isDone() {
        return best.isWithin(run.options().gap());
    }

    boolean goesOn() {
        return !run.mustStop() && !isDone();
    }

    /** A part of the run with a share of the time that is left, or with the usual time if there is no limit. */
    Run part(double share, Duration usual) {
        Duration time = run.remaining().map(left -> Duration.ofNanos(Math.max(1, (long) (share * (double) left.toNanos())))).orElse(usual);
        return run.part(run.options().withTimeLimit(time));
    }

    void report(long steps) {
        iterations += steps;
        run.report(++round, known.loads(), iterations);
    }

    Solution solve(Program program, Optional<Solution> start, double gap, Run part) {
        solver.requireRoom(program.columns(), program.rows(), false);
        long t0=System.nanoTime(); //DBG
        Solution solution = solver.solve().apply(new Task(program, start, gap, part));
        report(solution.iterations());
        if (Boolean.getBoolean("dbg")) System.err.printf("t=%.1f solve int %b rows %d cols %d it %d %.1fs %s obj %.1f bound %.1f best %.1f%n", run.elapsed().toMillis()/1e3, program.hasIntegers(), program.rows(), program.columns(), solution.iterations(), (System.nanoTime()-t0)/1e9, solution.ending(), solution.values().map(program::objective).orElse(0.0), best.provedBound(), best.objective()); //DBG
        return solution;
    }

    /** Takes the bound of some multipliers, and adds the loads that pay at them. Returns whether there were any. */
    boolean price(double[] multipliers, Schedule current) {
        double[] point = horizon.values(current);
        KnownPairs.Pricing pricing = known.price(new HorizonDuals(horizon, multipliers, point), current);
        best.offerBound(pricing.bound(), multipliers);
        if (pricing.hasAdded() || pricing.bound() == Double.NEGATIVE_INFINITY) {
            PriceRepair.Bound repaired = new PriceRepair(horizon, multipliers, point).repair(known.all());
            best.offerBound(repaired.value(), repaired.multipliers());
        }
        return pricing.hasAdded();
    }
}
