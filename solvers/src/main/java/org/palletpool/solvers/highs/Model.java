package org.palletpool.solvers.highs;

import static org.palletpool.solvers.highs.Vectors.doubles;
import static org.palletpool.solvers.highs.Vectors.ints;

import org.palletpool.model.algebra.Program;

/** What HiGHS is to minimise: {@code constant + sum (cost * v + curvature * v^2 / 2)}. All numbers start at 0. */
final class Model {
    final Matrix matrix;
    double constant;
    double[] cost;
    double[] lower;
    double[] upper;
    double[] rowLower;
    double[] rowUpper;
    int[] integrality;

    /** Empty for a linear model. */
    double[] curvature = {};

    Model(Matrix matrix) {
        this.matrix = matrix;
        cost = new double[matrix.columns];
        lower = new double[matrix.columns];
        upper = new double[matrix.columns];
        rowLower = new double[matrix.rows];
        rowUpper = new double[matrix.rows];
        integrality = new int[matrix.columns];
    }

    /** Takes a program without squares. */
    static Model of(Program program) {
        Model model = new Model(Matrix.of(program));
        model.constant = program.constant();
        model.cost = doubles(program.columns(), program::cost);
        model.lower = doubles(program.columns(), program::lower);
        model.upper = doubles(program.columns(), program::upper);
        model.rowLower = doubles(program.rows(), program::rowLower);
        model.rowUpper = doubles(program.rows(), program::rowUpper);
        model.integrality = ints(program.columns(), column -> program.isInteger(column) ? 1 : 0);
        return model;
    }
}
