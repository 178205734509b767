package org.palletpool.solvers.ojalgo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.structure.Mutate1D;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;

/**
 * The solve of a program without its squares, by ojAlgo's dual simplex method. It goes straight to the solver, since
 * ojAlgo's own models hold every number as a BigDecimal, and their presolve drops rows along with their duals.
 */
final class OjAlgoLinearSolve {
    private final Program program;

    /** The rows in ojAlgo's order: inequalities, then equations. */
    private final int[] order;

    private OjAlgoLinearSolve(Program program) {
        this.program = program;
        order = IntStream.concat(rows().filter(row -> !isEquation(row)), rows().filter(this::isEquation))
                .toArray();
    }

    static Solution of(Program program, OjAlgoOptions options) {
        if (!options.isSparse()) {
            requireRoomForTableau(program);
        }
        return new OjAlgoLinearSolve(program).solve(options);
    }

    private static void requireRoomForTableau(Program program) {
        long bytes = (long) Double.BYTES * program.rows() * (program.rows() + program.columns());
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw OjAlgoOptions.refusal("sparse", "false", "a dense tableau of " + (bytes >> 20) + " MB is too large");
        }
    }

    private Solution solve(OjAlgoOptions options) {
        Optimisation.Result result = builder().build(options.forSolver()).solve();
        double[] values = new double[program.columns()];
        Arrays.setAll(values, result::doubleValue);
        return switch (result.getState()) {
            case OPTIMAL, DISTINCT -> Solution.optimal(values).withDuals(duals(result));
            case FEASIBLE -> Solution.stopped(values);
            case UNEXPLORED, VALID, APPROXIMATE -> Solution.stopped(null);
            case INFEASIBLE -> Solution.infeasible();
            case UNBOUNDED -> Solution.failed("the program is unbounded");
            case FAILED, INVALID -> Solution.failed("ojAlgo's simplex method ended as " + result.getState());
        };
    }

    private LinearSolver.Builder builder() {
        LinearSolver.Builder builder =
                LinearSolver.newBuilder(columns().mapToDouble(program::cost).toArray());
        columns().forEach(column -> builder.range(column, program.lower(column), program.upper(column)));
        for (int row : order) {
            double sign = sign(row);
            double bound = sign > 0 ? program.rowUpper(row) : -program.rowLower(row);
            Mutate1D terms = isEquation(row) ? builder.equality(bound) : builder.inequality(bound);
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                terms.set(program.column(term), sign * program.coefficient(term));
            }
        }
        return builder;
    }

    /** ojAlgo's multipliers say how much the optimum falls as a bound rises. */
    private double[] duals(Optimisation.Result result) {
        Access1D<?> multipliers = result.getDualSolution().orElseThrow().get();
        double[] duals = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            duals[order[k]] = -sign(order[k]) * multipliers.doubleValue(k);
        }
        return duals;
    }

    /** ojAlgo's inequalities all say "at most", so the others are negated. */
    private double sign(int row) {
        return Double.isFinite(program.rowUpper(row)) ? 1 : -1;
    }

    private boolean isEquation(int row) {
        return program.rowLower(row) == program.rowUpper(row);
    }

    private IntStream rows() {
        return IntStream.range(0, program.rows());
    }

    private IntStream columns() {
        return IntStream.range(0, program.columns());
    }
}
