package org.palletpool.solvers.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.solvers.Insider;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.external.Executable;

/** Shell scripts that behave as solvers may, on the program: minimise 10 x, with x whole and at least 2.5. */
class CommandSolverTest {
    private static final String WRITE = "solution=$2; write() { printf 'c0 %s\\nconstant 1\\n' $1 > \"$solution\"; }\n";

    @TempDir
    Path scratch;

    @BeforeAll
    static void needsAShell() {
        assumeTrue(new Executable("sh").whyUnavailable().isEmpty());
    }

    /** The script gets the model, the solution, the gap and a scratch folder. */
    private Solution solve(String script) {
        Program program = new Program();
        Variable x = program.family("x", Variable.Kind.INTEGER).add();
        program.minimise(x.times(10));
        program.require(x.atLeast(2.5), "need");
        CommandTemplate command = new CommandTemplate(
                List.of("sh", "-c", WRITE + script, "solver", "{model}", "{solution}", "{gap}", scratch.toString()));
        return new CommandSolver("script", command).solve(new Task(program, Optional.empty(), 0.2, Insider.run()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo 'Model is infeasible'           | INFEASIBLE | found the program infeasible
            echo 'Infeasible or unbounded model' | INFEASIBLE | found the program infeasible
            echo =infeas= > "$2"                 | INFEASIBLE | found the program infeasible
            echo '12 3 infeasible 4'; exit 1     | FAILED     | exited with status 1
            write 3; exit 139                    | FAILED     | exited with status 139
            true                                 | FAILED     | no complete solution
            echo optimal; echo c0 3 > "$2"       | FAILED     | no complete solution
            write three                          | FAILED     | has 'three' in place of a number
            write 3; echo 'Numerical trouble'    | FAILED     | neither an optimum nor a limit
            """)
    void tellsInfeasibleFromFailed(String script, Solution.Ending ending, String reason) {
        Solution solution = solve(script);

        assertThat(solution.ending()).isEqualTo(ending);
        assertThat(solution.reason()).contains(reason);
    }

    @Test
    void anOptimumIsBoundedByTheGapThatWasAskedFor() {
        Solution solution = solve("write 3.0000001; echo 'Optimal solution found'");

        assertThat(solution.values().orElseThrow()).containsExactly(3);
        assertThat(solution.bound()).isBetween(0.8 * 30, 0.8001 * 30);
    }

    @Test
    void aSearchThatStatesNoEndingProvesNothing() {
        Solution solution = solve("write 4");

        assertThat(solution.ending()).isEqualTo(Solution.Ending.STOPPED);
        assertThat(solution.values().orElseThrow()).containsExactly(4);
        assertThat(solution.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aStoppedSearchKeepsOnlyFeasibleValues() {
        assertThat(solve("write 2.5; echo 'Time limit reached'").values()).isEmpty();
        assertThat(solve("write 2; echo 'Time limit reached'").values()).isEmpty();
    }

    @Test
    void anInterruptKeepsTheBestValuesAndLeavesNoProcessOrFile() throws Exception {
        FutureTask<Solution> solving = new FutureTask<>(() -> solve("""
                write 4; echo optimal
                trap '' INT
                sleep 600 &
                printf '%s\\n' $$ $! "$1" > "$4/draft" && mv "$4/draft" "$4/started"
                wait
                """));
        Thread solver = new Thread(solving);
        solver.start();
        while (!Files.exists(scratch.resolve("started")) && !solving.isDone()) {
            Thread.sleep(10);
        }

        solver.interrupt();

        assertThat(solving.get().ending()).isEqualTo(Solution.Ending.STOPPED);
        assertThat(solving.get().values().orElseThrow()).containsExactly(4);
        List<String> started = Files.readAllLines(scratch.resolve("started"));
        assertThat(Path.of(started.get(2)).getParent()).doesNotExist();
        for (String pid : started.subList(0, 2)) {
            for (int polls = 0; polls < 3000 && isRunning(pid); polls++) {
                Thread.sleep(10);
            }
            assertThat(isRunning(pid)).isFalse();
        }
    }

    /** A process that has ended has no command, even while nobody has reaped it. */
    private static boolean isRunning(String pid) {
        return ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    }
}
