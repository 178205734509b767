package org.palletpool.model.export;

import java.util.Arrays;
import org.palletpool.model.algebra.Program;

/** A program's coefficients column by column, where the program holds them row by row. */
final class ColumnOrder {
    private final int[] starts;
    private final int[] rows;
    private final int[] terms;
    private final Program program;

    ColumnOrder(Program program) {
        this.program = program;
        terms = new int[program.rowStart(program.rows())];
        rows = new int[terms.length];
        starts = new int[program.columns() + 1];
        for (int term = 0; term < terms.length; term++) {
            starts[program.column(term) + 1]++;
        }
        for (int column = 0; column < program.columns(); column++) {
            starts[column + 1] += starts[column];
        }
        int[] next = Arrays.copyOf(starts, program.columns());
        for (int row = 0; row < program.rows(); row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                int entry = next[program.column(term)]++;
                rows[entry] = row;
                terms[entry] = term;
            }
        }
    }

    /** A column's entries run from its start to that of the next column. */
    int start(int column) {
        return starts[column];
    }

    int row(int entry) {
        return rows[entry];
    }

    double coefficient(int entry) {
        return program.coefficient(terms[entry]);
    }
}
