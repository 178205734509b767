package org.palletpool.solvers.glpk;

import java.util.BitSet;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;

/** A basis as glpsol's {@code --ini} reads it: a solution file of which only the states matter. */
final class GlpkBasis {
    private GlpkBasis() {}

    static CharSequence of(Program program, Solution start) {
        BitSet basic = start.basis().orElseThrow();
        double[] values = start.values().orElseThrow();
        int columns = program.columns();
        StringBuilder text = new StringBuilder("s bas " + program.rows() + " " + (columns + 1) + " u u 0\n");
        for (int row = 0; row < program.rows(); row++) {
            // GLPK moves a row or column that is at a bound which it lacks to the one that it has.
            text.append(line("i", row, basic.get(columns + row) ? "b" : "l"));
        }
        for (int column = 0; column < columns; column++) {
            boolean atLower = values[column] - program.lower(column) <= program.upper(column) - values[column];
            text.append(line("j", column, basic.get(column) ? "b" : atLower ? "l" : "u"));
        }
        return text.append(line("j", columns, "s")).append("e o f\n");
    }

    private static String line(String kind, int index, String state) {
        return kind + " " + (index + 1) + " " + state + " 0 0\n";
    }
}
