package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.solvers.Backends;

/** Solvers that are programs of their own, on the command line. */
class SolverCommandTest {
    private static final String GLPSOL = "--solver-command=glpsol {model} --write {solution}";

    private Path pool;

    @BeforeEach
    void writePool(@TempDir Path scratch) throws IOException {
        pool = TestPools.rhine(scratch);
    }

    private static void assumeGlpsol() {
        assumeTrue(Backends.named("glpk").whyUnavailable().isEmpty());
    }

    @Test
    void aCommandChoosesItsBackend() {
        assumeGlpsol();

        Session session = Session.run("solve", pool, GLPSOL, "--json");

        assertThat(session.json().get("backend").asString()).isEqualTo("command");
        assertThat(session.json().get("status").asString()).isEqualTo("optimal");
        assertThat(session.out()).doesNotContain("glpsol");
    }

    @Test
    void theAnalysesTakeACommand() {
        assumeGlpsol();

        assertThat(Session.run("frontier", pool, "--csv", "--backend=command", GLPSOL))
                .isEqualTo(Session.run("frontier", pool, "--csv"));
        Session simulation = Session.run("simulate", pool, "--periods=2", "--json", GLPSOL);
        assertThat(simulation.status()).isZero();
        assertThat(simulation.json().findValuesAsString("backend")).containsOnly("command");
    }

    @Test
    void compareStartsOnlyTheProgramsThatItIsGiven() {
        assumeGlpsol();

        assertThat(Session.run("compare", pool, GLPSOL, "--json").json().findValuesAsString("name"))
                .contains("flow", "command")
                .doesNotContain("cbc", "glpk");
        assertThat(Session.run("compare", pool, GLPSOL, "--backends=glpk,command")
                        .prose())
                .contains("glpk optimal 610.00", "command optimal 610.00");
    }

    @Test
    void aSolverThatFailsFailsTheCommand() {
        assumeGlpsol();

        Session session = Session.run("solve", pool, GLPSOL + " --no-such-option");

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.prose()).contains("glpsol exited with status 1", "Invalid option '--no-such-option'");
    }

    @Test
    void mistakesAreBadUsage() {
        assertRefused("needs a command", "solve", pool, "--backend", "command");
        assertRefused("is for backend command, not for flow", "solve", pool, "--backend=flow", GLPSOL);
        assertRefused("needs {solution}", "frontier", pool, "--solver-command=glpsol {model}");
        assertRefused(
                "no program 'nowhere' on the PATH", "compare", pool, "--solver-command=nowhere {model} {solution}");
    }

    private static void assertRefused(String reason, Object... command) {
        Session session = Session.run(command);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(reason).doesNotContain("\tat ");
    }
}
