package org.palletpool.solvers.internal.scheduling;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.ScheduleVerifier;
import org.palletpool.solvers.internal.generation.Incumbent;

/** The best verified schedule so far, and the multipliers that give the best bound. Threads may share it. */
final class BestSchedule {
    private final Horizon horizon;
    private @Nullable Schedule schedule;
    private double objective = Double.POSITIVE_INFINITY;
    private double[] multipliers;
    private double provedBound = Double.NEGATIVE_INFINITY;
    private double solversBound = Double.NEGATIVE_INFINITY;

    BestSchedule(Horizon horizon) {
        this.horizon = horizon;
        multipliers = new double[horizon.program().rows()];
    }

    /** Returns whether it is feasible. */
    boolean offer(Schedule candidate) {
        ScheduleVerdict verdict = ScheduleVerifier.check(horizon, candidate);
        synchronized (this) {
            if (verdict.isFeasible() && verdict.objective() < objective) {
                schedule = candidate;
                objective = verdict.objective();
            }
        }
        return verdict.isFeasible();
    }

    synchronized void offerBound(double bound, double[] provingIt) {
        if (bound > provedBound) {
            provedBound = bound;
            multipliers = provingIt.clone();
        }
    }

    synchronized void takeSolversWord(double bound) {
        solversBound = Math.max(solversBound, bound);
    }

    synchronized double solversBound() {
        return solversBound;
    }

    synchronized double provedBound() {
        return provedBound;
    }

    synchronized double objective() {
        return objective;
    }

    synchronized Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    /** With its proof. */
    synchronized Optional<Schedule> priced() {
        return schedule().map(best -> horizon.priced(best, multipliers));
    }

    /** Whether there is a schedule, and a bound puts it within this fraction of the optimum. */
    synchronized boolean isWithin(double gap) {
        double bound = Math.max(provedBound, solversBound);
        return schedule != null
                && (!Incumbent.exceeds(objective, bound)
                        || objective - bound <= gap * Math.max(1, Math.abs(objective)));
    }
}
