package org.palletpool.solvers.scip;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/**
 * A solve repeated with the last answer as the origin, which keeps SCIP's numbers small. Its tolerances are relative,
 * so in a row of a billion pallets it overlooks a hundred, and it fails on the square of ten thousand. Measured from a
 * point near the optimum, all that matters is small.
 */
final class RecentredSolve {
    private static final int MOST_REPEATS = 3;

    /** How many units from the origin SCIP still handles squares well. */
    private static final double REACH = 300;

    /** Half of what the verifier forgives. */
    private static final double TOLERANCE = 5e-7;

    private RecentredSolve() {}

    static Solution solve(Task task) {
        Program program = task.program();
        double[] near = program.hasSquares() ? coarseToFine(task) : new double[program.columns()];
        Solution solution = ScipSolve.of(task, new ColumnTransform(near, 1));
        for (int repeats = 0; repeats < MOST_REPEATS && isRough(solution, program); repeats++) {
            solution = ScipSolve.of(task, new ColumnTransform(solution.values().orElseThrow(), 1));
        }
        return solution;
    }

    /** A point within reach of the optimum, from relaxations in ever finer units. */
    private static double[] coarseToFine(Task task) {
        double[] near = vertices(task.program());
        for (double unit = violation(task.program(), near) / REACH; unit > 1; unit /= REACH) {
            near = ScipSolve.of(task, new ColumnTransform(near, unit)).values().orElse(near);
        }
        return near;
    }

    /** Where each square is least. Measured from there, the square is the penalty itself, and no huge difference. */
    private static double[] vertices(Program program) {
        double[] vertices = new double[program.columns()];
        for (int column = 0; column < vertices.length; column++) {
            if (program.squareCost(column) > 0) {
                double vertex = -program.cost(column) / (2 * program.squareCost(column));
                vertices[column] = Math.max(program.lower(column), Math.min(program.upper(column), vertex));
            }
        }
        return vertices;
    }

    private static boolean isRough(Solution solution, Program program) {
        return solution.ending() == Solution.Ending.OPTIMAL
                && violation(program, solution.values().orElseThrow()) > TOLERANCE;
    }

    /** The most by which the values break a bound or a row. */
    private static double violation(Program program, double[] values) {
        return DoubleStream.concat(
                        IntStream.range(0, program.columns())
                                .mapToDouble(c -> excess(values[c], program.lower(c), program.upper(c))),
                        IntStream.range(0, program.rows())
                                .mapToDouble(r ->
                                        excess(program.activity(r, values), program.rowLower(r), program.rowUpper(r))))
                .reduce(0, Math::max);
    }

    private static double excess(double value, double lower, double upper) {
        return Math.max(lower - value, value - upper);
    }
}
