package org.palletpool.solvers.internal.dispatch;

import static org.palletpool.model.algebra.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.naming.Symbol;
import org.palletpool.model.pool.Client;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.RuleMagnitudes;

/**
 * A program to branch on, with its pallets and penalties counted in larger units. A solver's tolerances are absolute, so
 * among large numbers it takes rounding errors for infeasibility, cuts off the optimum, and calls a dearer plan optimal.
 * Each unit is a power of two, which loses no digits.
 */
final class ProgramScaling {
    private static final double MOST_PALLETS = 0x1p16;
    private static final double MOST_PENALTY = 0x1p22;

    /** A solver's bound is not believed if a truck or lot counts this many times more, or less, than 1 in some row. */
    private static final double WIDEST_FACTOR = 1e8;

    private final Program program;
    private final double pallets;
    private final double[] ofColumn;
    private final Program scaled;

    /** Added rules and mixed loads keep a program in pallets. The solver is not believed if it would have needed larger units. */
    private final boolean tooLargeUnscaled;

    /** Unless there are added rules, whose columns have units of their own, the program's pallets must be continuous. */
    ProgramScaling(Problem problem, Program program) {
        this.program = program;
        double load = largestLoad(problem);
        double forPallets = unit(load, MOST_PALLETS);
        double forPenalty = unit(problem.lanes().phi().at(load), MOST_PENALTY);
        tooLargeUnscaled = (problem.hasRows() || problem.pool().hasTypes())
                && (forPallets > 1 || forPenalty > 1 || !new RuleMagnitudes(problem).areModerate());
        pallets = tooLargeUnscaled ? 1 : forPallets;
        double penalty = tooLargeUnscaled ? 1 : forPenalty;
        ofColumn = new double[program.columns()];
        Arrays.setAll(
                ofColumn, column -> switch (Symbol.of(program.label(column)).orElse(Symbol.X)) {
                    case TRUCKS, LOT, IDLE -> 1;
                    case PENALTY -> penalty;
                    default -> pallets;
                });
        scaled = pallets == 1 && penalty == 1 ? program : rescale();
    }

    /** Whether the problem's loads are too large for a solver's tolerances. */
    static boolean isNeeded(Problem problem) {
        return largestLoad(problem) > MOST_PALLETS;
    }

    private static double largestLoad(Problem problem) {
        Pairs debts = problem.lanes().listedLanes();
        return (double) IntStream.range(0, debts.size())
                .mapToObj(problem.lanes()::listedLane)
                .mapToLong(lane -> Math.max(lane.target(), lane.lower()))
                .reduce(Math.max(problem.minLot(), largestBalance(problem)), Math::max);
    }

    /** A surplus counts only as far as it is needed, so a depot's idle stock sets no scale. */
    static long largestBalance(Problem problem) {
        List<Client> clients = problem.pool().clients();
        long need = clients.stream().mapToLong(Client::need).sum();
        return clients.stream()
                .mapToLong(client -> Math.min(need, Math.abs(client.balance())))
                .reduce(0, Math::max);
    }

    private static double unit(double largest, double most) {
        return largest <= most ? 1 : Math.scalb(2.0, Math.getExponent(largest / most));
    }

    private Program rescale() {
        Program copy = new Program();
        copy.minimise(Expression.constant(program.constant() / pallets));
        for (int column = 0; column < ofColumn.length; column++) {
            double unit = ofColumn[column];
            copy.minimise(copy.family("column", program.kind(column))
                    .between(program.lower(column) / unit, program.upper(column) / unit)
                    .add(column)
                    .times(program.cost(column) * unit / pallets));
        }
        for (int row = 0; row < program.rows(); row++) {
            copy.require(rescale(row, copy), "row", row);
        }
        return copy;
    }

    private Constraint rescale(int row, Program copy) {
        double unit = ofRow(row);
        List<Expression> terms = new ArrayList<>();
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            int column = program.column(term);
            terms.add(copy.variable(column).times(program.coefficient(term) * ofColumn[column] / unit));
        }
        double lower = program.rowLower(row) / unit;
        double upper = program.rowUpper(row) / unit;
        if (lower == upper) {
            return sum(terms).equalTo(lower);
        }
        return Double.isFinite(lower) ? sum(terms).atLeast(lower) : sum(terms).atMost(upper);
    }

    /** The largest unit of its columns. A row of trucks or lots alone is measured by its least coefficient. */
    private double ofRow(int row) {
        double unit = 1;
        double least = Double.MAX_VALUE;
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            unit = Math.max(unit, ofColumn[program.column(term)]);
            least = Math.min(least, Math.abs(program.coefficient(term)));
        }
        return unit > 1 || least == Double.MAX_VALUE ? unit : unit(least, MOST_PALLETS);
    }

    /** The start, and the answer's values and bound, are in the units of the program as it was stated. */
    Solution solve(GeneralSolver solver, Optional<double[]> start, double gap, Run run) {
        Solution solution = solver.solve()
                .apply(new Task(scaled, start.map(values -> Solution.optimal(convert(values, -1))), gap, run));
        Optional<double[]> values = solution.values().map(found -> convert(found, 1));
        double bound = isWithinReach() ? pallets * Branching.bound(solution, scaled) : Double.NEGATIVE_INFINITY;
        return switch (solution.ending()) {
            case OPTIMAL -> Solution.optimal(values.orElseThrow()).withBound(bound);
            case STOPPED -> Solution.stopped(values.orElse(null)).withBound(bound);
            case INFEASIBLE ->
                (isWithinReach() ? solution : Solution.failed("the numbers are too large for its tolerances"))
                        .withBound(Double.NEGATIVE_INFINITY);
            case FAILED -> solution.withBound(Double.NEGATIVE_INFINITY);
        };
    }

    private double[] convert(double[] values, int power) {
        double[] converted = new double[values.length];
        Arrays.setAll(converted, column -> Math.scalb(values[column], power * Math.getExponent(ofColumn[column])));
        return converted;
    }

    private boolean isWithinReach() {
        if (scaled == program) {
            return !tooLargeUnscaled;
        }
        return IntStream.range(0, scaled.rowStart(scaled.rows()))
                .filter(term -> scaled.isInteger(scaled.column(term)))
                .mapToDouble(term -> Math.abs(scaled.coefficient(term)))
                .allMatch(factor -> factor <= WIDEST_FACTOR && factor >= 1 / WIDEST_FACTOR);
    }
}
