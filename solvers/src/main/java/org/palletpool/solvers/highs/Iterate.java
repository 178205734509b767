package org.palletpool.solvers.highs;

import static org.palletpool.solvers.highs.Vectors.doubles;
import static org.palletpool.solvers.highs.Vectors.largest;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;

/**
 * Values and duals on their way to a QP's optimum, and how far they are from it. Each row gets a slack column and
 * becomes {@code activity - slack = 0}, so that reduced costs can stand in for costs. Values stay within their bounds.
 */
final class Iterate {
    /** A tenth of what the verifier forgives. */
    private static final double ROW_TOLERANCE = 1e-7;

    final Matrix matrix;
    final int columns;

    private final Program program;
    private final double[] lower;
    private final double[] upper;
    private final double[] cost;
    private final double[] curvature;
    private final double[] values;
    private final double[] duals;

    Iterate(Program program, double[] start) {
        this.program = program;
        matrix = Matrix.of(program).withSlacks();
        columns = matrix.columns;
        lower = withSlacks(program::lower, program::rowLower);
        upper = withSlacks(program::upper, program::rowUpper);
        cost = withSlacks(program::cost, row -> 0);
        curvature = withSlacks(j -> 2 * program.squareCost(j), row -> 0);
        values = withSlacks(j -> start[j], row -> program.activity(row, start));
        Arrays.setAll(values, j -> Math.max(lower[j], Math.min(upper[j], values[j])));
        duals = new double[matrix.rows];
    }

    private double[] withSlacks(IntToDoubleFunction ofColumn, IntToDoubleFunction ofRow) {
        int own = program.columns();
        return doubles(columns, j -> j < own ? ofColumn.applyAsDouble(j) : ofRow.applyAsDouble(j - own));
    }

    double cost(int j) {
        return cost[j];
    }

    double curvature(int j) {
        return curvature[j];
    }

    double roomBelow(int j) {
        return values[j] - lower[j];
    }

    double roomAbove(int j) {
        return upper[j] - values[j];
    }

    double largestValue() {
        return largest(columns, j -> values[j]);
    }

    double largestDual() {
        return largest(duals.length, row -> duals[row]);
    }

    /** A change that uses up all the room lands on the bound exactly. */
    void move(int j, double change) {
        values[j] = change <= -roomBelow(j) ? lower[j] : change >= roomAbove(j) ? upper[j] : values[j] + change;
    }

    void moveDual(int row, double change) {
        duals[row] += change;
    }

    /** What a row lacks. The sum is exact, since rounded ones could contradict each other. */
    double shortfall(int row) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int term = matrix.start[row]; term < matrix.start[row + 1]; term++) {
            sum = sum.subtract(new BigDecimal(term(term)));
        }
        return sum.doubleValue();
    }

    boolean isFeasible() {
        return IntStream.range(0, matrix.rows).allMatch(this::holds);
    }

    private boolean holds(int row) {
        double rounding = IntStream.range(matrix.start[row], matrix.start[row + 1])
                .mapToDouble(term -> Math.ulp(term(term)) / 2)
                .sum();
        return Math.abs(shortfall(row)) <= ROW_TOLERANCE + rounding;
    }

    private double term(int term) {
        return matrix.coefficient[term] * values[matrix.column[term]];
    }

    /** A reduced cost that the next representable value would overshoot counts as 0. */
    double[] reducedCosts() {
        double[] worth = matrix.transposedTimes(duals);
        return doubles(columns, j -> {
            double reduced = Math.fma(curvature[j], values[j], cost[j]) - worth[j];
            return Math.abs(reduced) <= curvature[j] * Math.ulp(values[j]) ? 0 : reduced;
        });
    }

    /** The largest reduced cost that a column has room to profit from. It is 0 at the optimum. */
    double dualError() {
        double[] reduced = reducedCosts();
        return largest(columns, j -> (reduced[j] > 0 ? roomBelow(j) : roomAbove(j)) > 0 ? reduced[j] : 0);
    }

    /** Without the slacks. */
    double[] values() {
        return Arrays.copyOf(values, program.columns());
    }

    double[] duals() {
        return duals.clone();
    }
}
