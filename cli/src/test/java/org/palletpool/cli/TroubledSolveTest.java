package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.palletpool.cli.TestPools.dearPlan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Run;

/** Solves that are interrupted, or whose backend fails. */
class TroubledSolveTest {
    private final AtomicInteger programEnds = new AtomicInteger();
    private final CtrlC ctrlC = new CtrlC(programEnds::incrementAndGet);

    @TempDir
    Path scratch;

    @Test
    void ctrlCKeepsTheBestPlan() throws IOException {
        Path file = scratch.resolve("plan.csv");

        Session session = solve((problem, run) -> stopAfterPresses(1, problem, run), "--out", file);

        assertThat(session.status()).isEqualTo(4);
        assertThat(session.prose()).startsWith("Status feasible It was interrupted.");
        assertThat(file).content().contains("E,K,");
        assertThat(programEnds).hasValue(0);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aSecondCtrlCEndsTheProgram() throws IOException {
        solve((problem, run) -> stopAfterPresses(2, problem, run));

        assertThat(programEnds).hasValue(1);
    }

    @Test
    void ctrlCAfterTheSolveEndsTheProgram() throws IOException {
        solve((problem, run) -> Claim.optimal(dearPlan(problem)));
        ctrlC.press();

        assertThat(programEnds).hasValue(1);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anUnprovedClaimFailsTheCheck() throws IOException {
        Session session = solve((problem, run) -> Claim.optimal(dearPlan(problem)), "--json");

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.json().get("status").asString()).isEqualTo("feasible");
        assertThat(session.err()).contains("The plan is feasible");
    }

    @Test
    void anUnsupportedProblemIsBadUsage() throws IOException {
        Session session = solve((problem, run) -> Claim.optimal(dearPlan(problem)), "--penalty", "quadratic");

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err())
                .contains("does not support the quadratic penalty")
                .hasLineCount(1);
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() throws IOException {
        Session session = solve((problem, run) -> {
            throw new OutOfMemoryError();
        });

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("out of memory", "JAVA_OPTS=-Xmx").hasLineCount(1);
    }

    @Test
    void aBugIsNotBlamedOnTheUser() throws IOException {
        Session session = solve((problem, run) -> {
            throw new IllegalArgumentException("off by one");
        });

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.err()).contains("internal error", "off by one", "ScriptedBackend.search");
    }

    private Session solve(BiFunction<Problem, Run, Claim> script, Object... options) throws IOException {
        Path pool = TestPools.rhine(scratch);
        return ScriptedBackend.during(
                scratch, script, () -> Session.at(ctrlC, "solve", pool, "--backend=scripted", options));
    }

    private Claim stopAfterPresses(int presses, Problem problem, Run run) {
        for (int i = 0; i < presses; i++) {
            ctrlC.press();
        }
        return Claim.stopped(run.limitReached().orElseThrow(), dearPlan(problem));
    }
}
