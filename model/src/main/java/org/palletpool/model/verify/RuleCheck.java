package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.Link;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Rules;
import org.palletpool.model.problem.Plan;

/** A plan held against the added rules: what it breaks, what they cost, and their part of the duality gap. */
final class RuleCheck {
    private final Rules rules;
    private final Program program;
    private final Plan plan;
    private final double[] values;

    RuleCheck(Rules rules, Plan plan) {
        this.rules = rules;
        this.program = rules.program();
        this.plan = plan;
        this.values = rules.values(plan);
    }

    double cost() {
        return program.objective(values);
    }

    List<Violation> violations() {
        List<Violation> violations = new ArrayList<>();
        for (int column = 0; column < values.length; column++) {
            String name = "variable[" + program.label(column) + "]";
            double value = values[column];
            checkRange(name, value, program.lower(column), program.upper(column), violations);
            if (program.isInteger(column) && value != Math.rint(value)) {
                double fraction = Math.abs(value - Math.rint(value));
                violations.add(new Violation(name, fraction, Numbers.plain(value) + " is not a whole number"));
            }
        }
        for (int row = 0; row < program.rows(); row++) {
            String name = "rule[" + program.rowLabel(row) + "]";
            checkRange(name, program.activity(row, values), program.rowLower(row), program.rowUpper(row), violations);
        }
        return violations;
    }

    private static void checkRange(String name, double value, double lower, double upper, List<Violation> violations) {
        double bound = Math.max(lower, Math.min(upper, value));
        double off = Math.abs(value - bound);
        if (!(off <= Tolerances.RULE)) {
            String side = value < lower ? ", but must be at least " : ", but must be at most ";
            violations.add(new Violation(name, off, "is " + Numbers.plain(value) + side + Numbers.plain(bound)));
        }
    }

    /** The worth of the slack in the rows, and what the rules' own variables regret. */
    double regret(double slack) {
        double sum = 0;
        for (int row = 0; row < program.rows(); row++) {
            double multiplier = rules.multiplier(row, plan);
            double side = multiplier > 0 ? program.rowLower(row) : program.rowUpper(row);
            sum += multiplier == 0 ? 0 : multiplier * (program.activity(row, values) - side);
        }
        double[] slopes = rules.reducedCosts(values, plan);
        for (int column = 0; column < values.length; column++) {
            sum += Link.of(program.label(column)) == Link.OWN ? regret(column, slopes[column], slack) : 0;
        }
        return sum;
    }

    private double regret(int column, double slope, double slack) {
        double square = program.squareCost(column);
        if (slope == 0) {
            return 0;
        }
        double free = values[column] - slope / (2 * square); // infinite without a square
        double best = Math.max(program.lower(column), Math.min(program.upper(column), free));
        if (Double.isInfinite(best)) {
            return Math.abs(slope) <= slack ? Math.abs(slope * values[column]) : Double.POSITIVE_INFINITY;
        }
        double step = best - values[column];
        return -(slope + square * step) * step;
    }
}
