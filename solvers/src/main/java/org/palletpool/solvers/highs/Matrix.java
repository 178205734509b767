package org.palletpool.solvers.highs;

import static org.palletpool.solvers.highs.Vectors.doubles;
import static org.palletpool.solvers.highs.Vectors.ints;

import java.util.Arrays;
import org.palletpool.model.algebra.Program;

/** A sparse matrix, row by row, as HiGHS takes it. */
final class Matrix {
    final int rows;
    final int columns;
    final int[] start;
    final int[] column;
    final double[] coefficient;

    private Matrix(int columns, int[] start, int[] column, double[] coefficient) {
        this.rows = start.length - 1;
        this.columns = columns;
        this.start = start;
        this.column = column;
        this.coefficient = coefficient;
    }

    static Matrix of(Program program) {
        int terms = program.rowStart(program.rows());
        return new Matrix(
                program.columns(),
                ints(program.rows() + 1, program::rowStart),
                ints(terms, program::column),
                doubles(terms, program::coefficient));
    }

    /** {@code [A, -I]}: a further column for each row. */
    Matrix withSlacks() {
        int[] widerStart = ints(rows + 1, row -> start[row] + row);
        int[] widerColumn = new int[column.length + rows];
        double[] widerCoefficient = new double[column.length + rows];
        for (int row = 0; row < rows; row++) {
            int length = start[row + 1] - start[row];
            System.arraycopy(column, start[row], widerColumn, widerStart[row], length);
            System.arraycopy(coefficient, start[row], widerCoefficient, widerStart[row], length);
            widerColumn[widerStart[row] + length] = columns + row;
            widerCoefficient[widerStart[row] + length] = -1;
        }
        return new Matrix(columns + rows, widerStart, widerColumn, widerCoefficient);
    }

    /** Column {@code j} becomes column {@code 2j}, and its negative column {@code 2j + 1}. */
    Matrix withNegatives() {
        return new Matrix(
                2 * columns,
                Arrays.stream(start).map(term -> 2 * term).toArray(),
                ints(2 * column.length, term -> 2 * column[term / 2] + term % 2),
                doubles(2 * column.length, term -> term % 2 == 0 ? coefficient[term / 2] : -coefficient[term / 2]));
    }

    double[] transposedTimes(double[] perRow) {
        double[] product = new double[columns];
        for (int row = 0; row < rows; row++) {
            for (int term = start[row]; term < start[row + 1]; term++) {
                product[column[term]] += coefficient[term] * perRow[row];
            }
        }
        return product;
    }
}
