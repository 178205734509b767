package org.palletpool.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** The model in double loops over all lanes, written apart from the product's code to check it. */
public final class PlainModel {
    private static final int HIGHEST_LOAD_TRIED = 1 << 20;

    private final Problem problem;
    private final Pool pool;
    private final int size;
    private final boolean net;
    public final double[][] owed;
    public final double[][] weight;

    public PlainModel(Problem problem) {
        this.problem = problem;
        pool = problem.pool();
        size = pool.size();
        Objective objective = problem.objective();
        net = objective.accounting() == Accounting.NET;
        owed = new double[size][size];
        weight = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                weight[i][j] = classWeight(i, j) * (objective.isAgeWeighted() ? objective.newDebtAge() : 1);
            }
        }
        for (Debt debt : pool.debts()) {
            int i = pool.indexOf(debt.debtor());
            int j = pool.indexOf(debt.creditor());
            owed[i][j] = (double) debt.pallets();
            weight[i][j] = classWeight(i, j)
                    * debt.weight()
                    * (objective.isAgeWeighted() ? debt.age().orElseThrow() : 1);
            if (net) {
                owed[j][i] = -owed[i][j];
                weight[j][i] = weight[i][j];
            }
        }
    }

    public double limit(int i, int j) {
        if (problem.creditLimit().isEmpty()) {
            return pool.capacity(i, j);
        }
        long credit = Math.max(0, problem.creditLimit().getAsLong() - Math.max(0, pool.owed(j, i)));
        return Math.min(pool.capacity(i, j), (double) (Math.max(0, pool.owed(i, j)) + credit));
    }

    private double classWeight(int i, int j) {
        return problem.objective().mu() * (factor(i) + factor(j)) / 2;
    }

    private double factor(int client) {
        return problem.objective()
                .classWeights()
                .getOrDefault("" + pool.client(client).className(), 1.0);
    }

    private double phi(double deviation) {
        Penalty penalty = problem.objective().penalty();
        return penalty.equals(Penalty.QUADRATIC) ? deviation * deviation : penalty.of((long) Math.abs(deviation));
    }

    public double objective(double[][] x) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                sum += x[i][j] == 0 ? 0 : pool.distance(i, j) * x[i][j];
                if (i < j || (i > j && !net)) {
                    sum += weight[i][j] * phi(owed[i][j] - x[i][j] + (net ? x[j][i] : 0));
                }
            }
        }
        return sum;
    }

    /** The Lagrangian dual function. */
    public double lowerBound(double[] prices) {
        double bound = objective(new double[size][size]);
        long unmet = problem.totalUnmet();
        for (int i : IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -prices[k]))
                .toList()) {
            long here = Math.min(unmet, problem.mostUnmet(i));
            unmet -= here;
            bound -= prices[i] * (double) (pool.client(i).balance() + here);
            for (int j = 0; j < size; j++) {
                bound += pool.distance(i, j) == Pool.CLOSED ? 0 : bestChange(i, j, prices[j] - prices[i]);
            }
        }
        return bound;
    }

    private double bestChange(int i, int j, double gain) {
        double slope = pool.distance(i, j) - gain;
        boolean quadratic = problem.objective().penalty().equals(Penalty.QUADRATIC);
        if (quadratic && problem.domain() == Domain.CONTINUOUS && weight[i][j] > 0) {
            return change(i, j, slope, Math.max(0, owed[i][j] - slope / weight[i][j] / 2));
        }
        if (change(i, j, slope, 2.0 * HIGHEST_LOAD_TRIED) < change(i, j, slope, HIGHEST_LOAD_TRIED)) {
            return Double.NEGATIVE_INFINITY;
        }
        int load = 0;
        while (change(i, j, slope, load + 1) < change(i, j, slope, load)) {
            load++;
        }
        return change(i, j, slope, load);
    }

    private double change(int i, int j, double slope, double load) {
        return slope * load + weight[i][j] * (phi(owed[i][j] - load) - phi(owed[i][j]));
    }

    /** The least objective among all plans with at most this many pallets on a lane; infinite if none is feasible. */
    public double bruteForce(int highestLoad) {
        return best(new double[size][size], 0, highestLoad);
    }

    private double best(double[][] x, int lane, int highestLoad) {
        if (lane == size * size) {
            return isFeasible(x) ? objective(x) : Double.POSITIVE_INFINITY;
        }
        int i = lane / size;
        int j = lane % size;
        double best = Double.POSITIVE_INFINITY;
        for (int load = pool.distance(i, j) == Pool.CLOSED ? 0 : highestLoad; load >= 0; load--) {
            x[i][j] = load;
            best = Math.min(best, best(x, lane + 1, highestLoad));
        }
        return best;
    }

    private boolean isFeasible(double[][] x) {
        double unmet = 0;
        for (int i = 0; i < size; i++) {
            double stock =
                    (double) pool.client(i).balance() - Arrays.stream(x[i]).sum();
            for (int j = 0; j < size; j++) {
                stock += x[j][i];
            }
            if (-stock > (double) problem.mostUnmet(i)) {
                return false;
            }
            unmet += Math.max(0, -stock);
        }
        return unmet <= (double) problem.totalUnmet();
    }
}
