package org.palletpool.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.palletpool.model.PlainModel;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.schedule.ScenarioTree;

/** The model of a schedule as one plain program on all lanes, written from its definition and apart from the product's. */
final class PlainScheduleModel {
    private static final int MOST = 70;

    /** What a period leaves to the next. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and filled in place
    private record Carried(Expression[] stock, Expression[] unmet, Expression[][] debt, long balances) {}

    private final Problem settings;
    private final Pool pool;
    private final PlainModel plain;
    private final int n;
    private final Program program = new Program();
    private double probability;

    PlainScheduleModel(Problem problem, ScenarioTree tree) {
        settings = problem.withObjective(problem.objective().withAccounting(Accounting.NET));
        pool = tree.pool();
        plain = new PlainModel(Problem.of(pool, settings.objective()));
        n = pool.size();
        Expression[] none =
                IntStream.range(0, n).mapToObj(i -> Expression.constant(0)).toArray(Expression[]::new);
        Expression[][] opening = new Expression[n][n];
        IntStream.range(0, n)
                .forEach(i -> Arrays.setAll(opening[i], j -> Expression.constant((double) pool.owed(i, j))));
        List<Carried> after = new ArrayList<>();
        for (ScenarioTree.Node node : tree.nodes()) {
            probability = node.probability();
            after.add(period(
                    node.parent() < 0 ? new Carried(none, none, opening, 0) : after.get(node.parent()),
                    tree.balances(after.size())));
        }
    }

    double optimum() {
        Solution solution =
                Insider.solver("highs").solve().apply(new Task(program, Optional.empty(), 0, Insider.run()));
        return solution.values().map(program::objective).orElse(Double.POSITIVE_INFINITY);
    }

    private Variable variable(boolean whole, double upper, double cost) {
        Variable variable = program.family("v", whole ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS)
                .between(0, upper)
                .add(program.columns());
        program.minimise(variable.times(probability * cost));
        return variable;
    }

    private void require(Constraint row) {
        program.require(row, "row", program.rows());
    }

    private Carried period(Carried before, long[] r) {
        Expression[][] x = new Expression[n][n];
        IntStream.range(0, n).forEach(i -> Arrays.setAll(x[i], j -> load(i, j)));
        Carried after = new Carried(
                new Expression[n],
                new Expression[n],
                new Expression[n][n],
                before.balances + Arrays.stream(r).sum());
        boolean buys = settings.shortageCost().isPresent();
        for (int client = 0; client < n; client++) {
            int i = client;
            Expression out = Expression.sum(List.of(x[i]));
            Expression in = Expression.sum(Arrays.stream(x).map(row -> row[i]).toList());
            Expression open = buys ? Expression.constant(0) : before.unmet[i];
            after.stock[i] = variable(false, Double.POSITIVE_INFINITY, 0);
            after.unmet[i] = variable(true, MOST, settings.shortageCost().orElse(0));
            require(after.stock[i]
                    .minus(after.unmet[i])
                    .equalTo(before.stock[i]
                            .minus(open)
                            .plus((double) r[i])
                            .plus(in)
                            .minus(out)));
            require(after.unmet[i].atMost(open.plus((double) Math.max(0, -r[i]))));
            ClientTerms terms = pool.terms(i);
            terms.maxSent().ifPresent(most -> require(out.atMost((double) most)));
            terms.maxReceived().ifPresent(most -> require(in.atMost((double) most)));
            if (!terms.relays().orElse(settings.relays() == Relays.ALL)) {
                require(out.atMost(before.stock[i].plus((double) Math.max(0, r[i]))));
            }
            for (int j = i + 1; j < n; j++) {
                after.debt[i][j] = owed(i, j).minus(owed(j, i));
                require(after.debt[i][j].equalTo(
                        before.debt[i][j].minus(x[i][j]).plus(x[j][i])));
            }
        }
        if (!buys) {
            require(Expression.sum(List.of(after.unmet)).equalTo((double) Math.max(0, -after.balances)));
        }
        return after;
    }

    private Expression load(int i, int j) {
        if (i == j || !Double.isFinite(pool.distance(i, j))) {
            return Expression.constant(0);
        }
        Contract contract = pool.contract(i, j).orElse(Contract.on("i", "j"));
        Variable load = variable(
                true,
                Math.min(pool.capacity(i, j), (double) contract.atMost().orElse(MOST)),
                pool.distance(i, j) + contract.surcharge());
        require(load.atLeast((double) contract.atLeast()));
        settings.trucks()
                .ifPresent(trucks -> require(load.atMost(variable(true, MOST, trucks.cost() * pool.distance(i, j))
                        .times((double) trucks.capacity()))));
        if (settings.minLot() > 0) {
            Variable used = variable(true, 1, 0);
            require(load.atMost(used.times(MOST)));
            require(load.atLeast(used.times((double) settings.minLot())));
        }
        return load;
    }

    private Expression owed(int debtor, int creditor) {
        ClientTerms terms = pool.terms(debtor);
        OptionalLong credit = terms.creditLimit().isPresent() ? terms.creditLimit() : settings.creditLimit();
        int most = (int) Math.min(MOST, Math.max(credit.orElse(MOST), pool.owed(debtor, creditor)));
        double weight = terms.risk() * plain.weight[Math.min(debtor, creditor)][Math.max(debtor, creditor)];
        Penalty penalty = settings.objective().penalty();
        return penalty.equals(Penalty.LINEAR)
                ? variable(false, most, weight)
                : Expression.sum(IntStream.range(0, most)
                        .mapToObj(k -> variable(false, 1, weight * penalty.step(k)))
                        .toList());
    }
}
