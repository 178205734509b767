package org.palletpool.solvers;

import org.junit.jupiter.api.Assertions;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.internal.program.GeneralSolver;

/** What a backend hands to its search, for the tests of that search's parts. */
public final class Insider {
    private Insider() {}

    public static Run run() {
        return new Run(SolveOptions.defaults());
    }

    public static Claim flow(Problem problem, Run run) {
        return Backends.named("flow").search(problem, run);
    }

    public static GeneralSolver solver(String name) {
        ProgramBackend backend = (ProgramBackend) Backends.named(name);
        backend.whyUnavailable().ifPresent(Assertions::fail);
        return new GeneralSolver(backend, backend::solve, backend::mostColumns, false, false);
    }
}
