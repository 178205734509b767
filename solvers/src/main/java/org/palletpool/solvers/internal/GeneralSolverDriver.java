package org.palletpool.solvers.internal;

import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.ProgramBackend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.dispatch.DispatchSearch;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.ProgramSearch;

/** The search behind every {@link ProgramBackend}: for trucks and lots, or else for a series of programs. */
public final class GeneralSolverDriver implements ProgramBackend.Driver {
    @Override
    public Claim search(ProgramBackend backend, ProgramBackend.Access access, Problem problem, Run run) {
        GeneralSolver solver = new GeneralSolver(
                backend, access::solve, access::mostColumns, access.hasDuals(), access.prefersIntegerSquares());
        return problem.hasTrucksOrLots()
                ? new DispatchSearch(problem, run, solver, access::relax).claim()
                : new ProgramSearch(problem, run, solver).claim();
    }
}
