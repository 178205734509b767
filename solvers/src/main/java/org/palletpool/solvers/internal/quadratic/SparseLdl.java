package org.palletpool.solvers.internal.quadratic;

import java.util.Arrays;

/**
 * A sparse, symmetric, positive definite system of equations, solved by LDL elimination in minimum-degree order. The
 * backends cannot borrow one from each other, since each solver library may be left out.
 */
final class SparseLdl {
    /** The entries of a row beside the diagonal, by rising column. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record OffDiagonal(int[] columns, double[] values) {}

    private SparseLdl() {}

    /** Overwrites all three arguments. */
    static double[] solve(double[] diagonal, OffDiagonal[] rows, double[] right) {
        int size = rows.length;
        int[] order = new int[size];
        Arrays.setAll(order, row -> row);
        for (int k = 0; k < size; k++) {
            int pivot = takeSparsest(order, k, rows);
            OffDiagonal pivotRow = rows[pivot];
            for (int entry = 0; entry < pivotRow.columns.length; entry++) {
                int row = pivotRow.columns[entry];
                double factor = pivotRow.values[entry] / diagonal[pivot];
                diagonal[row] -= factor * pivotRow.values[entry];
                right[row] -= factor * right[pivot];
                rows[row] = eliminate(rows[row], row, factor, pivotRow, pivot);
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            int pivot = order[k];
            for (int entry = 0; entry < rows[pivot].columns.length; entry++) {
                right[pivot] -= rows[pivot].values[entry] * right[rows[pivot].columns[entry]];
            }
            right[pivot] /= diagonal[pivot];
        }
        return right;
    }

    /** Swaps the shortest of the rows from place {@code k} on into that place. */
    private static int takeSparsest(int[] order, int k, OffDiagonal[] rows) {
        int best = k;
        for (int place = k + 1; place < order.length; place++) {
            if (rows[order[place]].columns.length < rows[order[best]].columns.length) {
                best = place;
            }
        }
        int pivot = order[best];
        order[best] = order[k];
        order[k] = pivot;
        return pivot;
    }

    /** {@code target - factor * pivotRow}, without the columns {@code row} and {@code pivot}. */
    private static OffDiagonal eliminate(OffDiagonal target, int row, double factor, OffDiagonal pivotRow, int pivot) {
        int[] columns = new int[target.columns.length + pivotRow.columns.length];
        double[] values = new double[columns.length];
        int size = 0;
        for (int t = 0, p = 0; t + p < columns.length; ) {
            int inTarget = t < target.columns.length ? target.columns[t] : Integer.MAX_VALUE;
            int inPivot = p < pivotRow.columns.length ? pivotRow.columns[p] : Integer.MAX_VALUE;
            int column = Math.min(inTarget, inPivot);
            double value = inTarget == column ? target.values[t++] : 0;
            value -= inPivot == column ? factor * pivotRow.values[p++] : 0;
            if (column != row && column != pivot) {
                columns[size] = column;
                values[size++] = value;
            }
        }
        return new OffDiagonal(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    }
}
