package org.palletpool.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.palletpool.model.PlainModel;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.problem.Shortage;

/** The model with types as one plain program in whole pallets, written from the tables and apart from the product's accounts. */
final class PlainTypesModel {
    private static final int MOST = 90;

    private final RandomTypes tables;
    private final Problem settings;
    private final int n;
    private final int types;
    private final Program program = new Program();

    /** By type, sender and receiver. */
    private final Expression[][][] x;

    /** The settings are those of a problem on any pool. */
    PlainTypesModel(RandomTypes tables, Problem settings) {
        this.tables = tables;
        this.settings = settings;
        n = tables.clients.size();
        types = tables.names.size();
        x = new Expression[types][n][n];
        for (int k = 0; k < types; k++) {
            stateLanes(k);
        }
        stateBalances();
        stateJointLimits();
    }

    double optimum() {
        return optimum(program);
    }

    private static double optimum(Program program) {
        Solution solution =
                Insider.solver("highs").solve().apply(new Task(program, Optional.empty(), 0, Insider.run()));
        return solution.values().map(program::objective).orElse(Double.POSITIVE_INFINITY);
    }

    private static Variable variable(Program program, boolean whole, double upper, double cost) {
        Variable variable = program.family("v", whole ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS)
                .between(0, upper)
                .add(program.columns());
        program.minimise(variable.times(cost));
        return variable;
    }

    private void require(Constraint row) {
        program.require(row, "row", program.rows());
    }

