package org.palletpool.solvers.scip;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/**
 * Makes SCIP's relative tolerances absolute. In a row of a billion pallets it overlooks a hundred; but measured from a
 * point near the optimum, every row that binds has small numbers. So an answer that breaks a row becomes the origin of
 * another solve.
 */
final class Recentring {
    private static final int MOST_SOLVES = 4;

    /** Half of what the verifier forgives. */
    private static final double TOLERANCE = 5e-7;

    private Recentring() {}

    static Solution solve(Task task) {
        Program program = task.program();
        Solution solution = ScipSolve.of(task, rounded(vertices(program)));
        for (int solves = 1; solves < MOST_SOLVES && isRough(solution, program); solves++) {
            solution = ScipSolve.of(task, rounded(solution.values().orElseThrow()));
        }
        return solution;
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

    private static double[] rounded(double[] values) {
        return Arrays.stream(values).map(Math::rint).toArray();
    }

    private static boolean isRough(Solution solution, Program program) {
        return solution.ending() == Solution.Ending.OPTIMAL
                && !isFeasible(solution.values().orElseThrow(), program);
    }

    private static boolean isFeasible(double[] values, Program program) {
        return IntStream.range(0, program.columns())
                        .allMatch(column -> isWithin(values[column], program.lower(column), program.upper(column)))
                && IntStream.range(0, program.rows())
                        .allMatch(row ->
                                isWithin(program.activity(row, values), program.rowLower(row), program.rowUpper(row)));
    }

    private static boolean isWithin(double value, double lower, double upper) {
        return value >= lower - TOLERANCE && value <= upper + TOLERANCE;
    }
}
