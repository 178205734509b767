package org.palletpool.solvers.highs;

import java.util.Map;
import java.util.Optional;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/**
 * A QP by iterative refinement: HiGHS solves for the change from the last point, again and again, until the program's
 * own optimality conditions hold.
 */
final class QuadraticSolve {
    /** Of the highest price. Far less than the verifier forgives, since errors add up along a route. */
    private static final double RELATIVE_TOLERANCE = 1e-11;

    /** A step that leaves more of the error than this is creeping along flat columns. */
    private static final double SLOW_PROGRESS = 0.1;

    /** A step that HiGHS gives up on is tried again, this much shorter. */
    private static final double CAUTION_GROWTH = 30;

    /** A handful is usual. A large program takes more, since each has only so many iterations. */
    private static final int STEPS = 100;

    private static final int COLUMNS_PER_FURTHER_STEP = 50;

    private final Highs highs;
    private final Task task;
    private final Map<String, String> userOptions;
    private final Iterate point;
    private double caution = 1;

    QuadraticSolve(Highs highs, Task task) {
        this.highs = highs;
        this.task = task;
        Program program = task.program();
        userOptions = task.run().options().solverOptions();
        point = new Iterate(program, task.start().flatMap(Solution::values).orElse(new double[program.columns()]));
    }

    Solution solve() {
        // Refuses a bad option even if the start is optimal.
        highs.configure(Map.of());
        int mostSteps = STEPS + point.columns / COLUMNS_PER_FURTHER_STEP;
        Optional<Solution> solution = Optional.empty();
        for (int step = 0; step < mostSteps && solution.isEmpty(); step++) {
            solution = advance();
        }
        return solution.orElseGet(() -> Solution.failed("HiGHS did not reach the optimum in " + mostSteps + " steps"))
                .withIterations(highs.iterations());
    }

    /** Takes one step, and returns the solution if that ends the search. */
    private Optional<Solution> advance() {
        if (task.run().mustStop()) {
            return Optional.of(stopped());
        }
        QuadraticLimit.require(point, userOptions);
        if (!point.isFeasible()) {
            return repair();
        }
        if (point.dualError() <= tolerance()) {
            return Optional.of(Solution.optimal(point.values()).withDuals(point.duals()));
        }
        return descend();
    }

    private Optional<Solution> repair() {
        return switch (SimplexSteps.repair(highs, point)) {
            case OPTIMAL -> Optional.empty();
            case INFEASIBLE, UNBOUNDED -> Optional.of(Solution.infeasible());
            case STOPPED, OUT_OF_ITERATIONS -> Optional.of(stopped());
            case FAILED -> Optional.of(Solution.failed("HiGHS found no point that meets the rows"));
        };
    }

    private Optional<Solution> descend() {
        double error = point.dualError();
        Outcome outcome = new ActiveSetStep(point, caution).take(highs);
        boolean limitIsUsers = userOptions.containsKey(ActiveSetStep.ITERATION_LIMIT);
        if (outcome == Outcome.STOPPED || (outcome == Outcome.OUT_OF_ITERATIONS && limitIsUsers)) {
            return Optional.of(stopped());
        }
        boolean wentWell = outcome == Outcome.OPTIMAL || outcome == Outcome.OUT_OF_ITERATIONS;
        caution = wentWell ? Math.max(1, caution / 2) : caution * CAUTION_GROWTH;
        if (point.dualError() > SLOW_PROGRESS * error && SimplexSteps.slide(highs, point) == Outcome.UNBOUNDED) {
            return Optional.of(Solution.failed("the program is unbounded"));
        }
        return Optional.empty();
    }

    /** The user's tolerance is meant in the program's units, so it applies here and not within a step. */
    private double tolerance() {
        String chosen = userOptions.get(ActiveSetStep.DUAL_TOLERANCE);
        return chosen == null ? RELATIVE_TOLERANCE * Math.max(1, point.largestDual()) : Double.parseDouble(chosen);
    }

    private Solution stopped() {
        return Solution.stopped(point.isFeasible() ? point.values() : null);
    }
}
