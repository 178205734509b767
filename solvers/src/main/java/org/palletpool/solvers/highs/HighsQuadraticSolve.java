package org.palletpool.solvers.highs;

import java.util.Map;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.quadratic.QuadraticRefiner;

/**
 * The solve of a QP: one call of HiGHS's active-set method, and then the {@link QuadraticRefiner}. That method's
 * thresholds are absolute, and it may cycle on columns without a square, so its answer is only an estimate.
 */
final class HighsQuadraticSolve {
    private static final String ITERATION_LIMIT = "qp_iteration_limit";

    /** Nothing interrupts the active-set method, so a call must end by itself. */
    private static final int ITERATIONS = 1000;

    private static final int ITERATIONS_PER_ROW = 2;

    private final Highs highs;
    private final Task task;
    private final Program program;
    private final Map<String, String> userOptions;

    HighsQuadraticSolve(Highs highs, Task task) {
        this.highs = highs;
        this.task = task;
        program = task.program();
        userOptions = task.run().options().solverOptions();
    }

    Solution solve() {
        highs.configure(Map.of(ITERATION_LIMIT, Integer.toString(ITERATIONS + ITERATIONS_PER_ROW * program.rows())));
        double[] start = task.start().flatMap(Solution::values).orElse(new double[program.columns()]);
        NullspaceLimit.require(program, start, userOptions);
        HighsStatus status = highs.load(program) ? highs.run() : HighsStatus.FAILED;
        boolean limitIsUsers = userOptions.containsKey(ITERATION_LIMIT);
        if (status == HighsStatus.STOPPED || (status == HighsStatus.OUT_OF_ITERATIONS && limitIsUsers)) {
            return Solution.stopped(highs.isFeasible() ? highs.values() : null).withIterations(highs.iterations());
        }
        QuadraticRefiner refiner = highs.hasValues()
                ? new QuadraticRefiner(program, highs.values(), highs.duals())
                : new QuadraticRefiner(program, start, new double[program.rows()]);
        Solution refined = refiner.solve(iterations -> task.run().mustStop(), this::solveRowsAlone);
        return refined.withIterations(highs.iterations() + refined.iterations());
    }

    private Solution.Ending solveRowsAlone() {
        highs.configure(Map.of());
        return switch (highs.loadWithoutObjective(program) ? highs.run() : HighsStatus.FAILED) {
            case OPTIMAL -> Solution.Ending.OPTIMAL;
            case INFEASIBLE, UNBOUNDED -> Solution.Ending.INFEASIBLE;
            case STOPPED, OUT_OF_ITERATIONS -> Solution.Ending.STOPPED;
            case FAILED -> Solution.Ending.FAILED;
        };
    }
}
