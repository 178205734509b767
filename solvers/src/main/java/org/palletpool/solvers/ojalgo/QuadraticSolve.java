package org.palletpool.solvers.ojalgo;

import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;

/** A quadratic program: an {@link Estimate} from ojAlgo's convex solver, and then the {@link Polish} that it needs. */
final class QuadraticSolve {
    private QuadraticSolve() {}

    static Solution of(Program program, Settings settings) {
        Solution polished = new Polish(program, Estimate.of(program, settings), settings).solve();
        if (polished.ending() != Solution.Ending.FAILED) {
            return polished;
        }
        // Neither method can prove that the rows have no solution, but the simplex method can.
        return switch (LinearSolve.of(program, settings).ending()) {
            case INFEASIBLE -> Solution.infeasible();
            case STOPPED -> Solution.stopped(null);
            case OPTIMAL, FAILED -> polished;
        };
    }
}
