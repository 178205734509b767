package org.palletpool.solvers;

import org.palletpool.model.internal.WholeModel;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.internal.ProgramSearch;
import org.palletpool.solvers.internal.dispatch.DispatchSearch;

/**
 * A backend made of a general solver. It only has to solve a {@link Task}'s program; formulating, generating lanes and
 * proving are done for it.
 *
 * <p>Its {@link #abilities} say which programs it gets. The linear, custom and whole-pallet quadratic penalties need
 * only linear programs, whose solution must be a vertex. Duals are welcome, but not needed.
 */
public abstract class ProgramBackend extends Backend {
    protected ProgramBackend() {}

    /**
     * Solves a program quietly, stops promptly when the run reaches a limit, and releases whatever it allocated.
     *
     * @throws UnsupportedProblemException if the solver does not take one of the run's solver options
     */
    protected abstract Solution solve(Task task);

    /** The most columns that the solver can take beside this many rows. A larger model is refused unbuilt. */
    protected long mostColumns(long rows) {
        return Long.MAX_VALUE;
    }

    /** Whether the solver's solutions have duals. Without them, a problem with rules is solved on all lanes. */
    protected boolean hasDuals() {
        return true;
    }

    /** Whether to state the whole-pallet quadratic penalty with integers and squares, in place of secants. */
    protected boolean prefersIntegerSquares() {
        return false;
    }

    @Override
    protected final Claim search(Problem problem, Run run) {
        ProgramSearch.Solver solver = new ProgramSearch.Solver(
                this,
                this::solveAndRecordStop,
                rows -> Math.min(WholeModel.mostColumns(), mostColumns(rows)),
                hasDuals(),
                prefersIntegerSquares());
        if (problem.hasTrucksOrLots()) {
            return new DispatchSearch(problem, run, solver, Backends.named("flow")::search).claim();
        }
        return new ProgramSearch(problem, run, solver).claim();
    }

    private Solution solveAndRecordStop(Task task) {
        Solution solution = solve(task);
        if (solution.ending() == Solution.Ending.STOPPED) {
            task.run().stopForSolver();
        }
        return solution;
    }
}
