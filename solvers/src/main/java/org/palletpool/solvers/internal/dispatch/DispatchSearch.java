package org.palletpool.solvers.internal.dispatch;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.internal.branching.RuleStart;
import org.palletpool.solvers.internal.generation.Incumbent;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.SolverThread;

/**
 * The search for a plan with trucks or lots. The flow optimum is repaired and annealed into a first plan. A small pool is then
 * proved, by branch, cut and price or by the solver's own branching. In a larger one, a second thread does that while this one
 * improves the plan.
 */
public final class DispatchSearch {
    /** A pool of this size is proved, however long that takes. */
    private static final int FEW_CLIENTS = 20;

    private static final Duration USUAL_TIME_LIMIT = Duration.ofSeconds(60);

    /** Beyond this, a solver does not get past its first relaxation. */
    private static final long MOST_LANES_TO_BRANCH_ON = 100_000;

    /** With its tangents, it weighs as much as this many linear ones. */
    private static final int SIZE_OF_A_CURVED_LANE = 5;

    private final Problem problem;
    private final Run run;
    private final GeneralSolver solver;
    private final BiFunction<Problem, Run, Claim> flow;
    private final Incumbent best;

    /** @param flow solves a problem without rules */
    public DispatchSearch(Problem problem, Run run, GeneralSolver solver, BiFunction<Problem, Run, Claim> flow) {
        // Once trucks and lots are fixed, a penalty that bends at whole pallets has its optimum in whole pallets.
        boolean whole = !problem.hasRows() && !problem.lanes().phi().isSmooth();
        this.problem = whole ? problem.withDomain(Domain.INTEGER) : problem;
        this.solver = solver;
        this.flow = flow;
        best = new Incumbent(this.problem);
        this.run = limited(run, problem);
    }

    /** The run with the usual time limit, unless it has its own or the pool is small. */
    static Run limited(Run run, Problem problem) {
        return !isSmall(problem) && run.remaining().isEmpty()
                ? run.part(run.options().withTimeLimit(USUAL_TIME_LIMIT))
                : run;
    }

    private static boolean isSmall(Problem problem) {
        return problem.pool().types().merged().size() <= FEW_CLIENTS;
    }

    public Claim claim() {
        solver.checkOptions(run);
        if (run.options().allLanes()) {
            solver.requireRoom(new WholeModel(problem), run);
        }
        if (problem.hasRows()) {
            return underRules();
        }
        Relaxation relaxation = Relaxation.solve(problem, 1, flow, run);
        if (relaxation.claim().status() == Status.INFEASIBLE) {
            return relaxation.claim();
        }

        best.raiseBound(CoverBound.of(problem, relaxation, run::mustStop));
        Pairs promising = CandidateLanes.promising(problem, relaxation, run::mustStop);
        LocalSearch improvement = new LocalSearch(problem, promising, best, run);
        relaxation
                .claim()
                .plan()
                .map(plan -> LotRepair.byRoundTrips(problem, plan))
                .map(plan -> rerouted(plan, promising))
                .ifPresent(improvement::coolQuickly);
        if (best.plan().isEmpty()) {
            Optional<Claim> none = seekAnyPlan(promising);
            if (none.isPresent()) {
                return none.get();
            }
        }
        if (isDone() || run.mustStop()) {
            return conclude(Optional.empty());
        }
        return isSmall(problem) ? prove(promising) : improveAndProve(improvement, promising);
    }

    /** The same plan if it keeps the lots, or cannot be mended. */
    private Plan rerouted(Plan plan, Pairs promising) {
        if (Double.isFinite(best.offer(plan))) {
            return plan;
        }
        return LotRerouting.mend(problem, plan, promising, run::mustStop)
                .filter(mended -> Double.isFinite(best.offer(mended)))
                .orElse(plan);
    }

    /** Only the solver knows what added rules ask for. But the best plan under their bounds alone may meet them too. */
    private Claim underRules() {
        SolveOptions options = run.remaining()
                .map(left -> run.options().withTimeLimit(left.dividedBy(2)))
                .orElse(run.options());
        RuleStart start =
                new RuleStart(problem, network -> new DispatchSearch(network, run.part(options), solver, flow).claim());
        if (start.claim().status() == Status.INFEASIBLE) {
            return start.claim();
        }
        start.offerTo(best, solver, run);
        best.raiseBound(start.bound());
        WholeModel whole = new WholeModel(problem);
        if (isDone() || (best.plan().isPresent() && whole.openLanes() > lanesThatFit(solver))) {
            return conclude(Optional.empty());
        }
        solver.requireRoom(whole, run);
        return branchOn(allLanes(Long.MAX_VALUE));
    }

    private Optional<Pairs> allLanes(long most) {
        return CandidateLanes.all(problem, most, run::mustStop);
    }

