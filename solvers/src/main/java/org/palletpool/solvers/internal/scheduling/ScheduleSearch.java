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
 * The search for a schedule. It sets out from the period-by-period plans, and solves the relaxation by generating the loads of pairs.
 * If that optimum is not whole, the solver branches: on the loads so far, and then on all pairs if they fit.
 */
public final class ScheduleSearch {
    private static final long MOST_COLUMNS_TO_BRANCH_ON = 100_000;
    private static final Duration USUAL_TIME_TO_BRANCH = Duration.ofSeconds(60);
    private static final double CEILING_GROWTH = 16;
    private static final int MOST_RAISES = 6;
    private static final double NOISE_IN_PALLETS = 1e-6;

    private final ScheduleProblem problem;
    private final Run run;
    private final GeneralSolver solver;
    private final BiFunction<Problem, Run, Claim> onePeriod;
    private final Horizon horizon;
    private final KnownPairs known;
    private final BestSchedule best;
    private final CarriedBasis basis = new CarriedBasis();
    private Optional<Limit> limit = Optional.empty();
    private String failure = "no schedule was found";
    private int round;
    private long iterations;

    /** @param onePeriod solves an ordinary problem */
    public ScheduleSearch(ScheduleProblem problem, Run run, GeneralSolver solver, BiFunction<Problem, Run, Claim> onePeriod) {
        this.problem = problem;
        this.run = run;
        this.solver = solver;
        this.onePeriod = onePeriod;
        horizon = new Horizon(problem);
        known = new KnownPairs(horizon);
        best = new BestSchedule(horizon);
    }

    public ScheduleResult.Findings find() {
        solver.checkOptions(run);
        BlindSchedule blind = new BlindSchedule(problem, period -> onePeriod.apply(period, forOnePeriod()));
        Schedule start = blind.schedule();
        boolean isFeasible = best.offer(start);
        known.cover(start);
        if (run.options().allLanes() || !solver.hasDuals()) {
            solver.requireRoom(ScheduleFormulation.columnsOnAllPairs(problem), horizon.program().rows(), run.options().allLanes());
            known.addAll();
        }
        boolean isRelaxed = !solver.hasDuals() || relax(start, isFeasible);
        if (isRelaxed && !isDone()) {
            branch();
        }
        String reason = best.solversBound() == Double.POSITIVE_INFINITY
                ? "No schedule exists. That is the word of backend " + solver.backend().name() + "." + blind.obstacle().map(why -> " " + why).orElse("")
                : "Backend " + solver.backend().name() + " gave up: " + failure + ".";
        return new ScheduleResult.Findings(best.priced(), Optional.of(start), best.solversBound(), isDone() ? Optional.empty() : run.limitReached().or(() -> limit), reason);
    }

    /** A network is solved to its end whatever the limit, so that no schedule is dearer than that. Other periods share a part of the time. */
    private Run forOnePeriod() {
        if (!problem.settings().hasRules()) {
            return run.apart();
        }
        return run.part(SolveOptions.defaults().withTimeLimit(run.options().timeLimit().orElse(USUAL_TIME_TO_BRANCH).dividedBy(2L * horizon.nodes())));
    }

    private boolean isDone() {
        return best.isWithin(run.options().gap());
    }

