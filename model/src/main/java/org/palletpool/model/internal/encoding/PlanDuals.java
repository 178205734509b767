package org.palletpool.model.internal.encoding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.naming.RuleColumn;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** A plan as a point of the added rules' program, and what its prices and multipliers make each choice gain. */
public final class PlanDuals {
    private final Program program;
    private final Plan plan;
    private final double[] values;
    private final double[] prices;
    private final double[] goingShort;
    private final ReducedCosts lanes;

    /** A plan without prices has zeros. */
    public PlanDuals(Problem problem, Plan plan) {
        this.program = problem.rules().program();
        this.plan = plan;
        values = valuesOfColumns();
        prices = new double[plan.pool().size()];
        for (int i = 0; i < prices.length && plan.hasPrices(); i++) {
            prices[i] = plan.price(i);
        }
        goingShort = values.length == 0 ? prices : prices.clone();
        lanes = (values.length == 0 ? new ReducedCosts(prices) : charged()).along(plan.lanes());
    }

    private ReducedCosts charged() {
        double[] sending = prices.clone();
        double[] receiving = prices.clone();
        Map<Integer, Map<Integer, Double>> onLanes = new HashMap<>();
        double[] charges = reducedCosts();
        for (int column = 0; column < charges.length; column++) {
            List<Integer> clients = program.label(column).indexes();
            switch (RuleColumn.of(program.label(column))) {
                case OUTFLOW -> sending[clients.get(0)] += charges[column];
                case INFLOW -> receiving[clients.get(0)] -= charges[column];
                case SHORTFALL -> goingShort[clients.get(0)] -= charges[column];
                case SHIPMENT ->
                    onLanes.computeIfAbsent(clients.get(0), from -> new HashMap<>())
                            .put(clients.get(1), charges[column]);
                case OWN -> {}
            }
        }
        return new ReducedCosts(prices, sending, receiving, onLanes);
    }

    /** The value of each of the rules' columns. Do not change the array. */
    public double[] values() {
        return values;
    }

    /** The multipliers of the balance rows. Do not change the array. */
    public double[] prices() {
        return prices;
    }

    public ReducedCosts lanes() {
        return lanes;
    }

    /** What one more pallet of unmet need gains at a client. */
    public double gainOfGoingShort(int client) {
        return goingShort[client];
    }

    private double[] valuesOfColumns() {
        double[] point = new double[program.columns()];
        if (point.length == 0) {
            return point;
        }
        double[] outflow = new double[plan.pool().size()];
        double[] inflow = new double[outflow.length];
        for (int k = 0; k < plan.lanes().size(); k++) {
            outflow[plan.lanes().first(k)] += plan.load(k);
            inflow[plan.lanes().second(k)] += plan.load(k);
        }
        for (int column = 0; column < point.length; column++) {
            Label label = program.label(column);
            List<Integer> clients = label.indexes();
            point[column] = switch (RuleColumn.of(label)) {
                case OWN -> plan.value(label.family());
                case SHIPMENT -> plan.shipped(clients.get(0), clients.get(1));
                case OUTFLOW -> outflow[clients.get(0)];
                case INFLOW -> inflow[clients.get(0)];
                case SHORTFALL -> plan.unmet(clients.get(0));
            };
        }
        return point;
    }

    /** The plan's multiplier for a row, or 0 if its sign would price a side that the row does not have. */
    public double multiplier(int row) {
        double multiplier = plan.multiplier(program.rowLabel(row).family());
        return Double.isFinite(multiplier > 0 ? program.rowLower(row) : program.rowUpper(row)) ? multiplier : 0;
    }

    /** What one more unit of each column costs, once the rows are priced out. */
    public double[] reducedCosts() {
        double[] costs = new double[values.length];
        for (int column = 0; column < costs.length; column++) {
            costs[column] = program.cost(column) + 2 * program.squareCost(column) * values[column];
        }
        for (int row = 0; row < program.rows(); row++) {
            double multiplier = multiplier(row);
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                costs[program.column(term)] -= multiplier * program.coefficient(term);
            }
        }
        return costs;
    }
}
