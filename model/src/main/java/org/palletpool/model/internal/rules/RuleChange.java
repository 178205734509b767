package org.palletpool.model.internal.rules;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;

/** A variant of some {@link Rules}, with the same columns: for a branch, a relaxation or a question of sensitivity. */
public final class RuleChange {
    private final Rules rules;
    private final Program program;
    private final double[] lower;
    private final double[] upper;
    private final double[] shift;
    private final BitSet dropped = new BitSet();
    private boolean keepsCosts = true;
    private boolean keepsIntegers = true;

    public RuleChange(Rules rules) {
        this.rules = rules;
        program = rules.program();
        lower = IntStream.range(0, program.columns())
                .mapToDouble(program::lower)
                .toArray();
        upper = IntStream.range(0, program.columns())
                .mapToDouble(program::upper)
                .toArray();
        shift = new double[program.rows()];
    }

    public RuleChange between(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
        return this;
    }

    /** Raises a row's bound. */
    public RuleChange shift(int row, double amount) {
        shift[row] = amount;
        return this;
    }

    public RuleChange drop(IntPredicate isDropped) {
        IntStream.range(0, program.rows()).filter(isDropped).forEach(dropped::set);
        return this;
    }

    public RuleChange withoutCosts() {
        keepsCosts = false;
        return this;
    }

    public RuleChange withoutIntegers() {
        keepsIntegers = false;
        return this;
    }

    public Rules build() {
        Program copy = new Program();
        for (int column = 0; column < program.columns(); column++) {
            Label label = program.label(column);
            Variable variable = copy.family(
                            label.family(), keepsIntegers ? program.kind(column) : Variable.Kind.CONTINUOUS)
                    .between(lower[column], upper[column])
                    .add(label.indexArray());
            if (keepsCosts) {
                copy.minimise(variable.times(program.cost(column))
                        .plus(variable.squared().times(program.squareCost(column))));
            }
        }
        copy.minimise(Expression.constant(keepsCosts ? program.constant() : 0));
        for (int row = dropped.nextClearBit(0); row < program.rows(); row = dropped.nextClearBit(row + 1)) {
            copy.require(program.restated(row, copy::variable, shift[row]), rules.rowName(row));
        }
        return new Rules(
                copy,
                rules.pool(),
                rules.limitRows() - dropped.get(0, rules.limitRows()).cardinality());
    }
}
