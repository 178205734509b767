package org.palletpool.model.formulation;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.naming.RuleColumn;

/** The added rules at the end of a program, with rows that tie what they say about the plan to its variables. */
final class RuleEquations {
    final int firstColumn;
    final int firstRow;

    private final Program rules;
    private final Program program;

    RuleEquations(Program rules, Program program, ProgramIndex index, boolean integral) {
        this.rules = rules;
        this.program = program;
        firstColumn = program.columns();
        firstRow = program.rows();
        program.minimise(Expression.constant(rules.constant()));
        for (int column = 0; column < rules.columns(); column++) {
            copyColumn(column, integral ? rules.kind(column) : Variable.Kind.CONTINUOUS);
        }
        for (int row = 0; row < rules.rows(); row++) {
            program.require(copyOf(row), rules.rowLabel(row).family());
        }
        for (int column = 0; column < rules.columns(); column++) {
            link(column, index);
        }
    }

    private void copyColumn(int column, Variable.Kind kind) {
        Label label = rules.label(column);
        Variable copy = program.family(label.family(), kind)
                .between(rules.lower(column), rules.upper(column))
                .add(indexes(label));
        program.minimise(copy.times(rules.cost(column)).plus(copy.squared().times(rules.squareCost(column))));
    }

    private Constraint copyOf(int row) {
        List<Expression> terms = new ArrayList<>();
        for (int term = rules.rowStart(row); term < rules.rowStart(row + 1); term++) {
            terms.add(program.variable(firstColumn + rules.column(term)).times(rules.coefficient(term)));
        }
        Expression sum = Expression.sum(terms);
        if (rules.rowLower(row) == rules.rowUpper(row)) {
            return sum.equalTo(rules.rowLower(row));
        }
        return Double.isFinite(rules.rowLower(row))
                ? sum.atLeast(rules.rowLower(row))
                : sum.atMost(rules.rowUpper(row));
    }

    private void link(int column, ProgramIndex index) {
        Label label = rules.label(column);
        int[] clients = indexes(label);
        Variable variable = program.variable(firstColumn + column);
        Expression meaning =
                switch (RuleColumn.of(label)) {
                    case OWN -> variable;
                    case SHIPMENT -> index.shipment(clients[0], clients[1]);
                    case OUTFLOW -> index.outflow(clients[0]).plus(index.bought());
                    case INFLOW -> index.inflow(clients[0]).plus(index.bought());
                    case SHORTFALL -> index.unmet(clients[0]);
                };
        if (clients.length > 0) {
            program.require(variable.equalTo(meaning), RuleColumn.LINK_ROW + label.family(), clients);
        }
    }

    private static int[] indexes(Label label) {
        return label.indexes().stream().mapToInt(index -> index).toArray();
    }
}