    private void stateLanes(int k) {
        Pool layer = tables.layers.get(k);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                OptionalLong credit = layer.terms(j).creditLimit().isPresent()
                        ? layer.terms(j).creditLimit()
                        : settings.creditLimit();
                double most =
                        credit.isPresent() ? Math.min(MOST, Math.max(0, credit.getAsLong() + layer.owed(i, j))) : MOST;
                double cost = layer.distance(i, j)
                        + layer.contract(i, j).map(Contract::surcharge).orElse(0.0);
                x[k][i][j] = Double.isFinite(cost) ? variable(program, true, most, cost) : Expression.constant(0);
            }
        }
        PlainModel plain = new PlainModel(Problem.of(layer, settings.objective()));
        boolean net = settings.objective().accounting() == Accounting.NET;
        for (int i = 0; i < n; i++) {
            for (int j = net ? i + 1 : 0; j < n; j++) {
                Expression moved = net ? x[k][i][j].minus(x[k][j][i]) : x[k][i][j];
                if (i != j) {
                    require(moved.plus(owed(layer.terms(i).risk() * plain.weight[i][j]))
                            .minus(owed(layer.terms(j).risk() * plain.weight[i][j]))
                            .equalTo(plain.owed[i][j]));
                }
            }
        }
    }

    private Expression owed(double weight) {
        Penalty penalty = settings.objective().penalty();
        return penalty.equals(Penalty.LINEAR)
                ? variable(program, false, 2 * MOST, weight)
                : Expression.sum(IntStream.range(0, MOST)
                        .mapToObj(k -> variable(program, false, 1, weight * penalty.step(k)))
                        .toList());
    }

    /** By type and client, what it gains by conversions. */
    private Expression[][] conversions(Program in, double costFactor) {
        Expression[][] gain = new Expression[types][n];
        Arrays.stream(gain).forEach(row -> Arrays.fill(row, Expression.constant(0)));
        for (Conversion conversion : tables.conversions) {
            for (int i = 0; i < n; i++) {
                if (conversion.client().orElse("C" + i).equals("C" + i)) {
                    Variable y = variable(
                            in, true, (double) conversion.capacity().orElse(1000), costFactor * conversion.cost());
                    int from = tables.names.indexOf(conversion.fromType());
                    int to = tables.names.indexOf(conversion.toType());
                    gain[from][i] = gain[from][i].minus(y);
                    gain[to][i] = gain[to][i].plus(y);
                }
            }
        }
        return gain;
    }

    /** The least that stays unmet if lanes play no part. */
    private double shortage() {
        Program pooled = new Program();
        Expression[][] gain = conversions(pooled, 0);
        for (int k = 0; k < types; k++) {
            Expression stock = Expression.sum(List.of(gain[k])).plus(variable(pooled, false, 1e6, 1));
            pooled.require(stock.atLeast((double) -tables.layers.get(k).totalBalance()), "type", k);
        }
        return Math.rint(optimum(pooled));
    }

    private void stateBalances() {
        Expression[][] gain = conversions(program, 1);
        List<Expression> all = new ArrayList<>();
        for (int k = 0; k < types; k++) {
            Pool layer = tables.layers.get(k);
            double lack = (double) Math.max(0, -layer.totalBalance());
            double needs =
                    Math.max(1, layer.clients().stream().mapToLong(Client::need).sum());
            List<Expression> unmet = new ArrayList<>();
            for (int i = 0; i < n; i++) {
                double need = (double) layer.client(i).need();
                double cap = settings.shortage() == Shortage.RATION
                        ? need
                        : settings.shortage() == Shortage.PRO_RATA ? Math.ceil(lack * need / needs) : lack;
                unmet.add(variable(program, true, cap, settings.shortageCost().orElse(0)));
                require(in(k, i).minus(out(k, i))
                        .plus(gain[k][i])
                        .plus(unmet.get(i))
                        .atLeast((double) -layer.client(i).balance()));
            }
            if (settings.shortage() != Shortage.RATION) {
                require(Expression.sum(unmet).equalTo(lack));
            }
            all.addAll(unmet);
        }
        if (settings.shortageCost().isEmpty()) {
            require(Expression.sum(all).equalTo(shortage()));
        }
    }

    private Expression out(int k, int i) {
        return Expression.sum(List.of(x[k][i]));
    }

    private Expression in(int k, int j) {
        return Expression.sum(Arrays.stream(x[k]).map(row -> row[j]).toList());
    }

    private Expression inAllTypes(IntFunction<Expression> ofType) {
        return Expression.sum(IntStream.range(0, types).mapToObj(ofType).toList());
    }

    private void stateJointLimits() {
        for (int client = 0; client < n; client++) {
            int i = client;
            ClientTerms terms = tables.clients.terms(i);
            terms.maxSent().ifPresent(most -> require(inAllTypes(k -> out(k, i)).atMost((double) most)));
            terms.maxReceived()
                    .ifPresent(most -> require(inAllTypes(k -> in(k, i)).atMost((double) most)));
            if (!terms.relays().orElse(settings.relays() == Relays.ALL)) {
                require(inAllTypes(k -> out(k, i))
                        .atMost(tables.layers.stream()
                                .mapToDouble(
                                        layer -> Math.max(0, layer.client(i).balance()))
                                .sum()));
            }
            IntStream.range(0, n)
                    .filter(j -> Double.isFinite(tables.clients.distance(i, j)))
                    .forEach(j -> stateLoad(i, j, inAllTypes(k -> x[k][i][j])));
        }
    }

    private void stateLoad(int i, int j, Expression load) {
        Contract contract = tables.clients.contract(i, j).orElse(Contract.on("i", "j"));
        require(load.atLeast((double) contract.atLeast()));
        require(load.atMost(Math.min(
                tables.clients.capacity(i, j), (double) contract.atMost().orElse(1000))));
        settings.trucks()
                .ifPresent(trucks ->
                        require(load.atMost(variable(program, true, MOST, trucks.cost() * tables.clients.distance(i, j))
                                .times((double) trucks.capacity()))));
        if (settings.minLot() > 0) {
            Variable used = variable(program, true, 1, 0);
            require(load.atMost(used.times(MOST)));
            require(load.atLeast(used.times((double) settings.minLot())));
        }
    }
}
