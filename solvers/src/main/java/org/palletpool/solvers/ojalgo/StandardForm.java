package org.palletpool.solvers.ojalgo;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.MinimumDegree;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;
import org.palletpool.model.algebra.Program;

/** A program whose rows all read {@code A x = 0}: each has a last column that holds its sum, and takes its bounds. */
final class StandardForm {
    /** Keeps rounding from turning a pivot negative. */
    private static final double DIAGONAL_LIFT = 1 + 1e-14;

    final int rows;
    final int columns;

    private final Program program;
    private final R064CSC matrix;

    StandardForm(Program program) {
        this.program = program;
        rows = program.rows();
        columns = program.columns() + rows;
        R064CSC.Builder builder = R064CSC.newBuilder(rows, columns);
        for (int row = 0; row < rows; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                builder.set(row, program.column(term), program.coefficient(term));
            }
            builder.set(row, program.columns() + row, -1);
        }
        matrix = builder.build();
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

    /** {@code A x} */
    double[] times(double[] x) {
        double[] product = new double[rows];
        R064CSC.multiply(product, matrix, x);
        return product;
    }

    /** {@code A' y} */
    double[] transposedTimes(double[] y) {
        double[] product = new double[columns];
        R064CSC.multiply(product, y, matrix);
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

    /** Solves {@code (A diag(weights) A' + ridge I) y = right} by a sparse LDL factorisation. */
    double[] solveNormal(double[] weights, double ridge, double[] right) {
        R064CSC normal = upperTriangle(weights, ridge);
        MinimumDegree ordering = new MinimumDegree();
        ordering.approximate(normal);
        SparseQDLDL factors = new SparseQDLDL();
        factors.factor(ordering.permute(normal, null));
        double[] permuted = new double[rows];
        double[] y = new double[rows];
        ordering.permute(permuted, right);
        factors.ftran(permuted);
        ordering.reverse(y, permuted);
        return y;
    }

    private R064CSC upperTriangle(double[] weights, double ridge) {
        R064CSC.Builder normal = R064CSC.newBuilder(rows);
        for (int row = 0; row < rows; row++) {
            normal.add(row, row, ridge);
        }
        for (int j = 0; j < columns; j++) {
            if (weights[j] > 0) {
                addOuterProduct(normal, j, weights[j]);
            }
        }
        return normal.build();
    }

    private void addOuterProduct(R064CSC.Builder normal, int j, double weight) {
        for (int k = matrix.pointers[j]; k < matrix.pointers[j + 1]; k++) {
            for (int l = matrix.pointers[j]; l <= k; l++) {
                double product = weight * matrix.values[l] * matrix.values[k];
                normal.add(matrix.indices[l], matrix.indices[k], l == k ? product * DIAGONAL_LIFT : product);
            }
        }
    }

    private boolean isSum(int j) {
        return j >= program.columns();
    }
}