    /** Returns whether it reached an optimum that breaks no row. */
    private boolean relax(Schedule start, boolean isFeasible) {
        OptionalDouble ceiling = isFeasible ? OptionalDouble.empty() : OptionalDouble.of(horizon.nodes() * problem.settings().lanes().beyondDearestLane());
        Schedule current = start;
        for (int raises = 0; !run.mustStop() && !isDone(); ) {
            ScheduleFormulation formulation = new ScheduleFormulation(horizon, known.all(), false, ceiling);
            Program program = formulation.program();
            solver.requireRoom(program.columns(), program.rows(), false);
            run.report(++round, known.loads(), iterations);
            long t0=System.nanoTime(); //DBG
            Solution solution = solver.solve().apply(new Task(program, Optional.of(basis.start(program, formulation.values(current))), 0, run));
            iterations += solution.iterations();
            if (solution.ending() != Solution.Ending.OPTIMAL || solution.duals().isEmpty()) {
                failure = solution.reason();
                return false;
            }
            double[] values = solution.values().orElseThrow();
            solution.basis().ifPresent(last -> basis.keep(program, last));
            current = formulation.schedule(values);
            boolean ok = best.offer(current);
            double[] multipliers = formulation.multipliers(solution.duals().get());
            long t1=System.nanoTime(); //DBG
            KnownPairs.Pricing pricing = known.price(new HorizonDuals(horizon, multipliers, horizon.values(current)), current);
            best.offerBound(pricing.bound(), multipliers);
            if (Boolean.getBoolean("dbg")) System.err.printf("t=%.1f r%d rows %d cols %d it %d lp %.1fs price %.2f obj %.1f whole %b bound %.1f best %.1f%n", run.elapsed().toMillis()/1e3, round, program.rows(), program.columns(), solution.iterations(), (t1-t0)/1e9, (System.nanoTime()-t1)/1e9, program.objective(values), ok, pricing.bound(), best.objective()); //DBG
            if (!known.cover(current) && !pricing.hasAdded()) {
                if (formulation.largestBreach(values) <= NOISE_IN_PALLETS) {
                    return true;
                }
                if (++raises > MOST_RAISES) {
                    best.takeSolversWord(Double.POSITIVE_INFINITY);
                    return false;
                }
                ceiling = OptionalDouble.of(CEILING_GROWTH * ceiling.orElseThrow());
            }
        }
        return false;
    }

    private void branch() {
        Run branching = run.remaining().isPresent() ? run : run.part(run.options().withTimeLimit(USUAL_TIME_TO_BRANCH));
        boolean hasAll = run.options().allLanes() || !solver.hasDuals();
        if (!hasAll) {
            Solution unused = branchOn(known.all(), branching.part(run.options().withTimeLimit(branching.remaining().orElseThrow().dividedBy(2))));
        }
        if (!isDone() && (hasAll || ScheduleFormulation.columnsOnAllPairs(problem) <= MOST_COLUMNS_TO_BRANCH_ON) && statesExactly()) {
            Solution solution = branchOn(ScheduleFormulation.allPairs(problem), branching);
            failure = solution.reason();
            if (new RuleMagnitudes(problem.settings()).areModerate()) {
                best.takeSolversWord(solution.ending() == Solution.Ending.INFEASIBLE && best.schedule().isEmpty() ? Double.POSITIVE_INFINITY : solution.bound());
            }
        }
        limit = branching.limitReached();
    }

    /** On all pairs a curved penalty needs squares, which not every solver takes beside whole numbers. */
    private boolean statesExactly() {
        PenaltyFunction phi = problem.settings().lanes().phi();
        return phi.isLinear() || (phi.isQuadratic() && solver.backend().abilities().contains(Ability.INTEGER_QUADRATIC_RULES));
    }

    private Solution branchOn(Collection<PairScope> pairs, Run part) {
        ScheduleFormulation formulation = new ScheduleFormulation(horizon, pairs, true, OptionalDouble.empty());
        run.report(++round, known.loads(), iterations);
        Optional<Solution> start = best.schedule().filter(found -> !problem.settings().hasTrucksOrLots()).map(found -> Solution.optimal(formulation.values(found)));
        Solution solution = solver.solve().apply(new Task(formulation.program(), start, run.options().gap(), part));
        solution.values().ifPresent(values -> best.offer(formulation.schedule(values)));
        return solution.ending() == Solution.Ending.OPTIMAL && !formulation.program().hasIntegers()
                ? solution.withBound(formulation.program().objective(solution.values().orElseThrow()))
                : solution;
    }
}
