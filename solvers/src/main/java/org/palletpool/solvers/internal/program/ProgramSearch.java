package org.palletpool.solvers.internal.program;

import java.util.Optional;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.generation.PlanSearch;

/** The choice of the programs that a general solver gets for a problem without trucks, lots or added rules. */
public final class ProgramSearch {

    private final Problem problem;
    private final Run run;
    private final GeneralSolver solver;
    private final WholeModel whole;
    private final PoolNetwork network;
    private final PlanSearch search;

    public ProgramSearch(Problem problem, Run run, GeneralSolver solver) {
        this.problem = problem;
        this.run = run;
        this.solver = solver;
        this.whole = new WholeModel(problem);
        this.network = PoolNetwork.of(problem);
        this.search = new PlanSearch(network, run);
    }

    public Claim claim() {
        if (PlanSearch.isPlainlyInfeasible(problem)) {
            return Claim.infeasible(Plan.builder(problem.pool()).build());
        }

        if (run.options().allLanes() && isOneProgram()) {
            Claim claim = solveAllLanes();
            if (claim.status() != Status.INFEASIBLE) {
                return claim;
            }
        }
        return generateLanes(new RestrictedProgram(network, run, solver));
    }

    /** Secants are refined round by round, even on all lanes. */
    private boolean isOneProgram() {
        Penalty penalty = problem.objective().penalty();
        return penalty.equals(Penalty.LINEAR) || RestrictedProgram.usesSquares(problem, solver);
    }

    private Claim generateLanes(RestrictedProgram restricted) {
        if (run.options().allLanes()) {
            solver.requireRoom(whole.openLanes(), problem.pool().size(), true);
        }
        try {
            return search.solve(restricted, plan -> plan);
        } catch (RestrictedProgram.SolverFailure failure) {
            return Claim.failed(failure.reason());
        }
    }

    private Claim solveAllLanes() {
        solver.requireRoom(whole.columns(), whole.rows(), true);
        boolean integral = !problem.objective().penalty().equals(Penalty.LINEAR);
        Formulation formulation = new Formulation(problem, whole.scope(integral));
        Solution solution = solve(formulation);
        Optional<Plan> plan = solution.values().map(values -> solution.duals()
                .map(duals -> formulation.plan(values, duals))
                .orElseGet(() -> formulation.plan(values)));
        Claim claim =
                switch (solution.ending()) {
                    case OPTIMAL ->
                        finished(plan.orElseThrow(), formulation.program().hasIntegers());
                    case STOPPED -> stopped(plan);
                    case INFEASIBLE ->
                        Claim.infeasible(Plan.builder(problem.pool()).build());
                    case FAILED -> Claim.failed(solution.reason());
                };
        return claim.withBound(solution.bound());
    }

    private Claim finished(Plan plan, boolean branched) {
        return branched && run.options().gap() > 0 ? Claim.feasible(plan) : Claim.optimal(plan);
    }

    private Claim stopped(Optional<Plan> last) {
        return search.stopped(last.orElseGet(() -> Plan.builder(problem.pool()).build()));
    }

    private Solution solve(Formulation formulation) {
        run.report(1, formulation.lanes().size(), 0);
        Solution solution = solver.solve()
                .apply(new Task(
                        formulation.program(), Optional.empty(), run.options().gap(), run));
        run.report(1, formulation.lanes().size(), solution.iterations());
        return solution;
    }
}
