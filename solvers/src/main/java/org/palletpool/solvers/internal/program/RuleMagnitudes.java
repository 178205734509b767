package org.palletpool.solvers.internal.program;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.rules.RuleChange;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.problem.Problem;

/**
 * The guard against huge numbers in added rules. A solver's tolerances are absolute, so beside a bound such as 1e12 it
 * can cut off the optimum, and call a dearer plan optimal. A huge bound that only permits is left out, and the verifier
 * still holds the plan to it. Beside any other huge number, a solver's word is not taken.
 */
public final class RuleMagnitudes {
    private static final double HUGE_BOUND = 1e8;

    /** Of the factors in one row. */
    private static final double WIDEST_RATIO = 1e7;

    private final Problem problem;
    private final Rules relaxed;

    public RuleMagnitudes(Problem problem) {
        this.problem = problem;
        Program program = problem.rules().program();
        RuleChange change = new RuleChange(problem.rules()).drop(row -> onlyPermits(program, row));
        for (int column = 0; column < program.columns(); column++) {
            // A reward could draw a variable all the way.
            boolean keepsLower = program.lower(column) > -HUGE_BOUND || program.cost(column) > 0;
            boolean keepsUpper = program.upper(column) < HUGE_BOUND || program.cost(column) < 0;
            change.between(
                    column,
                    keepsLower ? program.lower(column) : Double.NEGATIVE_INFINITY,
                    keepsUpper ? program.upper(column) : Double.POSITIVE_INFINITY);
        }
        relaxed = change.build();
    }

    private static boolean onlyPermits(Program program, int row) {
        double huge = HUGE_BOUND * factors(program, row).max().orElse(1);
        return program.rowLower(row) <= -huge && program.rowUpper(row) >= huge;
    }

    private static DoubleStream factors(Program program, int row) {
        return IntStream.range(program.rowStart(row), program.rowStart(row + 1))
                .mapToDouble(term -> Math.abs(program.coefficient(term)));
    }

    /** The problem for the solver. Any bound for it holds for the problem itself. */
    public Problem relaxed() {
        return problem.hasRows() ? problem.withRules(relaxed) : problem;
    }

    /** Whether a solver's bound for the {@link #relaxed} problem can be believed, and its finding that there is no plan. */
    public boolean areModerate() {
        Program program = relaxed.program();
        return IntStream.range(0, program.columns())
                        .allMatch(
                                column -> isModerate(program.lower(column), 1) && isModerate(program.upper(column), 1))
                && IntStream.range(0, program.rows()).allMatch(row -> isModerate(program, row));
    }

    private static boolean isModerate(Program program, int row) {
        double largest = factors(program, row).max().orElse(1);
        return largest <= WIDEST_RATIO * factors(program, row).min().orElse(1)
                && isModerate(program.rowLower(row), largest)
                && isModerate(program.rowUpper(row), largest);
    }

    private static boolean isModerate(double bound, double unit) {
        return Double.isInfinite(bound) || Math.abs(bound) < HUGE_BOUND * unit;
    }
}
