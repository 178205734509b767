package org.palletpool.solvers.command;

import java.util.Optional;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/**
 * A program in one variable, whose optimum is known. It shows whether a command works, whether its files have duals, and
 * whether its solver heeds integers and squares. One that passed over those in silence would state false bounds.
 *
 * @param kind what such programs are called
 */
record Trial(String kind, Program program, double optimum) {
    private static final double TOLERANCE = 1e-3;

    /** Minimise 3x with x at least 2.5. */
    static Trial linear() {
        Program program = new Program();
        Variable x = program.family("x", Variable.Kind.CONTINUOUS).add();
        program.minimise(x.times(3));
        program.require(x.atLeast(2.5), "floor");
        return new Trial("linear", program, 2.5);
    }

    static Trial ofIntegers() {
        return nonlinear(true, false);
    }

    static Trial ofSquares(boolean integer) {
        return nonlinear(integer, true);
    }

    /** Minimise -8.5x, perhaps plus its square, with x at most 9.5. */
    private static Trial nonlinear(boolean integer, boolean square) {
        Program program = new Program();
        Variable x = program.family("x", integer ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS)
                .add();
        program.minimise(square ? x.squared().minus(x.times(8.5)) : x.times(-8.5));
        program.require(x.atMost(9.5), "ceiling");
        double relaxed = square ? 4.25 : 9.5;
        String kind = (integer ? "mixed-integer " : "") + (square ? "quadratic" : "linear");
        return new Trial(kind, program, integer ? Math.floor(relaxed) : relaxed);
    }

    Solution solveWith(CommandSolver solver, Run run) {
        return solver.solveUnrefined(new Task(program, Optional.empty(), 0, run));
    }

    Optional<String> faultOf(CommandSolver solver, Run run) {
        return fault(solveWith(solver, run));
    }

    /** What is wrong with a solution, if anything. To stop at a limit is no fault. */
    Optional<String> fault(Solution solution) {
        Optional<String> fault =
                switch (solution.ending()) {
                    case OPTIMAL ->
                        solution.values()
                                .filter(values -> Math.abs(values[0] - optimum) > TOLERANCE)
                                .map(values -> "the solver gave " + values[0] + " where the optimum is at " + optimum);
                    case STOPPED -> Optional.empty();
                    case INFEASIBLE, FAILED -> Optional.of(solution.reason());
                };
        return fault.map(reason -> "on a " + kind + " trial program, " + reason);
    }
}
