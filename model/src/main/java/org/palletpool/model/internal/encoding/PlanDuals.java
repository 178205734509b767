package org.palletpool.model.internal.encoding;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** A plan as a point of the added rules' program, and what its prices and multipliers make each choice gain. */
public final class PlanDuals {
    private final Problem problem;
    private final Program program;
    private final Plan plan;
    private final double[] values;
    private final double[] prices;
    private final double[] goingShort;
    private final ReducedCosts lanes;

    /** By the two accounts. */
    private final Map<List<Integer>, Double> conversionCharges = new HashMap<>();

    /** A plan without prices has zeros. */
    public PlanDuals(Problem problem, Plan plan) {
        this.problem = problem;
        this.program = problem.rules().program();
        this.plan = plan;
        values = valuesOfColumns();
        prices = new double[plan.pool().size()];
        for (int i = 0; i < prices.length && plan.hasPrices(); i++) {
            prices[i] = plan.price(i);
        }
        goingShort = values.length == 0 ? prices : prices.clone();
        lanes = (values.length == 0 && !problem.hasTerms() ? new ReducedCosts(prices) : charged()).along(plan.lanes());
    }

    private ReducedCosts charged() {
        double[] sending = new double[prices.length];
        double[] receiving = new double[prices.length];
        Arrays.setAll(sending, i -> prices[i] + priceOfSending(i));
        Arrays.setAll(receiving, i -> prices[i] - priceOfReceiving(i));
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
                case CONVERSION -> conversionCharges.put(clients, charges[column]);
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

    /** The multiplier of the limit on what a client sends, or a negative one for its floor. It is 0 without that bound. */
    public double priceOfSending(int client) {
        return priceOfSending(problem, plan, client);
    }

    /** The same for what it receives. */
    public double priceOfReceiving(int client) {
        return priceOfReceiving(problem, plan, client);
    }

    static double priceOfSending(Problem problem, Plan plan, int client) {
        double price = plan.priceOfSending(client);
        return (price > 0
                        ? Double.isFinite(problem.mostSent(client))
                        : problem.clientBounds().floor(RuleColumn.OUTFLOW, client) > 0)
                ? price
                : 0;
    }

    static double priceOfReceiving(Problem problem, Plan plan, int client) {
        double price = plan.priceOfReceiving(client);
        return (price > 0
                        ? Double.isFinite(problem.mostReceived(client))
                        : problem.clientBounds().floor(RuleColumn.INFLOW, client) > 0)
                ? price
                : 0;
    }

    public ReducedCosts lanes() {
        return lanes;
    }

    /** What one more pallet of unmet need gains at a client. */
    public double gainOfGoingShort(int client) {
        return goingShort[client];
    }

    /** What a pallet gains by going from one account to another, before the conversion's cost. */
    public double gainOfConverting(int from, int to) {
        return prices[to]
                - prices[from]
                - (conversionCharges.isEmpty() ? 0 : conversionCharges.getOrDefault(List.of(from, to), 0.0));
    }

    private double[] valuesOfColumns() {
        double[] point = new double[program.columns()];
        if (point.length == 0) {
            return point;
        }
        double[] outflow = plan.sent();
        double[] inflow = plan.received();
        for (int column = 0; column < point.length; column++) {
            Label label = program.label(column);
            List<Integer> clients = label.indexes();
            point[column] = switch (RuleColumn.of(label)) {
                case OWN -> plan.value(label.family());
                case SHIPMENT -> plan.shipped(clients.get(0), clients.get(1));
                case OUTFLOW -> outflow[clients.get(0)];
                case INFLOW -> inflow[clients.get(0)];
                case SHORTFALL -> plan.unmet(clients.get(0));
                case CONVERSION -> {
                    int pair = plan.pool().types().arcs().find(clients.get(0), clients.get(1));
                    yield pair < 0 ? 0 : plan.converted(pair);
                }
            };
        }
        return point;
    }

    /** The plan's multiplier for a row, or 0 if its sign would price a side that the row does not have. */
    public double multiplier(int row) {
        double multiplier = plan.multiplier(program.rowLabel(row).family());
        return Double.isFinite(multiplier > 0 ? program.rowLower(row) : program.rowUpper(row)) ? multiplier : 0;
    }

    /** The same for the bounds that a branch gives a column of the plan. */
    public double multiplierOfBounds(int column) {
        if (!problem.rules().isBoundedLink(column)) {
            return 0;
        }
        double multiplier = plan.multiplier(RowNames.variable(problem.rules(), column));
        return Double.isFinite(multiplier > 0 ? program.lower(column) : program.upper(column)) ? multiplier : 0;
    }

    /** What one more unit of each column costs, once the rows are priced out. */
    public double[] reducedCosts() {
        double[] costs = new double[values.length];
        for (int column = 0; column < costs.length; column++) {
            costs[column] =
                    program.cost(column) + 2 * program.squareCost(column) * values[column] - multiplierOfBounds(column);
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
