package org.palletpool.solvers.glpk;

import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;

/** The test that no column of a linear program would pay to move, at given duals. */
final class DualFeasibility {
    /** Relative to the terms of a reduced cost. It lies between GLPK's printed digits and what lane pricing resolves. */
    private static final double TOLERANCE = 1e-8;

    private static final double NOISE_IN_VALUES = 1e-9;

    private DualFeasibility() {}

    static boolean holds(Program program, double[] values, double[] duals) {
        double[] reduced =
                IntStream.range(0, values.length).mapToDouble(program::cost).toArray();
        double[] size = new double[values.length];
        for (int row = 0; row < program.rows(); row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                double charge = program.coefficient(term) * duals[row];
                reduced[program.column(term)] -= charge;
                size[program.column(term)] += Math.abs(charge);
            }
        }
        return IntStream.range(0, values.length).allMatch(column -> {
            double best = reduced[column] < 0 ? program.upper(column) : program.lower(column);
            return Math.abs(reduced[column]) <= TOLERANCE * Math.max(1, size[column])
                    || Math.abs(best - values[column]) <= NOISE_IN_VALUES * Math.max(1, Math.abs(values[column]));
        });
    }
}
