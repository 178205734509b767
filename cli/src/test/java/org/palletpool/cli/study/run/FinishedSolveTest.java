package org.palletpool.cli.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.cli.study.grid.Configuration;
import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.cli.study.grid.SolveArgument;
import org.palletpool.cli.study.grid.StudyInstance;
import org.palletpool.cli.study.grid.StudyPool;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.study.measure.FinishedProcess;

class FinishedSolveTest {
    private static final Caps CAPS = new Caps(10, 500e6);

    @TempDir
    Path scratch;

    private FinishedSolve solve(int status, double seconds, double megabytes, String plan, String errors)
            throws IOException {
        Configuration none = new Configuration("", List.of(), "");
        Configuration backend =
                new Configuration("", List.of(new SolveArgument("gap", "0.01", Optional.empty(), "")), "");
        StudyInstance instance = new StudyInstance(new StudyPool(none, "", new StudyPool.Saved(scratch)), none);
        Path output = Files.writeString(scratch.resolve("plan.json"), plan);
        return FinishedSolve.of(
                new PlannedRun(instance, backend, 1, CAPS),
                new FinishedProcess(status, false, seconds, megabytes * 1e6, output, errors));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            OPTIMAL       | 0   | 1  | NaN | {"status": "optimal"}                                       | ~~
            WITHIN_GAP    | 0   | 1  | 90  | {"status": "feasible", "objective": 1000, "lowerBound": 995} | ~~
            FEASIBLE      | 0   | 1  | 90  | {"status": "feasible", "objective": 1000, "lowerBound": 900} | ~~
            INFEASIBLE    | 3   | 1  | 90  | {"status": "infeasible"}                                    | ~~
            TIMEOUT       | 4   | 1  | 90  | {"status": "feasible", "limit": "time"}                     | ~~
            TIMEOUT       | 0   | 11 | 90  | {"status": "optimal"}                                       | ~~
            TIMEOUT       | 137 | 16 | 90  | ~~                                                          | ~~
            STOPPED       | 4   | 1  | 90  | {"status": "unknown", "limit": "solver"}                    | ~~
            OUT_OF_MEMORY | 137 | 1  | 501 | ~~                                                          | ~~
            OUT_OF_MEMORY | 2   | 1  | 400 | ~~                          | palletpool: out of memory with a heap of 375 MB
            REFUSED       | 2   | 1  | 90  | ~~                          | palletpool: the model is too large
            FAILED        | 1   | 1  | 90  | {"status": "unknown"}                                       | ~~
            CRASHED       | 1   | 1  | 90  | ~~                          | palletpool: internal error
            CRASHED       | 139 | 1  | 90  | {"status": "optimal", "shipments": [                        | ~~
            """)
    void tellsTheOutcomesApart(
            RunOutcome outcome, int status, double seconds, double megabytes, String plan, String errors)
            throws IOException {
        FinishedSolve solve = solve(status, seconds, megabytes, plan, errors);

        assertThat(solve.outcome()).isEqualTo(outcome);
        assertThat(solve.wasInterrupted()).isFalse();
    }

    @Test
    void aRunThatCtrlCReachedIsNoResult() throws IOException {
        assertThat(solve(4, 1, 90, "{\"limit\": \"interrupt\"}", "").wasInterrupted())
                .isTrue();
        assertThat(solve(130, 1, 90, "", "").wasInterrupted()).isTrue();
    }

    @Test
    void aCrashNamesItsSignal() throws IOException {
        assertThat(solve(139, 1, 90, "", "").fields())
                .containsEntry(RunField.MESSAGE, "The process was ended by signal 11.");
    }
}
