package org.palletpool.solvers.command;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.answer.Answer;
import org.palletpool.solvers.internal.answer.SolutionFormats;
import org.palletpool.solvers.internal.external.ExternalBackend;
import org.palletpool.solvers.internal.external.SolverLimits;
import org.palletpool.solvers.internal.external.Transcript;
import org.palletpool.solvers.internal.external.Workspace;
import org.palletpool.solvers.internal.quadratic.QuadraticRefiner;

/** The general solver behind a {@link CommandBackend}, for one search. */
final class CommandSolver extends ExternalBackend {
    private final String name;
    private final CommandTemplate command;
    private final boolean hasDuals;
    private final boolean takesSquares;

    CommandSolver(String name, CommandTemplate command) {
        this(name, command, false, false);
    }

    private CommandSolver(String name, CommandTemplate command, boolean hasDuals, boolean takesSquares) {
        this.name = name;
        this.command = command;
        this.hasDuals = hasDuals;
        this.takesSquares = takesSquares;
    }

    CommandSolver withDuals() {
        return new CommandSolver(name, command, true, takesSquares);
    }

    CommandSolver withSquares() {
        return new CommandSolver(name, command, hasDuals, true);
    }

    Claim claim(Problem problem, Run run) {
        return search(problem, run);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<Ability> abilities() {
        return takesSquares ? EnumSet.allOf(Ability.class) : super.abilities();
    }

    @Override
    protected boolean hasDuals() {
        return hasDuals;
    }

    @Override
    protected boolean passesGap() {
        return command.has(CommandTemplate.GAP);
    }

    /** What the solver itself says. */
    Solution solveUnrefined(Task task) {
        return super.solve(task);
    }

    /** No QP solver's answer is accurate enough for the verifier. */
    @Override
    protected Solution solve(Task task) {
        Program program = task.program();
        Solution estimate = solveUnrefined(task);
        if (!program.hasSquares() || program.hasIntegers() || estimate.ending() != Solution.Ending.OPTIMAL) {
            return estimate;
        }
        double[] duals = estimate.duals().orElseGet(() -> new double[program.rows()]);
        return new QuadraticRefiner(program, estimate.values().orElseThrow(), duals)
                .solve(iterations -> task.run().mustStop(), estimate::ending);
    }

    @Override
    protected Transcript call(Task task, Workspace workspace) throws IOException {
        Map<String, String> values = Map.of(
                CommandTemplate.MODEL, workspace.writeModel(task, command.format()),
                CommandTemplate.SOLUTION, workspace.path(command.solutionFile()),
                CommandTemplate.SECONDS, SolverLimits.wholeSeconds(task).toPlainString(),
                CommandTemplate.GAP, SolverLimits.gap(task).toPlainString());
        Duration overrun = command.has(CommandTemplate.SECONDS) ? SolverLimits.OVERRUN_OF_WHOLE_SECONDS : Duration.ZERO;
        return workspace.solve(command.program(), command.arguments(values), task, overrun);
    }

    @Override
    protected void read(Workspace workspace, Transcript transcript, Answer answer) throws IOException {
        SolutionFormats.read(workspace.text(command.solutionFile()), answer);
    }
}
