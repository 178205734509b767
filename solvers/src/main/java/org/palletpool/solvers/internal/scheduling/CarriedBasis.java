package org.palletpool.solvers.internal.scheduling;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;

/** A starting basis for a program, from a point in it and from the basis of an earlier program, by the labels that they share. */
final class CarriedBasis {
    private final Set<Label> basicColumns = new HashSet<>();
    private final Set<Label> knownColumns = new HashSet<>();
    private final Map<Label, Boolean> isRowBasic = new HashMap<>();

    void keep(Program program, BitSet basis) {
        basicColumns.clear();
        knownColumns.clear();
        isRowBasic.clear();
        for (int column = 0; column < program.columns(); column++) {
            (basis.get(column) ? basicColumns : knownColumns).add(program.label(column));
        }
        for (int row = 0; row < program.rows(); row++) {
            isRowBasic.put(program.rowLabel(row), basis.get(program.columns() + row));
        }
    }

    /** A new row is basic unless it has a new column that is. A solver completes a basis that falls short. */
    Solution start(Program program, double[] point) {
        BitSet basic = new BitSet();
        BitSet fresh = new BitSet();
        for (int column = 0; column < program.columns(); column++) {
            Label label = program.label(column);
            boolean wasBasic = basicColumns.contains(label);
            boolean isInside = point[column] > program.lower(column) && point[column] < program.upper(column);
            basic.set(column, wasBasic || (isInside && !knownColumns.contains(label)));
            fresh.set(column, basic.get(column) && !wasBasic);
        }
        for (int row = 0; row < program.rows(); row++) {
            Boolean wasBasic = isRowBasic.get(program.rowLabel(row));
            basic.set(program.columns() + row, wasBasic != null ? wasBasic : !takesOne(program, row, fresh));
        }
        return Solution.optimal(point).withBasis(basic);
    }

    private static boolean takesOne(Program program, int row, BitSet fresh) {
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            if (fresh.get(program.column(term))) {
                fresh.clear(program.column(term));
                return true;
            }
        }
        return false;
    }
}
