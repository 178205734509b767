package org.palletpool.solvers.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Solution;

/**
 * A starting basis for a restricted program, from a plan that is optimal without some of its rules. The columns that
 * break even at the plan's prices make a spanning forest, and the rows of those rules start as basic, so that the dual
 * simplex has only their breaches to mend. A solver completes a basis that falls short.
 */
final class CrashBasis {
    private static final double NOISE = 1e-7;

    /** A column, or a row's slack, between two clients or between one and the root. */
    private record Edge(int index, int from, int to, boolean mustBeBasic) {}

    private final Formulation formulation;
    private final Program program;
    private final Problem problem;
    private final Plan plan;
    private final ReducedCosts reduced;
    private final double[] values;
    private final BitSet basic = new BitSet();
    private final List<Edge> edges = new ArrayList<>();

    /** Of the forest so far, as a union-find structure. The root comes after the clients. */
    private final int[] parent;

    private final int root;

    /** A reduced cost within this counts as 0. */
    private final double breakEven;

    CrashBasis(Formulation formulation, Plan plan, ReducedCosts reduced) {
        this.formulation = formulation;
        this.plan = plan;
        this.reduced = reduced;
        program = formulation.program();
        problem = formulation.problem();
        values = new double[program.columns()];
        root = problem.pool().size();
        breakEven = NOISE * Math.max(1, reduced.highestPrice());
        parent = IntStream.rangeClosed(0, root).toArray();
    }

    Solution start() {
        for (int lane = 0; lane < formulation.lanes().size(); lane++) {
            addLane(lane, formulation.lanes().first(lane), formulation.lanes().second(lane));
        }
        basic.set(program.columns(), program.columns() + program.rows());
        double[] stock = plan.closingStock();
        for (int client = 0; client < root; client++) {
            addClient(client, stock[client]);
        }
        addConversions();
        edges.stream().filter(Edge::mustBeBasic).forEach(this::join);
        edges.forEach(this::join);
        for (int client = 0; client < root; client++) {
            join(new Edge(slackOf(client), client, root, false));
        }
        return Solution.optimal(values).withBasis(basic);
    }

    private void addLane(int lane, int from, int to) {
        double left = plan.shipped(from, to);
        for (int column = formulation.firstColumn(lane); column < formulation.endColumn(lane); column++) {
            values[column] = Math.min(left, program.upper(column));
            left -= values[column];
            if (Math.abs(program.cost(column) - reduced.gain(from, to)) <= breakEven) {
                edges.add(new Edge(column, from, to, isBetweenBounds(column)));
            }
        }
    }

    private void addConversions() {
        ConversionArcs conversions = problem.pool().types().arcs();
        double[] loads = conversions.poured(plan::converted);
        for (int k = 0; k < loads.length; k++) {
            ConversionArcs.Step step = conversions.steps().get(k);
            int column = formulation.conversionColumn(k);
            values[column] = loads[k];
            if (Math.abs(step.cost() - plan.price(step.to()) + plan.price(step.from())) <= breakEven) {
                edges.add(new Edge(column, step.from(), step.to(), isBetweenBounds(column)));
            }
        }
    }

    private void addClient(int client, double stock) {
        basic.clear(slackOf(client));
        if (plan.price(client) <= NOISE) {
            edges.add(new Edge(slackOf(client), client, root, stock > NOISE));
        }
        int unmet = formulation.unmetColumn(client);
        if (unmet >= 0) {
            values[unmet] = plan.unmet(client);
            if (isBetweenBounds(unmet)) {
                edges.add(new Edge(unmet, client, root, true));
            }
        }
    }

    private boolean isBetweenBounds(int column) {
        return values[column] > program.lower(column) && values[column] < program.upper(column);
    }

    private int slackOf(int client) {
        return program.columns() + formulation.balanceRow(client);
    }

    private void join(Edge edge) {
        int from = find(edge.from());
        int to = find(edge.to());
        if (from != to) {
            parent[from] = to;
            basic.set(edge.index());
        }
    }

    private int find(int node) {
        int top = node;
        while (parent[top] != top) {
            parent[top] = parent[parent[top]];
            top = parent[top];
        }
        return top;
    }
}
