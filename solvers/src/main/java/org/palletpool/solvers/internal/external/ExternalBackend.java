package org.palletpool.solvers.internal.external;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.ProgramBackend;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.answer.Answer;
import org.palletpool.solvers.internal.answer.UnreadableAnswerException;

/** A backend whose solver is a program of its own. Each task is written to a file, and gets a process. */
public abstract class ExternalBackend extends ProgramBackend {
    /** The solver's memory is not on the heap, but the heap's size is the best hint at what the machine can spare. */
    private static final long BYTES_PER_COLUMN = 1000;

    /** Writes the model and runs the solver on it. */
    protected abstract Transcript call(Task task, Workspace workspace) throws IOException;

    /** Fills in the answer from the files that the solver left, if it left any. */
    protected abstract void read(Workspace workspace, Transcript transcript, Answer answer) throws IOException;

    /** Whether the solver is told {@link SolverLimits#gap}. */
    protected boolean passesGap() {
        return true;
    }

    /** Whatever can be put as a mixed-integer linear program. */
    @Override
    public Set<Ability> abilities() {
        return EnumSet.complementOf(EnumSet.of(
                Ability.CONTINUOUS_QUADRATIC_PENALTY, Ability.QUADRATIC_RULES, Ability.INTEGER_QUADRATIC_RULES));
    }

    @Override
    public final boolean isExternal() {
        return true;
    }

    @Override
    protected final long mostColumns(long rows) {
        return Runtime.getRuntime().maxMemory() / BYTES_PER_COLUMN - rows;
    }

    @Override
    protected Solution solve(Task task) {
        Solution solution = solveInWorkspace(task);
        // CBC for one calls a program infeasible if its time runs out in preprocessing.
        return solution.values().isEmpty() && task.run().mustStop()
                ? Solution.stopped(null).withBound(solution.bound())
                : solution;
    }

    private Solution solveInWorkspace(Task task) {
        if (Points.hasEmptyRange(task.program())) {
            return Solution.infeasible();
        }
        try (Workspace workspace = new Workspace()) {
            Transcript transcript = call(task, workspace);
            Answer answer = new Answer(task.program());
            try {
                read(workspace, transcript, answer);
            } catch (UnreadableAnswerException unreadable) {
                return Solution.failed(unreadable.getMessage() + "; " + transcript.summary());
            }
            return new Interpretation(task, answer, transcript, passesGap()).solution();
        } catch (IOException failure) {
            return Solution.failed("its solver could not be run (" + failure + ")");
        }
    }
}
