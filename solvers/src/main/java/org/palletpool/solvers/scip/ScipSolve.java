package org.palletpool.solvers.scip;

import static org.palletpool.solvers.scip.ScipLibrary.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.UnsupportedProblemException;

/** One task in one instance of SCIP, from creation to release. The numbers are those of SCIP 10's headers. */
final class ScipSolve {
    private static final int TRUE = 1;
    private static final int OFF = 3;

    private static final int OPTIMAL = 1;
    private static final int INFEASIBLE = 2;
    private static final int UNBOUNDED = 3;
    private static final int INFEASIBLE_OR_UNBOUNDED = 4;
    private static final int GAP_LIMIT = 25;

    private final Task task;
    private final Program program;
    private final Pointer scip;

    private ScipSolve(Task task, Pointer scip) {
        this.task = task;
        this.program = task.program();
        this.scip = scip;
    }

    /** SCIP measures its tolerances from the origin, which must be whole in the integer columns. */
    static Solution of(Task task, double[] origin) {
        PointerByReference instance = new PointerByReference();
        check(ScipLibrary.SCIPcreate(instance));
        try {
            return new ScipSolve(task, instance.getValue()).solve(origin);
        } catch (ScipLibrary.Failure failure) {
            return Solution.failed("SCIP gave up with error code " + failure.code);
        } finally {
            ScipLibrary.SCIPfree(instance);
        }
    }

    private Solution solve(double[] origin) {
        ScipLibrary.SCIPsetMessagehdlrQuiet(scip, TRUE);
        check(ScipLibrary.SCIPincludeDefaultPlugins(scip));
        setParameters();
        ScipModel model = new ScipModel(scip, program, origin);
        // This creates the LP, which must not be interrupted while it is half made.
        check(ScipLibrary.SCIPtransformProb(scip));
        Watchdog watchdog = new Watchdog(task.run(), () -> ScipLibrary.SCIPinterruptLP(scip, TRUE));
        try (watchdog) {
            check(ScipLibrary.SCIPsolve(scip));
        }
        return withBound(solution(model)).withIterations(ScipLibrary.SCIPgetNLPIterations(scip));
    }

    private void setParameters() {
        // Ctrl-C is Java's to handle.
        set("misc/catchctrlc", "FALSE");
        set("limits/gap", Double.toString(task.gap()));
        // Unlike the watchdog, this reaches the copies of SCIP that its heuristics start.
        task.run().remaining().ifPresent(left -> set("limits/time", Double.toString((left.toMillis() + 1) / 1000.0)));
        set("numerics/feastol", "1e-7");
        if (!program.hasIntegers() && !program.hasSquares()) {
            // What is left is the simplex method, which ends on a vertex.
            check(ScipLibrary.SCIPsetPresolving(scip, OFF, TRUE));
            check(ScipLibrary.SCIPsetHeuristics(scip, OFF, TRUE));
        }
        task.run().options().solverOptions().forEach(this::set);
    }

    private void set(String name, String value) {
        if (ScipLibrary.SCIPsetParam(scip, name, value) != ScipLibrary.OKAY) {
            throw new UnsupportedProblemException("SCIP does not take the option " + name + "=" + value);
        }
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

    private Solution withBound(Solution solution) {
        double bound = ScipLibrary.SCIPgetDualbound(scip);
        return Math.abs(bound) < ScipModel.INFINITY ? solution.withBound(bound) : solution;
    }
}
