package org.palletpool.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.palletpool.model.PlainModel;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;

/** The model with terms as one plain program in whole pallets, written apart from the product's formulation to check it. */
public final class PlainTermsModel {
    private final Problem problem;
    private final Pool pool;
    private final int most;
    final Program program = new Program();
    final Expression[][] x;
    final List<Variable> unmet = new ArrayList<>();

    /** No optimum may need more pallets than the most on a lane, or in a debt. */
    public PlainTermsModel(Problem problem, int most) {
        this.problem = problem;
        this.most = most;
        pool = problem.pool();
        x = new Expression[pool.size()][pool.size()];
        for (int i = 0; i < x.length; i++) {
            int from = i;
            Arrays.setAll(x[i], to -> load(from, to));
        }
        statePenalties();
        stateClients();
    }

    /** Infinite if there is no plan. */
    public double optimum() {
        Solution solution =
                Insider.solver("highs").solve().apply(new Task(program, Optional.empty(), 0, Insider.run()));
        return solution.values().map(program::objective).orElse(Double.POSITIVE_INFINITY);
    }

    Variable variable(boolean whole, double upper) {
        return program.family("v", whole ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS)
                .between(0, upper)
                .add(program.columns());
    }

    void require(Constraint row) {
        program.require(row, "row", program.rows());
    }

    private Expression load(int i, int j) {
        double distance = pool.distance(i, j);
        if (distance == Pool.CLOSED) {
            return Expression.constant(0);
        }
        Contract contract = pool.contract(i, j).orElse(Contract.on("i", "j"));
        Variable load = variable(true, Math.min(most, pool.capacity(i, j)));
        require(load.atLeast((double) contract.atLeast()));
        contract.atMost().ifPresent(limit -> require(load.atMost((double) limit)));
        OptionalLong credit =
                pool.terms(j).creditLimit().isPresent() ? pool.terms(j).creditLimit() : problem.creditLimit();
        credit.ifPresent(limit -> require(load.atMost((double) Math.max(0, limit + pool.owed(i, j)))));
        program.minimise(load.times(distance + contract.surcharge()));
        problem.trucks().ifPresent(trucks -> {
            Variable count = variable(true, most);
            require(load.atMost(count.times((double) trucks.capacity())));
            program.minimise(count.times(trucks.cost() * distance));
        });
        if (problem.minLot() > 0) {
            Variable used = variable(true, 1);
            require(load.atMost(used.times(most)));
            require(load.atLeast(used.times((double) problem.minLot())));
        }
        return load;
    }

    private void statePenalties() {
        PlainModel plain = new PlainModel(problem);
        boolean net = problem.objective().accounting() == Accounting.NET;
        for (int i = 0; i < x.length; i++) {
            for (int j = net ? i + 1 : 0; j < x.length; j++) {
                if (i != j) {
                    Expression moved = net ? x[i][j].minus(x[j][i]) : x[i][j];
                    require(moved.plus(owedBy(i, plain.weight[i][j]))
                            .minus(owedBy(j, plain.weight[i][j]))
                            .equalTo(plain.owed[i][j]));
                }
            }
        }
    }

    private Expression owedBy(int client, double weight) {
        Penalty penalty = problem.objective().penalty();
        boolean linear = penalty.equals(Penalty.LINEAR);
        List<Variable> pallets = new ArrayList<>();
        for (int k = 0; k < (linear ? 1 : 2 * most); k++) {
            pallets.add(variable(false, linear ? 2 * most : 1));
            program.minimise(pallets.get(k).times(weight * pool.terms(client).risk() * penalty.step(k)));
        }
        return Expression.sum(pallets);
    }

    private void stateClients() {
        double lack = (double) Math.max(0, -pool.totalBalance());
        double needs = (double) pool.clients().stream().mapToLong(Client::need).sum();
        for (int i = 0; i < x.length; i++) {
            int client = i;
            double need = (double) pool.client(i).need();
            double balance = (double) pool.client(i).balance();
            Expression out = Expression.sum(List.of(x[i]));
            Expression in =
                    Expression.sum(Arrays.stream(x).map(row -> row[client]).toList());
            unmet.add(variable(
                    true,
                    switch (problem.shortage()) {
                        case RATION -> need;
                        case PRO_RATA -> Math.ceil(lack * need / Math.max(1, needs));
                        default -> lack;
                    }));
            require(in.minus(out).plus(unmet.get(i)).atLeast(-balance));
            ClientTerms terms = pool.terms(i);
            terms.maxSent().ifPresent(limit -> require(out.atMost((double) limit)));
            terms.maxReceived().ifPresent(limit -> require(in.atMost((double) limit)));
            if (!terms.relays().orElse(problem.relays() == Relays.ALL)) {
                require(out.atMost(Math.max(0, balance)));
            }
        }
        problem.shortageCost()
                .ifPresentOrElse(
                        cost -> program.minimise(Expression.sum(unmet).times(cost)),
                        () -> require(Expression.sum(unmet).equalTo(lack)));
    }
}
