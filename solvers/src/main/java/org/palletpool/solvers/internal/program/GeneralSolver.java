package org.palletpool.solvers.internal.program;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.generation.SizeLimit;

/** A backend's general solver, and what it can do. */
public record GeneralSolver(
        Backend backend,
        Function<Task, Solution> solve,
        LongUnaryOperator mostColumns,
        boolean hasDuals,
        boolean prefersIntegerSquares) {
    /** Lets the solver refuse the run's options, where it may get its first program late or never. */
    public void checkOptions(Run run) {
        if (!run.options().solverOptions().isEmpty()) {
            Solution unused = solve.apply(new Task(new Program(), Optional.empty(), 0, run.part(run.options())));
        }
    }

    /** Refuses a model on all lanes that is too large. Unless the user asked for all lanes, it is the rules that do. */
    public void requireRoom(WholeModel whole, Run run) {
        SizeLimit.require(
                backend,
                whole.columns(),
                whole.rows(),
                mostColumns.applyAsLong(whole.rows()),
                "on all lanes ",
                run.options().allLanes()
                        ? SizeLimit.WITHOUT_ALL_LANES
                        : "with these rules it cannot generate lanes; try backend highs, or rules that only bound a lane or a client");
    }

    public void requireRoom(long columns, long rows, boolean onAllLanes) {
        SizeLimit.require(backend, columns, rows, mostColumns.applyAsLong(rows), onAllLanes);
    }
}
