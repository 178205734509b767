package org.palletpool.solvers.glpk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.export.Export;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.answer.Answer;
import org.palletpool.solvers.internal.answer.SolutionFormats;
import org.palletpool.solvers.internal.answer.StatedBound;
import org.palletpool.solvers.internal.external.Executable;
import org.palletpool.solvers.internal.external.ExternalBackend;
import org.palletpool.solvers.internal.external.SolverLimits;
import org.palletpool.solvers.internal.external.Transcript;
import org.palletpool.solvers.internal.external.Workspace;

/** The backend for GLPK, through its program {@code glpsol}: LP and MIP. */
public final class GlpkBackend extends ExternalBackend {
    private static final Executable GLPSOL = new Executable("glpsol");
    private static final Pattern VERSION = Pattern.compile("LP/MIP Solver,? v?(\\S+)");
    private static final Pattern BOUND = Pattern.compile("(?m)^\\+.* >= +(-?\\d\\.\\d+e[+-]\\d+)");
    private static final String SOLUTION = "solution.txt";

    @Override
    public String name() {
        return "glpk";
    }

    @Override
    public String version() {
        return "GLPK " + GLPSOL.version("--version", VERSION);
    }

    @Override
    public Optional<String> whyUnavailable() {
        return GLPSOL.whyUnavailable();
    }

    @Override
    protected Solution solve(Task task) {
        Solution solution = super.solve(task);
        if (solution.ending() == Solution.Ending.FAILED && warmStart(task).isPresent()) {
            // GLPK does not repair a basis that it finds singular.
            solution = super.solve(new Task(task.program(), Optional.empty(), task.gap(), task.run()));
        }
        return endedEarly(task.program(), solution) ? finishExactly(task, solution) : solution;
    }

    /** GLPK's tolerance grows with the highest cost, so beside a steep penalty it overlooks lanes that pay. */
    private static boolean endedEarly(Program program, Solution solution) {
        return solution.duals()
                .filter(duals ->
                        !DualFeasibility.holds(program, solution.values().orElseThrow(), duals))
                .isPresent();
    }

    private Solution finishExactly(Task task, Solution start) {
        Run exact = task.run().part(task.run().options().withSolverOption("xcheck", "on"));
        return super.solve(new Task(task.program(), Optional.of(start), task.gap(), exact));
    }

    /** GLPK does not complete a basis that falls short. */
    private static Optional<Solution> warmStart(Task task) {
        return task.start().filter(start -> start.basis()
                .filter(basic -> basic.cardinality() == task.program().rows())
                .isPresent());
    }

    @Override
    protected Transcript call(Task task, Workspace workspace) throws IOException {
        List<String> options = GlpkOptions.checked(task.run().options().solverOptions(), GLPSOL, workspace);
        List<String> arguments = new ArrayList<>(List.of("--freemps", workspace.writeModel(task, Export.Format.MPS)));
        arguments.addAll(List.of("--write", workspace.path(SOLUTION)));
        if (task.program().hasIntegers()) {
            arguments.addAll(List.of("--mipgap", SolverLimits.gap(task).toPlainString()));
            arguments.addAll(List.of("--tmlim", SolverLimits.wholeSeconds(task).toPlainString()));
            // Without cuts, ten clients with trucks can take minutes.
            arguments.addAll(List.of("--mir", "--gomory", "--pcost"));
        } else if (warmStart(task).isPresent()) {
            CharSequence basis = GlpkBasis.of(task.program(), warmStart(task).get());
            arguments.addAll(List.of("--ini", workspace.write("basis.txt", basis)));
        }
        arguments.addAll(options);
        return workspace.solve(GLPSOL, arguments, task, SolverLimits.OVERRUN_OF_WHOLE_SECONDS);
    }

    @Override
    protected void read(Workspace workspace, Transcript transcript, Answer answer) throws IOException {
        transcript.last(BOUND).map(StatedBound::printedAs).ifPresent(answer::setBound);
        SolutionFormats.read(workspace.text(SOLUTION), answer);
    }
}
