package org.palletpool.model.internal.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.schedule.ScheduleProblem;

/**
 * One node's part of the {@link Horizon}, line by line. Its columns for what a client sends and receives, and for the lanes
 * that a row names, stand for sums of loads.
 */
public final class PeriodEquations {
    public final Variable[] sent;
    public final Variable[] received;
    public final Variable[] stock;
    public final Variable[] unmet;

    /** By step of the pool's conversions. */
    public final List<Variable> converted = new ArrayList<>();

    /** By sender and receiver. */
    public final Map<List<Integer>, Variable> shipped = new LinkedHashMap<>();

    /** The rules' own variables, by name. */
    public final Map<String, Variable> variables = new LinkedHashMap<>();

    /** The rows that follow this one are the clients' balances, and then the others. */
    public final int firstRow;

    /** Those of the others. */
    public final List<String> rowNames = new ArrayList<>();

    /** A row over periods, with the terms of this period and all before it. */
    private record Total(Constraint row, double lower, double upper) {}

    private final Map<String, Total> totals = new LinkedHashMap<>();
    private final Problem problem;
    private final Pool pool;
    private final Program program;
    private final int node;
    private final double probability;

    /** Null in the first period. */
    private final @Nullable PeriodEquations before;

    PeriodEquations(
            ScheduleProblem whole, int node, @Nullable PeriodEquations before, double mostPallets, Program program) {
        this.node = node;
        this.before = before;
        this.program = program;
        problem = whole.ofNode(node);
        pool = problem.pool();
        probability = whole.tree().nodes().get(node).probability();
        firstRow = program.rows();
        NodeShortage shortage = new NodeShortage(whole, node);
        long open = problem.shortageCost().isPresent() ? 0 : shortage.total();
        long[] byType = shortage.totals();
        sent = columns("sent", i -> Double.NaN);
        received = columns("received", i -> Double.NaN);
        stock = columns("stock", i -> mostPallets);
        unmet = columns("unmet", i -> (double) mostUnmet(i, open, byType));
        stateBalances();
        stateShortage(open);
        stateRules(problem.rulesAndLimits());
        stateTotals(whole.tree().nodes().get(node).period()
                == whole.tree().periods().size() - 1);
        whole.firstPeriod().filter(settled -> before == null).ifPresent(this::stateSettled);
    }

    /** A column for each client. Those without an upper bound stand for loads. */
    private Variable[] columns(String family, IntToDoubleFunction upper) {
        return IntStream.range(0, pool.size())
                .mapToObj(i -> Double.isNaN(upper.applyAsDouble(i))
                        ? link(family, node, i)
                        : program.family(family, Variable.Kind.CONTINUOUS)
                                .between(0, upper.applyAsDouble(i))
                                .add(node, i))
                .toArray(Variable[]::new);
    }

    private Variable link(String family, int... indexes) {
        return program.family(family, Variable.Kind.CONTINUOUS)
                .between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .add(indexes);
    }

    private long mostUnmet(int client, long open, long[] byType) {
        if (before == null || problem.shortageCost().isPresent()) {
            return problem.mostUnmet(client);
        }
        return problem.shortage() == Shortage.RATION
                ? Math.min(open, pool.client(client).need() + (long) program.upper(before.unmet[client].column()))
                : Math.min(open, Math.max(0, -byType[pool.types().typeOf(client)]));
    }

    /** stock_t - unmet_t = stock_t-1 - unmet_t-1 + r_t + inflow - outflow + conversions. Bought pallets are not carried on. */
    private void stateBalances() {
        Expression[] gain = new Expression[pool.size()];
        Arrays.setAll(gain, i -> received[i].minus(sent[i]).plus((double)
                pool.client(i).balance()));
        for (ConversionArcs.Step step : pool.types().arcs().steps()) {
            Variable y = program.family("convert", Variable.Kind.CONTINUOUS)
                    .between(0, step.capacity())
                    .add(node, converted.size());
            program.minimise(y.times(probability * step.cost()));
            converted.add(y);
            gain[step.from()] = gain[step.from()].minus(y);
            gain[step.to()] = gain[step.to()].plus(y);
        }
        for (int i = 0; i < gain.length; i++) {
            Expression carried = before == null
                    ? Expression.constant(0)
                    : problem.shortageCost().isPresent() ? before.stock[i] : before.stock[i].minus(before.unmet[i]);
            program.require(carried.plus(gain[i]).equalTo(stock[i].minus(unmet[i])), "balance", node, i);
        }
    }

    /** minimise cost * sum unmet_t; or else sum unmet_t = S_t, and unmet_t <= unmet_t-1 + need_t */
    private void stateShortage(long open) {
        Expression all = Expression.sum(List.of(unmet));
        if (problem.shortageCost().isPresent()) {
            program.minimise(all.times(probability * problem.shortageCost().getAsDouble()));
        } else if (open > 0) {
            require(all.equalTo((double) open), RowNames.SHORTAGE);
            for (int i = 0; i < unmet.length && before != null && problem.shortage() == Shortage.RATION; i++) {
                if (program.upper(before.unmet[i].column()) > 0) {
                    require(
                            unmet[i].atMost(
                                    before.unmet[i].plus((double) pool.client(i).need())),
                            RowNames.unmet(pool, i));
                }
            }
        }
    }

