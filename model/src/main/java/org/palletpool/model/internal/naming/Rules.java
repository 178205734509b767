package org.palletpool.model.internal.naming;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.algebra.Program;

/**
 * A problem's added rules, as a small program of their own. Its columns are the rules' variables, and {@link RuleColumn}s to
 * the plan. It does not depend on which lanes a solver has, so lanes can still be generated and skipped.
 */
public record Rules(Program program) {
    public boolean isEmpty() {
        return program.columns() == 0 && program.rows() == 0 && program.constant() == 0;
    }

    /** The sender and receiver of each lane that a rule names. */
    public List<List<Integer>> namedLanes() {
        List<List<Integer>> lanes = new ArrayList<>();
        for (int column = 0; column < program.columns(); column++) {
            if (RuleColumn.of(program.label(column)) == RuleColumn.SHIPMENT) {
                lanes.add(program.label(column).indexes());
            }
        }
        return lanes;
    }
}