    /** A lane has up to four columns and as many rows. */
    private static long lanesThatFit(GeneralSolver solver) {
        return solver.mostColumns().applyAsLong(0) / 8;
    }

    static long lanesToBranchOn(Problem problem, GeneralSolver solver) {
        long lanes = Math.min(MOST_LANES_TO_BRANCH_ON, lanesThatFit(solver));
        return problem.lanes().phi().isLinear() ? lanes : lanes / SIZE_OF_A_CURVED_LANE;
    }

    /** Returns what to claim if there is still no plan afterwards. */
    private Optional<Claim> seekAnyPlan(Pairs promising) {
        Optional<Pairs> all = allLanes(Math.min(MOST_LANES_TO_BRANCH_ON, lanesThatFit(solver)));
        if (all.isEmpty() && !run.mustStop()) {
            LotRepair.servingMost(problem, promising, solver, run).ifPresent(attempt -> best.offer(attempt.plan()));
            all = best.plan().isPresent() ? all : allLanes(lanesThatFit(solver));
        }
        Optional<LotRepair.Attempt> attempt = all.flatMap(lanes -> LotRepair.servingMost(problem, lanes, solver, run));
        attempt.ifPresent(found -> best.offer(found.plan()));
        if (best.plan().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(attempt.filter(LotRepair.Attempt::cannotServeAll)
                .map(found -> Claim.infeasible(found.plan()))
                .or(() -> run.limitReached().map(limit -> Claim.stopped(limit, null)))
                .orElseGet(() -> Claim.failed("no plan that keeps the minimum lot was found")));
    }

    private Claim prove(Pairs promising) {
        CompletableFuture<Boolean> search =
                SolverThread.start(() -> new BoundSearch(problem, best, run).cutAndPrice(promising, solver));
        SolverThread.await(search, run, () -> run.report(1, promising.size(), 0));
        return SolverThread.join(search) ? conclude(Optional.empty()) : branchOn(allLanes(Long.MAX_VALUE));
    }

    private Claim branchOn(Optional<Pairs> lanes) {
        BoundSearch proof = new BoundSearch(problem, best, run);
        Optional<Solution> solution = lanes.map(all -> proof.branchOnItsThread(all, solver));
        if (best.plan().isEmpty() && solution.isPresent() && proof.stoppedBy().isEmpty()) {
            return solution.get().ending() == Solution.Ending.INFEASIBLE
                    ? Claim.infeasible(Plan.builder(problem.pool()).build())
                    : Claim.failed(
                            solution.get().values().isEmpty() ? solution.get().reason() : "its plan breaks a rule");
        }
        return conclude(proof.stoppedBy());
    }

    private Claim improveAndProve(LocalSearch improvement, Pairs promising) {
        // The proof has a plan of its own, so that the plan that it proves does not depend on who was quicker.
        Incumbent proved = new Incumbent(problem);
        proved.learnFrom(best);
        Run proving = run.part(run.options());
        BoundSearch proof = new BoundSearch(problem, proved, proving);
        long mostLanes = run.options().allLanes() ? Long.MAX_VALUE : lanesToBranchOn(problem, solver);
        AtomicBoolean branching = new AtomicBoolean(true);
        CompletableFuture<Boolean> second = SolverThread.start(() -> {
            proof.price(flow);
            boolean searched = proof.cutAndPrice(promising, solver)
                    || CandidateLanes.all(problem, mostLanes, proving::mustStop)
                            .map(lanes -> proof.branch(lanes, solver))
                            .isPresent();
            branching.set(false);
            if (!searched) {
                LocalSearch.assist(problem, promising, proved, proving);
            }
            return searched;
        });
        try {
            improvement.useTime(solver, proved, () -> {
                best.raiseBound(proved.bound());
                boolean hitOwnLimit = proof.stoppedBy().equals(Optional.of(Limit.SOLVER));
                // An optimum waits for the branching to find it too, which then gives the same plan each time.
                boolean closeEnough = isDone() && (run.options().gap() > 0 || !branching.get());
                return closeEnough
                        || proved.isWithin(run.options().gap())
                        || hitOwnLimit
                        || second.isCompletedExceptionally();
            });
        } finally {
            proving.stop();
        }
        SolverThread.join(second);
        if (proved.isWithin(0)) {
            return Claim.optimal(proved.plan().orElseThrow()).withBound(proved.bound());
        }
        best.learnFrom(proved);
        return conclude(proof.stoppedBy().filter(Limit.SOLVER::equals));
    }

    private boolean isDone() {
        return best.isWithin(run.options().gap());
    }

    private Claim conclude(Optional<Limit> ofBranching) {
        return best.claim(run, ofBranching, "no plan was found");
    }
}
