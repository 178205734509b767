package org.palletpool.model.internal.feasibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;

/**
 * All that a plan must meet, as named rows over the columns of the rules: the rules themselves, the bounds of their
 * variables, the balances, the clients' limits and the contracts. A proof that no plan exists is a weighted sum of these.
 *
 * <p>Beside the rows, a load lies between 0 and what its lane's capacity and credit limit allow, and unmet need and
 * a conversion between 0 and their caps. Trucks, lots and whole numbers play no part.
 */
public final class Conditions {
    /** What a row stands for, and so what its index counts. */
    public enum Kind {
        /** A row of the rules. */
        RULE,
        /** A column of the rules. */
        VARIABLE,
        /** A client, as for the next two. */
        BALANCE,
        SENT,
        RECEIVED,
        /** One of the pool's contracts. */
        CONTRACT,
        SHORTAGE
    }

    /** The two sides of a range are two rows with one name. */
    public record Condition(Kind kind, int index, String name) {}

    private final Problem problem;
    private final Pool pool;
    private final Program program = new Program();
    private final Map<Label, Variable> columns = new HashMap<>();
    private final List<Condition> rows = new ArrayList<>();

    public Conditions(Problem problem) {
        this.problem = problem;
        pool = problem.pool();
        stateRules(problem.rules());
        List<Variable> unmet = new ArrayList<>();
        Map<Integer, Expression> converted = new HashMap<>();
        Pairs conversions = pool.types().arcs().pairs();
        for (int k = 0; k < conversions.size(); k++) {
            Variable pallets = column(RuleColumn.CONVERSION, conversions.first(k), conversions.second(k));
            converted.merge(conversions.first(k), pallets.times(-1), Expression::plus);
            converted.merge(conversions.second(k), pallets, Expression::plus);
        }
        for (int i = 0; i < pool.size(); i++) {
            Variable sent = column(RuleColumn.OUTFLOW, i);
            Variable received = column(RuleColumn.INFLOW, i);
            Expression stock = received.minus(sent)
                    .plus(converted.getOrDefault(i, Expression.constant(0)))
                    .plus((double) pool.client(i).balance());
            if (problem.mostUnmet(i) > 0) {
                unmet.add(column(RuleColumn.SHORTFALL, i));
                stock = stock.plus(column(RuleColumn.SHORTFALL, i));
            }
            add(stock.atLeast(0), new Condition(Kind.BALANCE, i, RowNames.balance(pool, i)));
            if (problem.hasTerms()) {
                range(
                        sent,
                        Double.NEGATIVE_INFINITY,
                        problem.mostSent(i),
                        new Condition(Kind.SENT, i, RowNames.sent(pool, i)));
                range(
                        received,
                        Double.NEGATIVE_INFINITY,
                        problem.mostReceived(i),
                        new Condition(Kind.RECEIVED, i, RowNames.received(pool, i)));
            }
        }
        if (problem.shortageCost().isEmpty() && problem.totalUnmet() > 0) {
            add(
                    Expression.sum(unmet).equalTo((double) problem.totalUnmet()),
                    new Condition(Kind.SHORTAGE, 0, RowNames.SHORTAGE));
        }
        stateContracts();
    }

    private void stateRules(Rules rules) {
        Program stated = rules.program();
        for (int column = 0; column < stated.columns(); column++) {
            Variable variable = column(stated.label(column));
            range(
                    variable,
                    stated.lower(column),
                    stated.upper(column),
                    new Condition(Kind.VARIABLE, column, RowNames.variable(rules, column)));
        }
        for (int row = 0; row < stated.rows(); row++) {
            add(stated.restated(row, program::variable, 0), new Condition(Kind.RULE, row, RowNames.rule(rules, row)));
        }
    }

    private void stateContracts() {
        for (int k = 0; k < pool.contracts().size(); k++) {
            Contract contract = pool.contracts().get(k);
            int from = pool.contractLanes().first(k);
            int to = pool.contractLanes().second(k);
            range(
                    column(RuleColumn.SHIPMENT, from, to),
                    contract.atLeast() > 0 ? (double) contract.atLeast() : Double.NEGATIVE_INFINITY,
                    contract.atMost().isPresent() ? (double) contract.atMost().getAsLong() : Double.POSITIVE_INFINITY,
                    new Condition(Kind.CONTRACT, k, RowNames.lane(pool, from, to)));
        }
    }

    private Variable column(RuleColumn kind, int... clients) {
        return column(Label.of(kind.family(), clients));
    }

    private Variable column(Label label) {
        return columns.computeIfAbsent(label, first -> program.family(label.family(), Variable.Kind.CONTINUOUS)
                .add(label.indexArray()));
    }

    private void range(Variable variable, double lower, double upper, Condition condition) {
        if (Double.isFinite(lower)) {
            add(variable.atLeast(lower), condition);
        }
        if (Double.isFinite(upper)) {
            add(variable.atMost(upper), condition);
        }
    }

    private void add(Constraint constraint, Condition condition) {
        program.require(constraint, "condition", rows.size());
        rows.add(condition);
    }

    public Problem problem() {
        return problem;
    }

    /** Its columns have the labels of {@link RuleColumn}s, and their bounds mean nothing. */
    public Program program() {
        return program;
    }

    /** The most that a column of unmet need or of a conversion can be. Empty for any other. */
    public OptionalDouble cap(Label column) {
        List<Integer> clients = column.indexes();
        return switch (RuleColumn.of(column)) {
            case SHORTFALL -> OptionalDouble.of((double) problem.mostUnmet(clients.get(0)));
            case CONVERSION -> {
                int pair = pool.types().arcs().find(clients.get(0), clients.get(1));
                yield OptionalDouble.of(pair < 0 ? 0 : pool.types().arcs().capacity(pair));
            }
            default -> OptionalDouble.empty();
        };
    }

    public Condition row(int row) {
        return rows.get(row);
    }

    /** A multiplier for each row: positive on a lower bound, and negative on an upper one. */
    public double[] byRow(Map<String, Double> named) {
        double[] multipliers = new double[rows.size()];
        for (int row = 0; row < multipliers.length; row++) {
            double multiplier = named.getOrDefault(rows.get(row).name(), 0.0);
            multipliers[row] = Double.isFinite(side(row, multiplier)) ? multiplier : 0;
        }
        return multipliers;
    }

    /** The way back, without those that are 0. */
    public Map<String, Double> byName(double[] multipliers) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int row = 0; row < multipliers.length; row++) {
            if (multipliers[row] != 0) {
                named.merge(rows.get(row).name(), multipliers[row], Double::sum);
            }
        }
        return named;
    }

    /** The bound that a multiplier of this sign weighs. */
    public double side(int row, double multiplier) {
        return multiplier > 0 ? program.rowLower(row) : program.rowUpper(row);
    }

    /** Each column's factor in the weighted sum of the rows. */
    public double[] combined(double[] multipliers) {
        double[] factors = new double[program.columns()];
        for (int row = 0; row < multipliers.length; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1) && multipliers[row] != 0; term++) {
                factors[program.column(term)] += multipliers[row] * program.coefficient(term);
            }
        }
        return factors;
    }
}
