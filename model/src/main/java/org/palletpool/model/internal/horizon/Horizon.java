package org.palletpool.model.internal.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;

/**
 * A schedule's model without its lanes: the {@link PeriodEquations} of every node, in one program. What is left once its
 * rows are priced out is a {@link PairPath} for each pair of clients.
 */
public final class Horizon {
    private final ScheduleProblem problem;
    private final Program program = new Program();
    private final List<PeriodEquations> periods = new ArrayList<>();
    private final int[] parent;
    private final double[] probability;
    private final double mostPallets;

    public Horizon(ScheduleProblem problem) {
        this.problem = problem;
        List<ScenarioTree.Node> nodes = problem.tree().nodes();
        parent = nodes.stream().mapToInt(ScenarioTree.Node::parent).toArray();
        probability = nodes.stream().mapToDouble(ScenarioTree.Node::probability).toArray();
        double[] soFar = new double[parent.length];
        for (int node = 0; node < parent.length; node++) {
            boolean isFirst = parent[node] == ScenarioTree.NONE;
            soFar[node] = (isFirst ? 0 : soFar[parent[node]])
                    + Arrays.stream(problem.tree().balances(node))
                            .mapToDouble(Math::abs)
                            .sum();
            periods.add(new PeriodEquations(
                    problem, node, isFirst ? null : periods.get(parent[node]), soFar[node], program));
        }
        mostPallets = 1
                + Arrays.stream(soFar).max().orElseThrow()
                + (double) problem.tree().pool().totalDebt();
    }

    public ScheduleProblem problem() {
        return problem;
    }

    /** Its objective is weighted by the nodes' probabilities. */
    public Program program() {
        return program;
    }

    public int nodes() {
        return parent.length;
    }

    public int clients() {
        return problem.tree().pool().size();
    }

    public PeriodEquations period(int node) {
        return periods.get(node);
    }

    public int parent(int node) {
        return parent[node];
    }

    public double probability(int node) {
        return probability[node];
    }

    /** By node, the sum of a figure over it and all that follow, each by its probability. */
    public double[] toCome(IntToDoubleFunction figure) {
        double[] sums = new double[nodes()];
        for (int node = sums.length - 1; node >= 0; node--) {
            sums[node] += probability[node] * figure.applyAsDouble(node);
            if (parent[node] != ScenarioTree.NONE) {
                sums[parent[node]] += sums[node];
            }
        }
        return sums;
    }

    /** All balances of the largest scenario, and all debts. */
    public double mostPallets() {
        return mostPallets;
    }

    /** Whether a column is the sum of some loads. */
    public boolean isLink(int column) {
        return Double.isInfinite(program.lower(column))
                && !program.label(column).family().equals("var");
    }

    /** The value of each column in a schedule. */
    public double[] values(Schedule schedule) {
        double[] values = new double[program.columns()];
        for (int node = 0; node < nodes(); node++) {
            period(node).setValues(schedule.plans().get(node), values);
        }
        return values;
    }

    /** The multiplier of each row in a schedule, or 0 where its sign would price a side that the row does not have. */
    public double[] multipliers(Schedule schedule) {
        double[] multipliers = new double[program.rows()];
        for (int node = 0; node < nodes(); node++) {
            Plan plan = schedule.plans().get(node);
            PeriodEquations period = period(node);
            for (int k = 0; k < clients() + period.rowNames.size() && plan.hasPrices(); k++) {
                int row = period.firstRow + k;
                double multiplier = probability[node]
                        * (k < clients() ? plan.price(k) : plan.multiplier(period.rowNames.get(k - clients())));
                multipliers[row] = Double.isFinite(multiplier > 0 ? program.rowLower(row) : program.rowUpper(row))
                        ? multiplier
                        : 0;
            }
        }
        return multipliers;
    }

    /** The way back: a schedule with these multipliers. */
    public Schedule priced(Schedule schedule, double[] multipliers) {
        List<Plan> plans = new ArrayList<>();
        for (int node = 0; node < nodes(); node++) {
            PeriodEquations period = period(node);
            double chance = probability[node];
            Map<String, Double> named = new HashMap<>();
            for (int k = 0; k < period.rowNames.size(); k++) {
                named.put(period.rowNames.get(k), multipliers[period.firstRow + clients() + k] / chance);
            }
            double[] prices = IntStream.range(0, clients())
                    .mapToDouble(i -> multipliers[period.firstRow + i] / chance + 0.0)
                    .toArray();
            plans.add(schedule.plans().get(node).withPrices(prices, named));
        }
        return new Schedule(problem, plans);
    }
}
