package org.palletpool.solvers.internal.scheduling;

import org.palletpool.solvers.Ability;
import java.util.function.BiFunction;
import org.palletpool.model.result.Claim;
import java.util.Collection;
import java.time.Duration;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.HorizonDuals;
import org.palletpool.model.result.Limit;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.internal.horizon.PairScope;
import org.palletpool.model.internal.cost.PenaltyFunction;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.internal.program.RuleMagnitudes;
import org.palletpool.solvers.Run;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.formulation.ScheduleFormulation;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.Task;

/**
 * The search for a schedule. It sets out from the period-by-period plans, and solves the {@link ScheduleRelaxation}.
 * If that leaves a gap, the solver branches: on the loads so far, and then on all pairs if they fit.
 */
public final class ScheduleSearch {
    private static final long MOST_COLUMNS_TO_BRANCH_ON = 100_000;
    private static final Duration USUAL_TIME_TO_BRANCH = Duration.ofSeconds(60);

    private final ScheduleProblem problem;
    private final Run run;
    private final GeneralSolver solver;
    private final BiFunction<Problem, Run, Claim> onePeriod;
    private final SearchState state;
    private final BestSchedule best;
    private final boolean hasAllPairs;
    private Optional<Limit> limit = Optional.empty();
    private String failure = "";

    /** @param onePeriod solves an ordinary problem */
    public ScheduleSearch(ScheduleProblem problem, Run run, GeneralSolver solver, BiFunction<Problem, Run, Claim> onePeriod) {
        this.problem = problem;
        this.run = run;
        this.solver = solver;
        this.onePeriod = onePeriod;
        state = new SearchState(problem, solver, run);
        best = state.best;
        hasAllPairs = run.options().allLanes() || !solver.hasDuals();
    }

    public ScheduleResult.Findings find() {
        solver.checkOptions(run);
        BlindSchedule blind = new BlindSchedule(problem, period -> onePeriod.apply(period, forOnePeriod()));
        Schedule start = blind.schedule();
        boolean isFeasible = best.offer(start);
        state.known.cover(start);
        if (hasAllPairs) {
            solver.requireRoom(ScheduleFormulation.columnsOnAllPairs(problem), state.horizon.program().rows(), run.options().allLanes());
            state.known.addAll();
        }
        ScheduleRelaxation relaxation = new ScheduleRelaxation(state);
        boolean isRelaxed = !solver.hasDuals() || relaxation.solve(start, isFeasible);
        failure = relaxation.failure();
        if (isRelaxed && !state.isDone()) {
            branch();
        }
        String reason = best.solversBound() == Double.POSITIVE_INFINITY
                ? "No schedule exists. That is the word of backend " + solver.backend().name() + "." + blind.obstacle().map(why -> " " + why).orElse("")
                : "Backend " + solver.backend().name() + " gave up: " + failure + ".";
        return new ScheduleResult.Findings(best.priced(), Optional.of(start), best.solversBound(), state.isDone() ? Optional.empty() : run.limitReached().or(() -> limit), reason);
    }

    /** A network is solved to its end whatever the limit, so that no schedule is dearer than that. Other periods share a part of the time. */
    private Run forOnePeriod() {
        if (!problem.settings().hasRules()) {
            return run.apart();
        }
        return run.part(SolveOptions.defaults().withTimeLimit(run.options().timeLimit().orElse(USUAL_TIME_TO_BRANCH).dividedBy(2L * state.horizon.nodes())));
    }

    private void branch() {
        boolean takesAll = (hasAllPairs || ScheduleFormulation.columnsOnAllPairs(problem) <= MOST_COLUMNS_TO_BRANCH_ON) && statesExactly();
        if (!hasAllPairs || !takesAll) {
            branchOn(state.known.all(), takesAll ? 0.5 : 1);
        }
        if (takesAll && state.goesOn()) {
            Solution solution = branchOn(ScheduleFormulation.allPairs(problem), 1);
            if (new RuleMagnitudes(problem.settings()).areModerate()) {
                best.takeSolversWord(solution.ending() == Solution.Ending.INFEASIBLE && best.schedule().isEmpty() ? Double.POSITIVE_INFINITY : solution.bound());
            }
        }
    }

    /** On all pairs a curved penalty needs squares, which not every solver takes beside whole numbers. */
    private boolean statesExactly() {
        PenaltyFunction phi = problem.settings().lanes().phi();
        return phi.isLinear() || (phi.isQuadratic() && solver.backend().abilities().contains(Ability.INTEGER_QUADRATIC_RULES));
    }

    private Solution branchOn(Collection<PairScope> pairs, double shareOfTime) {
        ScheduleFormulation formulation = new ScheduleFormulation(state.horizon, pairs, true, OptionalDouble.empty());
        Optional<Solution> start = best.schedule().filter(found -> !problem.settings().hasTrucksOrLots()).map(found -> Solution.optimal(formulation.values(found)));
        Run part = state.part(shareOfTime, USUAL_TIME_TO_BRANCH.dividedBy(2));
        Solution solution = state.solve(formulation.program(), start, run.options().gap(), part);
        solution.values().ifPresent(values -> best.offer(formulation.schedule(values)));
        limit = part.limitReached();
        failure = solution.reason();
        return solution.ending() == Solution.Ending.OPTIMAL && !formulation.program().hasIntegers()
                ? solution.withBound(formulation.program().objective(solution.values().orElseThrow()))
                : solution;
    }
}
