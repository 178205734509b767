package org.palletpool.solvers.internal.dispatch;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.internal.cuts.BranchCutAndPrice;
import org.palletpool.solvers.internal.cuts.StepCosts;
import org.palletpool.solvers.internal.generation.Incumbent;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.LiveProgram;
import org.palletpool.solvers.internal.program.SolverThread;

/** The search for a higher bound over all lanes. It changes only its incumbent, so it can run beside a search for plans. */
final class BoundSearch {
    /** Lower prices give up some of the trucks' cost over long hauls, and leave more of it for the multipliers to find. */
    private static final double[] PARTS_OF_A_TRUCK = {0.9, 0.8, 0.65, 0.5, 0.35, 0.2, 0};

    /** A solver that is still busy when the time is up is left behind, and its bound with it. */
    private static final Duration HEAD_START = Duration.ofMillis(500);

    /** Each round prices them all. With more, a minute holds too few rounds. */
    private static final long MOST_LANES_TO_PRICE = 2_500_000;

    /** Beside the price of a larger stock, a bound would lose its digits. */
    private static final long MOST_SPARE_PALLETS = 1L << 24;

    private static final int BYTES_PER_LANE = 200;

    private final Problem problem;
    private final Incumbent best;
    private final Run run;
    private volatile Optional<Limit> stoppedBy = Optional.empty();

    BoundSearch(Problem problem, Incumbent best, Run run) {
        this.problem = problem;
        this.best = best;
        this.run = run;
    }

    /** Tries the prices of ever cheaper trucks, for as long as the bound rises. */
    void price(BiFunction<Problem, Run, Claim> flow) {
        double last = Double.NEGATIVE_INFINITY;
        for (double part : PARTS_OF_A_TRUCK) {
            if (run.mustStop() || new StepCosts(problem).truckShare() == 0) {
                return;
            }
            double bound = CoverBound.of(problem, Relaxation.solve(problem, part, flow, run), run::mustStop);
            best.raiseBound(bound);
            if (bound < last) {
                return;
            }
            last = bound;
        }
    }

    /**
     * Branches, cuts and prices, if the solver keeps a live program and the pool suits that. The incumbent must have a plan.
     * Returns false if there is still a gap and time to close it.
     */
    boolean cutAndPrice(Pairs promising, GeneralSolver solver) {
        // Whoever asks for all lanes, or sets the solver's options, means the solver's own branching.
        boolean leftToSolver =
                run.options().allLanes() || !run.options().solverOptions().isEmpty();
        boolean isHuge = ProgramScaling.isNeeded(problem) || problem.pool().totalBalance() > MOST_SPARE_PALLETS;
        if (leftToSolver || isHuge || !(solver.backend() instanceof LiveProgram.Source source)) {
            return false;
        }
        long most = Math.min(MOST_LANES_TO_PRICE, Runtime.getRuntime().maxMemory() / BYTES_PER_LANE);
        CandidateLanes.all(problem, most, run::mustStop).ifPresent(lanes -> {
            LocalSearch rounding = new LocalSearch(problem, promising, best, run.part(SolveOptions.defaults()));
            try (LiveProgram program = source.openLiveProgram(run)) {
                new BranchCutAndPrice(problem, lanes, program, best, rounding::coolOn, run).search(promising);
            }
        });
        return run.mustStop() || best.isWithin(run.options().gap());
    }

    /** The lanes must be all that a plan can use. */
    Solution branch(Pairs lanes, GeneralSolver solver) {
        Optional<Duration> shorter = run.remaining()
                .map(left ->
                        left.minus(left.compareTo(HEAD_START.multipliedBy(20)) > 0 ? HEAD_START : left.dividedBy(20)));
        Run branching = run.part(shorter.map(run.options()::withTimeLimit).orElse(run.options()));
        Solution solution =
                new Branching(problem, lanes, solver, best).search(run.options().gap(), branching, run);
        // A solver's clock may run out a moment before ours.
        boolean hasNoOwnLimit = run.options().solverOptions().isEmpty() && shorter.isPresent();
        stoppedBy = branching.limitReached().map(limit -> limit == Limit.SOLVER && hasNoOwnLimit ? Limit.TIME : limit);
        return solution;
    }

    /** The same on another thread, while this one reports progress. */
    Solution branchOnItsThread(Pairs lanes, GeneralSolver solver) {
        CompletableFuture<Solution> branching = SolverThread.start(() -> branch(lanes, solver));
        SolverThread.await(branching, run, () -> run.report(1, lanes.size(), 0));
        return SolverThread.join(branching);
    }

    /** The limit that ended the branching, if one did. */
    Optional<Limit> stoppedBy() {
        return stoppedBy;
    }
}
