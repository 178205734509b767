package org.palletpool.solvers.internal.program;

import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.palletpool.solvers.Backend;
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
    public void requireRoom(long columns, long rows, boolean onAllLanes) {
        SizeLimit.require(backend, columns, rows, mostColumns.applyAsLong(rows), onAllLanes);
    }
}
