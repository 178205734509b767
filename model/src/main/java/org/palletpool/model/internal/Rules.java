package org.palletpool.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.problem.Plan;

/**
 * A problem's added rules, as a small program of their own. Its columns are the rules' variables, and {@link Link}s to
 * the plan. It does not depend on which lanes a solver has, so lanes can still be generated and skipped.
 */
public record Rules(Program program) {
    public boolean isEmpty() {
        return program.columns() == 0 && program.rows() == 0 && program.constant() == 0;
    }

    /** The sender and receiver of each lane that a rule names. */
    public List<List<Integer>> namedLanes() {
        List<List<Integer>> lanes = new ArrayList<>();
        for (int column = 0; column < program.columns(); column++) {
            if (Link.of(program.label(column)) == Link.SHIPMENT) {
                lanes.add(program.label(column).indexes());
            }
        }
        return lanes;
    }

    /** The value of each column under a plan. */
    public double[] values(Plan plan) {
        double[] values = new double[program.columns()];
        if (values.length == 0) {
            return values;
        }
        double[] outflow = new double[plan.pool().size()];
        double[] inflow = new double[outflow.length];
        for (int k = 0; k < plan.lanes().size(); k++) {
            outflow[plan.lanes().first(k)] += plan.load(k);
            inflow[plan.lanes().second(k)] += plan.load(k);
        }
        for (int column = 0; column < values.length; column++) {
            Label label = program.label(column);
            List<Integer> clients = label.indexes();
            values[column] = switch (Link.of(label)) {
                case OWN -> plan.value(label.family());
                case SHIPMENT -> plan.shipped(clients.get(0), clients.get(1));
                case OUTFLOW -> outflow[clients.get(0)];
                case INFLOW -> inflow[clients.get(0)];
                case SHORTFALL -> plan.unmet(clients.get(0));
            };
        }
        return values;
    }

    /** The plan's multiplier for a row, or 0 if its sign would price a side that the row does not have. */
    public double multiplier(int row, Plan plan) {
        double multiplier = plan.multiplier(program.rowLabel(row).family());
        return Double.isFinite(multiplier > 0 ? program.rowLower(row) : program.rowUpper(row)) ? multiplier : 0;
    }

    /** What one more unit of each column costs at the given values, once the rows are priced out. */
    public double[] reducedCosts(double[] values, Plan plan) {
        double[] costs = new double[values.length];
        for (int column = 0; column < costs.length; column++) {
            costs[column] = program.cost(column) + 2 * program.squareCost(column) * values[column];
        }
        for (int row = 0; row < program.rows(); row++) {
            double multiplier = multiplier(row, plan);
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                costs[program.column(term)] -= multiplier * program.coefficient(term);
            }
        }
        return costs;
    }
}
