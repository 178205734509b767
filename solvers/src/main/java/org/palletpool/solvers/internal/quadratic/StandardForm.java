package org.palletpool.solvers.internal.quadratic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;

/** A program whose rows all read {@code A x = 0}: each has a last column that holds its sum, and takes its bounds. */
final class StandardForm {
    /** Keeps rounding from turning a pivot negative. */
    private static final double DIAGONAL_LIFT = 1 + 1e-14;

    final int rows;
    final int columns;

    private final Program program;

    /** The program's terms by column: those of column {@code j} are from {@code columnStart[j]} on. */
    private final int[] columnStart;

    private final int[] rowOf;
    private final double[] coefficientOf;

    StandardForm(Program program) {
        this.program = program;
        rows = program.rows();
        columns = program.columns() + rows;
        int terms = program.rowStart(rows);
        columnStart = new int[program.columns() + 1];
        rowOf = new int[terms];
        coefficientOf = new double[terms];
        IntStream.range(0, terms).forEach(term -> columnStart[program.column(term)]++);
        Arrays.parallelPrefix(columnStart, Integer::sum);
        for (int row = 0; row < rows; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                int place = --columnStart[program.column(term)];
                rowOf[place] = row;
                coefficientOf[place] = program.coefficient(term);
            }
        }
    }

    /** The program's values and their rows' sums, each moved within its bounds. */
    double[] extend(double[] values) {
        double[] x = new double[columns];
        Arrays.setAll(x, j -> clamp(j, isSum(j) ? program.activity(j - values.length, values) : values[j]));
        return x;
    }

    /** The program's own values. */
    double[] restrict(double[] x) {
        return Arrays.copyOf(x, program.columns());
    }

    double lower(int j) {
        return isSum(j) ? program.rowLower(j - program.columns()) : program.lower(j);
    }

    double upper(int j) {
        return isSum(j) ? program.rowUpper(j - program.columns()) : program.upper(j);
    }

    double clamp(int j, double value) {
        return Math.max(lower(j), Math.min(upper(j), value));
    }

    double cost(int j) {
        return isSum(j) ? 0 : program.cost(j);
    }

    /** The objective's second derivative. */
    double curvature(int j) {
        return isSum(j) ? 0 : 2 * program.squareCost(j);
    }

    /** {@code A x}, in compensated sums, since the rounding of plain ones makes dependent rows contradict each other. */
    double[] times(double[] x) {
        double[] product = new double[rows];
        Arrays.setAll(product, row -> compensatedSum(row, x));
        return product;
    }

    private double compensatedSum(int row, double[] x) {
        double sum = -x[program.columns() + row];
        double lost = 0;
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            double addend = program.coefficient(term) * x[program.column(term)];
            double next = sum + addend;
            lost += Math.abs(sum) >= Math.abs(addend) ? (sum - next) + addend : (addend - next) + sum;
            sum = next;
        }
        return sum + lost;
    }

    /** {@code A' y} */
    double[] transposedTimes(double[] y) {
        double[] product = new double[columns];
        for (int row = 0; row < rows; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                product[program.column(term)] += program.coefficient(term) * y[row];
            }
            product[program.columns() + row] = -y[row];
        }
        return product;
    }

    /** The largest term of a row, by which its rounding error goes. */
    double largestTerm(int row, double[] x) {
        double largest = 0;
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            largest = Math.max(largest, Math.abs(program.coefficient(term) * x[program.column(term)]));
        }
        return largest;
    }

    /** Solves the normal equations {@code (A diag(weights) A' + ridge I) y = right}. */
    double[] solveNormal(double[] weights, double ridge, double[] right) {
        double[] diagonal = new double[rows];
        SparseLdl.OffDiagonal[] others = new SparseLdl.OffDiagonal[rows];
        double[] dense = new double[rows];
        BitSet filled = new BitSet(rows);
        for (int row = 0; row < rows; row++) {
            addNormalRow(row, weights, dense, filled);
            diagonal[row] = ridge + DIAGONAL_LIFT * (dense[row] + weights[program.columns() + row]);
            filled.clear(row);
            int[] entries = filled.stream().toArray();
            others[row] = new SparseLdl.OffDiagonal(
                    entries, Arrays.stream(entries).mapToDouble(k -> dense[k]).toArray());
            filled.set(row);
            filled.stream().forEach(k -> dense[k] = 0);
            filled.clear();
        }
        return SparseLdl.solve(diagonal, others, right.clone());
    }

    /** Marks entries that cancel to 0 too, since the pattern must be symmetric whatever the rounding. */
    private void addNormalRow(int row, double[] weights, double[] dense, BitSet filled) {
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            int j = program.column(term);
            for (int k = columnStart[j]; weights[j] > 0 && k < columnStart[j + 1]; k++) {
                dense[rowOf[k]] += weights[j] * program.coefficient(term) * coefficientOf[k];
                filled.set(rowOf[k]);
            }
        }
    }

    private boolean isSum(int j) {
        return j >= program.columns();
    }
}
