package org.palletpool.model.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Problem;

/** A plan held against the added rules: what it breaks, what they cost, and their part of the duality gap. */
final class RuleCheck {
    private final Problem problem;

    private final Rules rules;
    private final Program program;
    private final PlanDuals duals;
    private final double[] values;

    private final double cost;

    /** NaN until it is needed. */
    private double mostPallets = Double.NaN;

    /** If not, nothing draws a column to a bound that only permits. */
    private final boolean hasRewards;

    RuleCheck(Problem problem, PlanDuals duals) {
        this.problem = problem;
        this.rules = problem.rules();
        this.program = rules.program();
        this.duals = duals;
        this.values = duals.values();
        BigDecimal sum = new BigDecimal(program.constant());
        for (int column = 0; column < values.length; column++) {
            BigDecimal value = exact(values[column]);
            sum = sum.add(exact(program.squareCost(column))
                    .multiply(value)
                    .add(exact(program.cost(column)))
                    .multiply(value));
        }
        cost = sum.doubleValue();
        hasRewards = IntStream.range(0, values.length).anyMatch(this::isRewarded);
    }

    double cost() {
        return cost;
    }

    private double activity(int row) {
        return activity(program, row, values);
    }

    /** Summed exactly, since two huge values that cancel could hide a small one. */
    static double activity(Program program, int row, double[] values) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            sum = sum.add(exact(program.coefficient(term)).multiply(exact(values[program.column(term)])));
        }
        return sum.doubleValue();
    }

    private static BigDecimal exact(double number) {
        return new BigDecimal(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number)));
    }

    /**
     * The most that some optimal plan sends out of a client. Rules can force any load, so with them it is an assumption,
     * which also covers their variables: nothing exceeds the pool's pallets by more than the rules' own bounds call for.
     */
    double mostPallets() {
        if (Double.isNaN(mostPallets)) {
            mostPallets = LoadBounds.onAllLanes(problem).mostOutflow();
            for (int row = 0; row < program.rows(); row++) {
                mostPallets += reach(row);
            }
        }
        return mostPallets;
    }

    /** How large the row's bound, and those of its variables, could make any one of its columns. */
    private double reach(int row) {
        double size = size(program.rowLower(row), program.rowUpper(row));
        double smallest = Double.POSITIVE_INFINITY;
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            double factor = Math.abs(program.coefficient(term));
            size += factor * size(program.lower(program.column(term)), program.upper(program.column(term)));
            smallest = Math.min(smallest, factor);
        }
        return Double.isFinite(smallest) ? size / smallest : 0;
    }

    private double size(double lower, double upper) {
        return hasRewards ? finiteSize(lower, upper) : Math.max(0, Math.max(lower, -upper));
    }

    private static double finiteSize(double lower, double upper) {
        return Math.max(Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
    }

    private double largest(int column) {
        double lower = program.lower(column);
        double upper = program.upper(column);
        double most = Math.max(size(lower, upper), mostPallets());
        return Double.isFinite(upper - lower) ? Math.min(most, finiteSize(lower, upper)) : most;
    }

    private boolean isRewarded(int column) {
        return program.cost(column) < 0
                || (program.cost(column) > 0 && program.lower(column) < 0 && rules.isOwn(column));
    }

    /** The most that the rules can take off the objective. */
    double mostReward() {
        double reward = Math.max(0, -program.constant());
        for (int column = 0; column < values.length; column++) {
            if (isRewarded(column)) {
                reward += Math.abs(program.cost(column)) * largest(column);
            }
        }
        return reward;
    }

    /** The most by which rounding can falsify what the rules add to the bound. */
    double rounding(double[] prices) {
        double size = Math.abs(cost);
        for (int column = 0; column < values.length; column++) {
            double slope = Math.abs(program.cost(column))
                    + Math.abs(duals.multiplierOfBounds(column))
                    + 2 * program.squareCost(column) * Math.abs(values[column]);
            for (int client : program.label(column).indexes()) {
                slope += prices[client];
            }
            size += slope * range(column);
        }
        for (int row = 0; row < program.rows(); row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                size += Math.abs(duals.multiplier(row) * program.coefficient(term)) * range(program.column(term));
            }
        }
        return SafetyMargin.ROUNDING * size;
    }

    /** How far the column's optimal value can lie from the plan's. */
    private double range(int column) {
        return Math.abs(values[column]) + largest(column);
    }

    List<Violation> violations() {
        List<Violation> violations = new ArrayList<>();
        for (int column = 0; column < values.length; column++) {
            String name = RowNames.variable(rules, column);
            double value = values[column];
            checkRange(name, value, program.lower(column), program.upper(column), Tolerances.RULE, violations);
            if (program.isInteger(column) && value != Math.rint(value)) {
                double fraction = Math.abs(value - Math.rint(value));
                violations.add(new Violation(name, fraction, Numbers.plain(value) + " is not a whole number"));
            }
        }
        for (int row = 0; row < program.rows(); row++) {
            checkRange(
                    RowNames.rule(rules, row),
                    activity(row),
                    program.rowLower(row),
                    program.rowUpper(row),
                    Tolerances.RULE,
                    violations);
        }
        return violations;
    }

    static void checkRange(
            String name, double value, double lower, double upper, double within, List<Violation> violations) {
        double bound = Math.max(lower, Math.min(upper, value));
        double off = Math.abs(value - bound);
        if (!(off <= within)) {
            String side = value < lower ? ", but must be at least " : ", but must be at most ";
            violations.add(new Violation(name, off, "is " + Numbers.plain(value) + side + Numbers.plain(bound)));
        }
    }

    /** The worth of the slack in the rows, and what the rules' own variables regret. */
    double regret(double slack) {
        double sum = 0;
        for (int row = 0; row < program.rows(); row++) {
            double multiplier = duals.multiplier(row);
            sum += multiplier == 0 ? 0 : multiplier * (activity(row) - side(row, multiplier > 0));
        }
        double[] slopes = duals.reducedCosts();
        for (int column = 0; column < values.length; column++) {
            sum += rules.isOwn(column) ? regret(column, slopes[column], slack) : roomInBranch(column);
        }
        return sum;
    }

    private double side(int row, boolean lower) {
        return rules.attainableSide(row, lower, problem.domain() == Domain.INTEGER);
    }

    private double roomInBranch(int column) {
        double multiplier = duals.multiplierOfBounds(column);
        return multiplier == 0
                ? 0
                : multiplier * (values[column] - (multiplier > 0 ? program.lower(column) : program.upper(column)));
    }

    Map<String, Double> variables() {
        Map<String, Double> variables = new LinkedHashMap<>();
        rules.ownColumns().forEach(column -> variables.put(program.label(column).family(), values[column]));
        return Collections.unmodifiableMap(variables);
    }

    /** With the multipliers of a plan whose prices prove it, if there is one. */
    List<RuleRow> rows(Optional<PlanDuals> proof) {
        return IntStream.range(0, program.rows())
                .mapToObj(row -> new RuleRow(
                        rules.rowName(row),
                        activity(row),
                        program.rowLower(row),
                        program.rowUpper(row),
                        proof.isPresent()
                                ? OptionalDouble.of(proof.get().multiplier(row) + 0.0)
                                : OptionalDouble.empty()))
                .toList();
    }

    private double regret(int column, double slope, double slack) {
        double square = program.squareCost(column);
        if (slope == 0) {
            return 0;
        }
        double free = values[column] - slope / (2 * square); // infinite without a square
        double best = Math.max(program.lower(column), Math.min(program.upper(column), free));
        if (Double.isInfinite(best)) {
            return Math.abs(slope) <= slack ? Math.abs(slope) * range(column) : Double.POSITIVE_INFINITY;
        }
        double step = best - values[column];
        return -(slope + square * step) * step;
    }
}
