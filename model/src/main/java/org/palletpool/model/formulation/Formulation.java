package org.palletpool.model.formulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * A problem as a {@link Program}, and the way back from that program's solutions to plans. The first two indexes in a
 * label are clients' numbers in the pool, which with types are accounts. Trucks and lots then go by those of the first type.
 *
 * <table>
 *   <caption>The families</caption>
 *   <tr><td>{@code x[i, j]}<td>the pallets on a lane
 *   <tr><td>{@code deviation[i, j]}<td>{@code |p_ij - x_ij|}, with the rows {@code owed} and {@code overpaid}
 *   <tr><td>{@code piece[i, j, k]}<td>under a custom penalty, or a quadratic one with risks, the parts that add up to the pallets on a lane
 *   <tr><td>{@code unmet[i]}<td>the pallets by which a client goes short, with the row {@code shortage}
 *   <tr><td>{@code convert[i, j, k]}<td>the pallets that go from one of a client's accounts to another, in the k-th cheapest way
 *   <tr><td>{@code balance[i]}<td>a client's row
 *   <tr><td>{@code sent[i]}, {@code received[i]}<td>the rows of a client's limits
 *   <tr><td>{@code trucks[i, j]}<td>a lane's trucks, with the rows {@code room}, {@code trucksin} and {@code trucksout}
 *   <tr><td>{@code lot[i, j]}<td>positive if a lane is used, with rows such as {@code minlot} and {@code maxlot}
 *   <tr><td>{@code roundtrip[i, j]}<td>with net accounting and lots or rules, further pallets on both lanes of a pair
 * </table>
 *
 * <p>Added rules follow under their own names.
 */
public final class Formulation {
    /** How far a solver's value may lie from the whole number, or from the zero, that it means. */
    private static final double INTEGER_NOISE = 1e-5;

    private static final double ZERO_NOISE = 1e-10;

    private final Problem problem;
    private final Pairs lanes;
    private final Program program = new Program();
    private final ProgramIndex index;
    private final RuleEquations rules;

    @Internal
    public Formulation(Problem problem, Scope scope) {
        this.problem = problem;
        lanes = scope.lanes();
        index = new ProgramIndex(program, scope, problem.pool().size());
        Equations.state(problem, scope, program, index);
        if (problem.hasTrucksOrLots()) {
            DispatchEquations.state(problem, scope, program, index);
        } else if (LoadBounds.hasFreeRoundTrips(problem)) {
            Pairs pairs = scope.roundTrips();
            for (int k = 0; k < pairs.size(); k++) {
                RoundTripEquations.state(problem, scope, program, index, pairs.first(k), pairs.second(k));
            }
        }
        Equations.stateLimits(problem, program, index);
        rules = new RuleEquations(problem.rules(), program, index, scope);
    }

    /**
     * The whole problem, with a variable for every open lane.
     *
     * @throws IllegalArgumentException if that is too large for the heap; the message gives its size
     */
    public static Formulation of(Problem problem) {
        return new Formulation(problem, new WholeModel(problem).scope(true));
    }

    public Problem problem() {
        return problem;
    }

    public Program program() {
        return program;
    }

    /** The plan that a value for each column stands for. Values that are whole but for a solver's noise are rounded. */
    public Plan plan(double[] values) {
        boolean whole = problem.domain() == Domain.INTEGER;
        Plan.Builder plan = Plan.builder(problem.pool());
        for (int k = 0; k < lanes.size(); k++) {
            double load = index.roundTrip(k, values);
            for (int column = index.firstColumn[k]; column < index.endColumn[k]; column++) {
                load += values[column];
            }
            plan.ship(lanes.first(k), lanes.second(k), cleaned(load, whole));
        }
        for (int i = 0; i < index.unmetColumn.length; i++) {
            if (index.unmetColumn[i] != ProgramIndex.NONE) {
                plan.leaveUnmet(i, cleaned(values[index.unmetColumn[i]], whole));
            }
        }
        ConversionArcs conversions = problem.pool().types().arcs();
        for (int pair = 0; pair < conversions.pairs().size(); pair++) {
            double pallets = 0;
            for (int step = conversions.firstStep(pair); step < conversions.firstStep(pair + 1); step++) {
                pallets += values[conversionColumn(step)];
            }
            plan.convert(pair, cleaned(pallets, whole));
        }
        Program stated = problem.rules().program();
        for (int column = 0; column < stated.columns(); column++) {
            if (RuleColumn.of(stated.label(column)) == RuleColumn.OWN) {
                double value = values[rules.firstColumn + column];
                plan.set(stated.label(column).family(), cleaned(value, stated.isInteger(column)));
            }
        }
        return plan.build();
    }

    /** The plan with prices, from each row's dual: what the optimum gains per unit that the row's bound rises. */
    public Plan plan(double[] values, double[] duals) {
        double[] prices = new double[index.balanceRow.length];
        Arrays.setAll(prices, i -> Math.max(0, duals[index.balanceRow[i]]));
        Plan plan = plan(values).withPrices(prices, rules.multipliers(values, duals));
        return problem.hasTerms()
                ? plan.withLimitPrices(limitPrices(index.sentRow, duals), limitPrices(index.receivedRow, duals))
                : plan;
    }

    private static double[] limitPrices(int[] rows, double[] duals) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row == ProgramIndex.NONE ? 0 : Math.max(0, -duals[row]))
                .toArray();
    }

    /** A solver's value without its noise. */
    @Internal
    public static double cleaned(double value, boolean whole) {
        double rounded = Math.rint(value) + 0.0;
        if (whole) {
            return Math.abs(value - rounded) <= INTEGER_NOISE + 16 * Math.ulp(value) ? rounded : value;
        }
        return value <= ZERO_NOISE && value >= -INTEGER_NOISE ? 0 : value;
    }

    /** The lanes, whose columns come first in the program and in this order. */
    @Internal
    public Pairs lanes() {
        return lanes;
    }

    @Internal
    public int firstColumn(int lane) {
        return index.firstColumn[lane];
    }

    @Internal
    public int endColumn(int lane) {
        return index.endColumn[lane];
    }

    /** A whole number that is positive if the lane carries anything. Only trucks or lots bring one. */
    @Internal
    public Variable use(int lane) {
        return index.use(lane);
    }

    /** Negative if the client cannot go short. */
    @Internal
    public int unmetColumn(int client) {
        return index.unmetColumn[client];
    }

    /** The first of the added rules' columns, which keep their order. */
    @Internal
    public int firstRuleColumn() {
        return rules.firstColumn;
    }

    /** That of a step of the pool's conversions. */
    @Internal
    public int conversionColumn(int step) {
        return index.conversions.get(step).column();
    }

    /** A client's row. */
    @Internal
    public int balanceRow(int client) {
        return index.balanceRow[client];
    }

    /** The columns of pallets from nowhere: one per client, then those of the rules. */
    @Internal
    public List<Integer> boughtColumns() {
        return Collections.unmodifiableList(index.boughtColumns);
    }
}
