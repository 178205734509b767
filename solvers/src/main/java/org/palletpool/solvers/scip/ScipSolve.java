package org.palletpool.solvers.scip;

import static org.palletpool.solvers.scip.ScipLibrary.TRUE;
import static org.palletpool.solvers.scip.ScipLibrary.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/** The solve of one task in one instance of SCIP, from creation to release. The numbers are those of SCIP 10's headers. */
final class ScipSolve {
    private static final int OPTIMAL = 1;
    private static final int INFEASIBLE = 2;
    private static final int UNBOUNDED = 3;
    private static final int INFEASIBLE_OR_UNBOUNDED = 4;
    private static final int GAP_LIMIT = 25;

    private final Task task;
    private final Pointer scip;

    private ScipSolve(Task task, Pointer scip) {
        this.task = task;
        this.scip = scip;
    }

    static Solution of(Task task, ColumnTransform transform) {
        PointerByReference instance = new PointerByReference();
        check(ScipLibrary.SCIPcreate(instance));
        try {
            return new ScipSolve(task, instance.getValue()).solve(transform);
        } catch (ScipLibrary.Failure failure) {
            return Solution.failed("SCIP ended with error code " + failure.code);
        } finally {
            ScipLibrary.SCIPfree(instance);
        }
    }

    private Solution solve(ColumnTransform transform) {
        ScipLibrary.SCIPsetMessagehdlrQuiet(scip, TRUE);
        check(ScipLibrary.SCIPincludeDefaultPlugins(scip));
        ScipParameters.apply(task, scip);
        if (task.run().mustStop()) {
            return Solution.stopped(null);
        }
        ScipModel model = new ScipModel(scip, task.program(), transform);
        if (task.program().hasIntegers() && !task.program().hasSquares()) {
            task.start().flatMap(Solution::values).ifPresent(model::startAt);
        }
        // This creates the LP, which must not be interrupted while it is half made.
        check(ScipLibrary.SCIPtransformProb(scip));
        InterruptPoller poller = new InterruptPoller(task.run(), () -> ScipLibrary.SCIPinterruptLP(scip, TRUE));
        try (poller) {
            check(ScipLibrary.SCIPsolve(scip));
        }
        return solution(model).withBound(model.bound()).withIterations(ScipLibrary.SCIPgetNLPIterations(scip));
    }

    private Solution solution(ScipModel model) {
        int status = ScipLibrary.SCIPgetStatus(scip);
        if (status == INFEASIBLE) {
            return Solution.infeasible();
        }
        if (status == UNBOUNDED || status == INFEASIBLE_OR_UNBOUNDED) {
            return Solution.failed("the program is unbounded, or perhaps infeasible");
        }
        Pointer best = ScipLibrary.SCIPgetBestSol(scip);
        if (best == null) {
            return Solution.stopped(null);
        }
        boolean finished = status == OPTIMAL || (status == GAP_LIMIT && ScipLibrary.SCIPgetGap(scip) <= task.gap());
        return finished ? Solution.optimal(model.values(best)) : Solution.stopped(model.values(best));
    }
}
