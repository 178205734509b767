package org.palletpool.solvers.internal;

import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.ProgramBackend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.branching.RuleSearch;
import org.palletpool.solvers.internal.diagnosis.ConflictSearch;
import org.palletpool.solvers.internal.dispatch.DispatchSearch;
import org.palletpool.solvers.internal.dispatch.MixedLoadSearch;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.ProgramSearch;
import org.palletpool.solvers.internal.scheduling.ScheduleSearch;

/** The search behind every {@link ProgramBackend}: for trucks and lots, under added rules, or else for a series of programs. */
public final class GeneralSolverDriver implements ProgramBackend.Driver {
    @Override
    public Claim search(ProgramBackend backend, ProgramBackend.Access access, Problem problem, Run run) {
        GeneralSolver solver = solver(backend, access);
        if (problem.hasTrucksOrLots()) {
            return problem.pool().hasTypes()
                    ? new MixedLoadSearch(problem, run, solver, access::relax).claim()
                    : new DispatchSearch(problem, run, solver, access::relax).claim();
        }
        return problem.hasRows()
                ? new RuleSearch(problem, run, solver, access::relax).claim()
                : new ProgramSearch(problem, run, solver).claim();
    }

    @Override
    public Claim diagnose(ProgramBackend backend, ProgramBackend.Access access, Problem problem, Run run) {
        Claim withoutRules = access.relax(problem.withoutRules(), run);
        if (withoutRules.status() == Status.INFEASIBLE) {
            return withoutRules;
        }
        Pairs lanes = withoutRules
                .plan()
                .orElseGet(() -> Plan.builder(problem.pool()).build())
                .lanes();
        Claim infeasible = Claim.infeasible(Plan.builder(problem.pool()).build());
        return new ConflictSearch(problem, run)
                .find(solver(backend, access), lanes, access::relax)
                .map(infeasible::withConflict)
                .orElse(infeasible);
    }

    @Override
    public ScheduleResult.Findings schedule(
            ProgramBackend backend, ProgramBackend.Access access, ScheduleProblem problem, Run run) {
        return new ScheduleSearch(problem, run, solver(backend, access), access::relax).find();
    }

    private static GeneralSolver solver(ProgramBackend backend, ProgramBackend.Access access) {
        return new GeneralSolver(
                backend, access::solve, access::mostColumns, access.hasDuals(), access.prefersIntegerSquares());
    }
}
