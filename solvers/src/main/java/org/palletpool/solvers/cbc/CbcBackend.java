package org.palletpool.solvers.cbc;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.export.Export;
import org.palletpool.model.internal.naming.NumberedNames;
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

/** The backend for COIN-OR's CBC, through its program {@code cbc}: LP and MIP. */
public final class CbcBackend extends ExternalBackend {
    private static final Executable CBC = new Executable("cbc");
    private static final Pattern VERSION = Pattern.compile("Version: *(\\S+)");
    private static final Pattern BOUND = Pattern.compile("(?m)^Lower bound: +(-?\\d+\\.\\d+)\\s*$");
    private static final Duration OVERRUN = Duration.ofMillis(500);

    /** Only the text has the status, and only the binary file has all the digits. */
    private static final String TEXT = "solution.txt";

    private static final String BINARY = "solution.bin";

    @Override
    public String name() {
        return "cbc";
    }

    @Override
    public String version() {
        return "CBC " + CBC.version("-quit", VERSION);
    }

    @Override
    public Optional<String> whyUnavailable() {
        return CBC.whyUnavailable();
    }

    @Override
    protected Transcript call(Task task, Workspace workspace) throws IOException {
        List<String> options = CbcOptions.checked(task.run().options().solverOptions(), CBC, workspace);
        List<String> arguments = new ArrayList<>(List.of("-import", workspace.writeModel(task, Export.Format.MPS)));
        if (task.program().hasIntegers()) {
            // With preprocessing, CBC 2.10 now and then cuts off the optimum and calls a dearer solution optimal.
            arguments.addAll(List.of("-preprocess", "off"));
            arguments.addAll(List.of("-ratioGap", SolverLimits.gap(task).toPlainString()));
            arguments.addAll(List.of(
                    "-timeMode",
                    "elapsed",
                    "-seconds",
                    SolverLimits.seconds(task).toPlainString()));
            Optional<double[]> start = task.start().flatMap(Solution::values);
            if (start.isPresent()) {
                arguments.addAll(
                        List.of("-mipStart", workspace.write("start.txt", mipStart(task.program(), start.get()))));
            }
        }
        arguments.addAll(options);
        arguments.addAll(List.of("-solve", "-solution", workspace.path(TEXT), "-saveSolution", workspace.path(BINARY)));
        return workspace.solve(CBC, arguments, task, OVERRUN);
    }

    /** CBC takes the integers, and works out the rest. */
    private static CharSequence mipStart(Program program, double[] values) {
        StringBuilder lines = new StringBuilder();
        for (int column = 0; column < program.columns(); column++) {
            if (program.isInteger(column)) {
                lines.append(column + " " + NumberedNames.column(column) + " " + Math.round(values[column]) + "\n");
            }
        }
        return lines;
    }

    @Override
    protected void read(Workspace workspace, Transcript transcript, Answer answer) throws IOException {
        SolutionFormats.read(workspace.text(TEXT).lines().findFirst().orElse(""), answer);
        CbcBinary.read(workspace.bytes(BINARY), answer);
        transcript.last(BOUND).map(StatedBound::printedAs).ifPresent(answer::setBound);
    }
}