    /** The limits and the added rules. A client that does not relay may send its stock too. */
    private void stateRules(Rules rules) {
        Program stated = rules.program();
        List<Expression> columns = IntStream.range(0, stated.columns())
                .mapToObj(column -> meaning(rules, column))
                .toList();
        program.minimise(Expression.constant(probability * stated.constant()));
        for (int column = 0; column < stated.columns(); column++) {
            program.minimise(columns.get(column).times(probability * stated.cost(column)));
            if (stated.squareCost(column) != 0) {
                program.minimise(asVariable(columns.get(column), rules.columnName(column))
                        .squared()
                        .times(probability * stated.squareCost(column)));
            }
        }
        for (int row = 0; row < stated.rows(); row++) {
            if (rules.isOverPeriods(row)) {
                addToTotal(rules, row, columns);
                continue;
            }
            PeriodEquations earlier = rules.isNoRelay(row) ? before : null;
            IntFunction<Expression> columnAs = column -> earlier == null
                    ? columns.get(column)
                    : columns.get(column)
                            .minus(earlier.stock[stated.label(column).indexes().get(0)]);
            require(
                    stated.restated(row, columnAs, 0),
                    row < rules.limitRows() ? rules.rowName(row) : RowNames.rule(rules, row));
        }
    }

    private void addToTotal(Rules rules, int row, List<Expression> columns) {
        Program stated = rules.program();
        String name = RowNames.rule(rules, row);
        Total own = new Total(stated.restated(row, columns::get, 0), stated.rowLower(row), stated.rowUpper(row));
        if (before == null) {
            totals.put(name, own);
            return;
        }
        Total earlier = before.totals.get(name);
        if (earlier == null || earlier.lower != own.lower || earlier.upper != own.upper) {
            throw differs(name);
        }
        Expression sum = Expression.sum(IntStream.range(stated.rowStart(row), stated.rowStart(row + 1))
                .mapToObj(term -> columns.get(stated.column(term)).times(stated.coefficient(term)))
                .toList());
        totals.put(name, new Total(earlier.row.plus(sum), own.lower, own.upper));
    }

    /** A row over periods holds at the end of each scenario. */
    private void stateTotals(boolean isLast) {
        if (before != null) {
            before.totals.keySet().stream()
                    .filter(name -> !totals.containsKey(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw differs(name);
                    });
        }
        if (isLast) {
            totals.forEach((name, total) -> require(total.row, name));
        }
    }

    private static IllegalArgumentException differs(String name) {
        return new IllegalArgumentException(
                name + " changes with a period's balances, so it has no one bound over all periods; give it a number");
    }

    private static Variable asVariable(Expression quantity, String name) {
        if (quantity instanceof Variable variable) {
            return variable;
        }
        throw new IllegalArgumentException(
                "a schedule cannot square " + name + "; set a variable equal to it, and square that");
    }

    private Expression meaning(Rules rules, int column) {
        Program stated = rules.program();
        List<Integer> clients = stated.label(column).indexes();
        return switch (rules.kind(column)) {
            case OWN ->
                variables.computeIfAbsent(
                        stated.label(column).family(), name -> program.family("var", stated.kind(column))
                                .between(stated.lower(column), stated.upper(column))
                                .add(node, variables.size()));
            case SHIPMENT -> lane(clients.get(0), clients.get(1));
            case OUTFLOW -> sent[clients.get(0)];
            case INFLOW -> received[clients.get(0)];
            case SHORTFALL -> unmet[clients.get(0)];
            case CONVERSION -> conversion(pool.types().arcs().find(clients.get(0), clients.get(1)));
        };
    }

    private Variable lane(int from, int to) {
        return shipped.computeIfAbsent(List.of(from, to), ends -> link("shipped", node, from, to));
    }

    /** Takes the number of a pair of accounts, or a negative one. */
    public Expression conversion(int pair) {
        ConversionArcs arcs = pool.types().arcs();
        return Expression.sum(pair < 0 ? List.of() : converted.subList(arcs.firstStep(pair), arcs.firstStep(pair + 1)));
    }

    private void stateSettled(Plan settled) {
        Pairs lanes = settled.lanes();
        for (int k = 0; k < lanes.size(); k++) {
            require(
                    lane(lanes.first(k), lanes.second(k)).equalTo(settled.load(k)),
                    "settled " + RowNames.lane(pool, lanes.first(k), lanes.second(k)));
        }
        double[] totals = settled.sent();
        for (int i = 0; i < totals.length; i++) {
            require(sent[i].atMost(totals[i]), "settled " + RowNames.sent(pool, i));
        }
        Pairs conversions = pool.types().arcs().pairs();
        for (int k = 0; k < conversions.size(); k++) {
            require(
                    conversion(k).equalTo(settled.converted(k)),
                    "settled " + RowNames.conversion(pool, conversions.first(k), conversions.second(k)));
        }
    }

    private void require(Constraint row, String name) {
        program.require(row, "row", node, rowNames.size());
        rowNames.add(name);
    }

    /** Sets this node's columns as a plan has them. Those of the period before must be set. */
    void setValues(Plan plan, double[] values) {
        double[] out = plan.sent();
        double[] in = plan.received();
        double[] closing = plan.closingStock();
        for (int i = 0; i < closing.length; i++) {
            values[sent[i].column()] = out[i];
            values[received[i].column()] = in[i];
            values[unmet[i].column()] = plan.unmet(i);
            double carried = before == null
                    ? 0
                    : values[before.stock[i].column()]
                            - (problem.shortageCost().isPresent() ? 0 : values[before.unmet[i].column()]);
            values[stock[i].column()] = closing[i] + carried;
        }
        double[] steps = pool.types().arcs().poured(plan::converted);
        for (int step = 0; step < steps.length; step++) {
            values[converted.get(step).column()] = steps[step];
        }
        shipped.forEach((ends, column) -> values[column.column()] = plan.shipped(ends.get(0), ends.get(1)));
        variables.forEach((name, column) -> values[column.column()] = plan.value(name));
    }
}
