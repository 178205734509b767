package org.palletpool.solvers.internal.external;

import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;

/** What can be told about the feasible points of a program without solving it. */
final class Points {
    /** As loose as solvers are. It tells a solution from the remains of a search, and leaves the rest to the verifier. */
    private static final double TOLERANCE = 1e-4;

    private Points() {}

    /** Whether some column has no value between its bounds. Solvers take such a file for a faulty one. */
    static boolean hasEmptyRange(Program program) {
        return IntStream.range(0, program.columns())
                .anyMatch(column -> program.isInteger(column)
                        ? Math.ceil(program.lower(column)) > program.upper(column)
                        : program.lower(column) > program.upper(column));
    }

    /** Whether the columns' bounds alone keep the objective from falling without end. */
    static boolean haveBoundedCost(Program program) {
        return IntStream.range(0, program.columns())
                .allMatch(column -> program.cost(column) == 0
                        || program.squareCost(column) > 0
                        || Double.isFinite(program.cost(column) > 0 ? program.lower(column) : program.upper(column)));
    }

    static boolean include(Program program, double[] values) {
        return IntStream.range(0, program.columns())
                        .allMatch(column -> isBetween(values[column], program.lower(column), program.upper(column))
                                && (!program.isInteger(column) || values[column] == Math.rint(values[column])))
                && IntStream.range(0, program.rows())
                        .allMatch(row ->
                                isBetween(program.activity(row, values), program.rowLower(row), program.rowUpper(row)));
    }

    private static boolean isBetween(double value, double lower, double upper) {
        double slack = TOLERANCE * Math.max(1, Math.abs(value));
        return lower - slack <= value && value <= upper + slack;
    }
}
