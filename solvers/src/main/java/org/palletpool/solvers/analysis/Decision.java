package org.palletpool.solvers.analysis;

import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.Verdict;

/**
 * A period's result, and how well the search behind it went. The first period of an optimal schedule need not be
 * optimal by itself, so under a horizon the status, the gap and the limit are the schedule's.
 */
record Decision(Result result, Status status, double gap, boolean isLimited, boolean isBoundFromSolver) {
    /** A period that was planned by itself. */
    static Decision of(Result result) {
        return new Decision(
                result,
                result.status(),
                result.verdict().map(Verdict::gap).orElse(0.0),
                result.limit().isPresent(),
                result.verdict().filter(Verdict::isBoundFromSolver).isPresent());
    }

    /** The first period of a schedule that was not found to be infeasible. */
    static Decision of(ScheduleResult schedule) {
        return new Decision(
                schedule.firstPeriod().orElseGet(() -> withoutPlan(schedule)),
                schedule.status(),
                schedule.verdict().map(ScheduleVerdict::gap).orElse(0.0),
                schedule.limit().isPresent(),
                schedule.verdict().filter(ScheduleVerdict::isBoundFromSolver).isPresent());
    }

    private static Result withoutPlan(ScheduleResult schedule) {
        Problem first = schedule.problem().ofNode(0);
        Claim claim = schedule.limit()
                .filter(limit -> !schedule.isUnconfirmed())
                .map(limit -> Claim.stopped(limit, null))
                .orElseGet(() -> Claim.failed("no schedule was confirmed (" + schedule.explanation() + ")"));
        return new Result(first, schedule.backend(), claim, schedule.solveTime());
    }
}
