package org.palletpool.solvers.internal.external;

import java.util.Optional;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.answer.Answer;
import org.palletpool.solvers.internal.answer.StatedBound;
import org.palletpool.solvers.internal.answer.StatedEnding;

/**
 * The solution that a solver's files and output amount to. The file's status counts first, and then the output's last
 * word. A program is infeasible only if the solver says so: silence is failure.
 */
final class Interpretation {
    private final Task task;
    private final Program program;
    private final Answer answer;
    private final Transcript transcript;
    private final boolean passedGap;

    Interpretation(Task task, Answer answer, Transcript transcript, boolean passedGap) {
        this.task = task;
        this.program = task.program();
        this.answer = answer;
        this.transcript = transcript;
        this.passedGap = passedGap;
    }

    Solution solution() {
        if (transcript.wasInterrupted()) {
            // An interrupt can cut a node's LP short, and the solver then claims more than it has shown.
            return Solution.stopped(feasibleValues().orElse(null));
        }
        Optional<StatedEnding> ending = answer.ending().or(transcript::ending);
        if (ending.isEmpty()) {
            return withoutStatus();
        }
        return switch (ending.get()) {
            case OPTIMAL -> optimal();
            case WITHIN_GAP -> passedGap || answer.bound().isPresent() ? optimal() : stopped();
            case STOPPED -> stopped();
            case INFEASIBLE -> Solution.infeasible();
            case INFEASIBLE_OR_UNBOUNDED ->
                Points.haveBoundedCost(program)
                        ? Solution.infeasible()
                        : Solution.failed("the program is unbounded, or perhaps infeasible");
            case UNBOUNDED -> Solution.failed("the program is unbounded");
            case TROUBLE -> failed("the solver reports neither an optimum nor a limit");
        };
    }

    /** Prices will show whether it is a relaxation's optimum, but nothing would show that of a search. */
    private Solution withoutStatus() {
        if (answer.values().isEmpty() || transcript.exitStatus() != 0) {
            return noSolution();
        }
        return program.hasIntegers() || task.run().mustStop() ? stopped() : optimal();
    }

    private Solution optimal() {
        if (answer.values().isEmpty()) {
            return noSolution();
        }
        double[] values = answer.values().get();
        Solution solution = Solution.optimal(values);
        if (program.hasIntegers()) {
            return solution.withBound(boundOfOptimum(program.objective(values)));
        }
        answer.duals().ifPresent(solution::withDuals);
        answer.basis().ifPresent(solution::withBasis);
        return solution;
    }

    /** To call it optimal implies a bound, which may be sharper than the digits of a printed one. */
    private double boundOfOptimum(double objective) {
        double gap = passedGap ? SolverLimits.gap(task).doubleValue() : 0;
        double implied = objective - gap * Math.abs(objective);
        StatedBound stated = answer.bound().orElse(StatedBound.exactly(implied));
        double bound = stated.atMost() < implied ? stated.atLeast() : Math.max(implied, stated.atLeast());
        return Math.min(objective, bound);
    }

    private Solution stopped() {
        Solution solution = Solution.stopped(feasibleValues().orElse(null));
        answer.bound().filter(any -> program.hasIntegers()).ifPresent(bound -> solution.withBound(bound.atLeast()));
        return solution;
    }

    private Optional<double[]> feasibleValues() {
        return answer.values().filter(values -> Points.include(program, values));
    }

    private Solution noSolution() {
        return failed("the solver wrote no complete solution");
    }

    private Solution failed(String reason) {
        return Solution.failed(reason + "; " + transcript.summary());
    }
}
