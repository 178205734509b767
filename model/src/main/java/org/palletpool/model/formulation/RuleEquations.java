package org.palletpool.model.formulation;

import java.util.HashMap;
import java.util.Map;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.rules.Rules;

/**
 * The added rules at the end of a program, with rows that tie what they say about the plan to its variables. On only some
 * of the lanes, each of these rows can be broken at the ceiling price.
 */
final class RuleEquations {
    final int firstColumn;

    private final Rules rules;
    private final Program stated;
    private final Program program;
    private final ProgramIndex index;
    private final int firstRow;

    /** By column of the rules. */
    private final int[] linkRow;

    RuleEquations(Rules rules, Program program, ProgramIndex index, Scope scope) {
        this.rules = rules;
        this.stated = rules.program();
        this.program = program;
        this.index = index;
        firstColumn = program.columns();
        firstRow = program.rows();
        linkRow = new int[stated.columns()];
        program.minimise(Expression.constant(stated.constant()));
        for (int column = 0; column < stated.columns(); column++) {
            copyColumn(column, scope.integral() ? stated.kind(column) : Variable.Kind.CONTINUOUS);
        }
        for (int row = 0; row < stated.rows(); row++) {
            // A relaxation gains by what a solver that branches finds out for itself.
            double shift = scope.ceiling().isPresent() ? rules.roundingOfBound(row, scope.wholePallets()) : 0;
            Constraint copy = stated.restated(row, column -> program.variable(firstColumn + column), shift);
            program.require(copy.plus(breach(stated.rowLower(row), stated.rowUpper(row))), rules.rowName(row));
        }
        for (int column = 0; column < stated.columns(); column++) {
            if (!rules.isOwn(column)) {
                link(column);
            }
        }
    }

    private void copyColumn(int column, Variable.Kind kind) {
        Label label = stated.label(column);
        Variable copy = program.family(label.family(), kind)
                .between(stated.lower(column), stated.upper(column))
                .add(label.indexArray());
        program.minimise(copy.times(stated.cost(column)).plus(copy.squared().times(stated.squareCost(column))));
    }

    /** What makes up for a row that falls short of these bounds, or goes beyond them. */
    private Expression breach(double lower, double upper) {
        Expression below = Double.isFinite(lower) ? index.bought() : Expression.constant(0);
        return Double.isFinite(upper) ? below.minus(index.bought()) : below;
    }

    private void link(int column) {
        Label label = stated.label(column);
        int[] clients = label.indexArray();
        Expression meaning =
                switch (rules.kind(column)) {
                    case SHIPMENT -> index.shipment(clients[0], clients[1]);
                    case OUTFLOW -> index.outflow(clients[0]);
                    case INFLOW -> index.inflow(clients[0]);
                    case CONVERSION -> index.conversion(rules.pool().types().arcs(), clients[0], clients[1]);
                    default -> index.unmet(clients[0]);
                };
        Constraint tie = program.variable(firstColumn + column).equalTo(meaning.plus(breach(0, 0)));
        linkRow[column] = program.require(tie, RuleColumn.LINK_ROW + label.family(), clients);
    }

    /** Those of the rows by name, and those of a branch's bounds on the plan, which are the reduced costs of their columns. */
    Map<String, Double> multipliers(double[] values, double[] duals) {
        Map<String, Double> multipliers = new HashMap<>();
        double[] priced = new double[stated.columns()];
        for (int row = 0; row < stated.rows(); row++) {
            multipliers.put(rules.rowName(row), duals[firstRow + row]);
            for (int term = stated.rowStart(row); term < stated.rowStart(row + 1); term++) {
                priced[stated.column(term)] += duals[firstRow + row] * stated.coefficient(term);
            }
        }
        for (int column = 0; column < priced.length; column++) {
            if (rules.isBoundedLink(column)) {
                double slope = stated.cost(column) + 2 * stated.squareCost(column) * values[firstColumn + column];
                multipliers.put(RowNames.variable(rules, column), slope - priced[column] - duals[linkRow[column]]);
            }
        }
        return multipliers;
    }
}
