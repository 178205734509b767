package org.palletpool.model.export;

import org.palletpool.model.algebra.Program;

/**
 * What MPS and LP share: a program with names. Readers disagree on how an objective's constant is written, so it is the
 * cost of a last column that is fixed at 1.
 */
abstract sealed class ProgramExport extends Export permits MpsExport, LpExport {
    static final String OBJECTIVE = "cost";

    final Program program;
    private final NamedProgram named;

    ProgramExport(Format format, NamedProgram named) {
        super(format);
        this.named = named;
        program = named.program();
    }

    @Override
    public final int columns() {
        return program.columns() + 1;
    }

    @Override
    public final int rows() {
        return program.rows();
    }

    final String columnName(int column) {
        return named.columnName().apply(column);
    }

    final String rowName(int row) {
        return named.rowName().apply(row);
    }

    /** GLPK refuses an integer column with a fractional bound. */
    final double lower(int column) {
        return program.isInteger(column) ? Math.ceil(program.lower(column)) : program.lower(column);
    }

    final double upper(int column) {
        return program.isInteger(column) ? Math.floor(program.upper(column)) : program.upper(column);
    }

    /** Whether the column has the bounds that both formats assume. */
    final boolean isNonNegative(int column) {
        return lower(column) == 0 && upper(column) == Double.POSITIVE_INFINITY;
    }

    final boolean isFree(int column) {
        return Double.isInfinite(lower(column)) && Double.isInfinite(upper(column));
    }

    /** Picks the format's word for the row's relation. */
    final String relation(int row, String atLeast, String equalTo, String atMost) {
        if (program.rowLower(row) == program.rowUpper(row)) {
            return equalTo;
        }
        return Double.isFinite(program.rowLower(row)) ? atLeast : atMost;
    }

    final double rightHandSide(int row) {
        return Double.isFinite(program.rowLower(row)) ? program.rowLower(row) : program.rowUpper(row);
    }
}
