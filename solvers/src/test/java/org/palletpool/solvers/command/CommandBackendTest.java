package org.palletpool.solvers.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

/** Real solvers where they are installed, and shell scripts that behave as solvers may. */
class CommandBackendTest {
    private static final Problem PAIR = Problem.of(
            Pool.builder()
                    .client(Client.of("Essen", 5).atPoint(10, 0))
                    .client(Client.of("Bochum", -3).atPoint(0, 0))
                    .build(),
            Objective.linear(1));

    private static final Problem WITH_A_RULE = PAIR.withRule(
            terms -> terms.require("floor", terms.outflow("Essen").times(2).atLeast(7)));

    @TempDir
    Path scratch;

    private static Backend installed(Backend backend) {
        assumeTrue(backend.whyUnavailable().isEmpty());
        return backend;
    }

    private static Backend script(String text) {
        return installed(CommandBackend.of(List.of("sh", "-c", text, "solver", "{model}", "{solution}")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cbc {model} -ratioGap {gap} -seconds {seconds} -solve -solution {solution}",
                "glpsol --lp {model.lp} --mipgap {gap} --tmlim {seconds} --write {solution.txt}",
                "highs --options_file 'OPTIONS' --time_limit {seconds} --solution_file {solution} {model}",
                "scip -c 'read {model} set limits gap {gap} optimize write solution {solution} quit'"
            })
    void drivesARealSolver(String command) throws IOException {
        Path options = Files.writeString(
                scratch.resolve("highs.txt"), "mip_rel_gap = 0\nlog_file = " + scratch.resolve("highs.log") + "\n");
        Backend backend = installed(CommandBackend.of(command.replace("OPTIONS", options.toString())));
        Problem plain = Problem.of(new RandomProblems(4).pool(Shape.PLANE, 25, 50), Objective.linear(50));
        Problem impossible = PAIR.withRule(terms -> terms.require(
                "gate", terms.inflow("Bochum").plus(terms.outflow("Essen")).atMost(5)));

        assertProves(backend.solve(plain), objective(Backends.named("flow").solve(plain)), "plain");
        assertProves(backend.solve(WITH_A_RULE), 4 * 11, "rule");
        assertProves(backend.solve(PAIR.withMinLot(4)), 4 * 11, "lot");
        assertThat(backend.solve(impossible).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void refinesAQuadraticOptimum() {
        Backend backend = installed(CommandBackend.of("cbc {model} -primalSimplex -solution {solution}"));
        Problem problem = Problem.of(new RandomProblems(4).pool(Shape.PLANE, 8, 50), Objective.quadratic(2))
                .withDomain(Domain.CONTINUOUS);

        assertProves(backend.solve(problem), objective(Backends.named("flow").solve(problem)), "quadratic");
    }

    @Test
    void aSolverWithoutSquaresTakesWholePalletsAlone() {
        Backend glpsol = installed(CommandBackend.of("glpsol {model} --write {solution}"));
        Problem whole = WITH_A_RULE.withObjective(Objective.quadratic(1));

        assertProves(glpsol.solve(whole), 4 * 10 + 4 * 4, "secants");
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> glpsol.solve(whole.withDomain(Domain.CONTINUOUS)))
                .withMessageContaining("on a quadratic trial program");
    }

    @Test
    void refusesASolverThatPassesOverIntegers() {
        Backend relaxing = installed(CommandBackend.of("glpsol --nomip {model} --write {solution}"));

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> relaxing.solve(PAIR.withMinLot(4)))
                .withMessageContaining("mixed-integer linear trial program, the solver gave 9.5");
    }

    @Test
    void aFailureShowsTheEndOfTheOutput() {
        Result result =
                script("echo starting; echo 'no licence found' >&2; exit 7").solve(PAIR.withMinLot(4));

        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.explanation()).contains("sh exited with status 7", "\"starting | no licence found\"");
    }

    @Test
    void theTimeLimitEndsASolverThatHangs() {
        Result result = script("sleep 600").solve(PAIR, SolveOptions.defaults().withTimeLimit(Duration.ofMillis(100)));

        assertThat(result.limit()).contains(Limit.TIME);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void noShellReadsTheCommand() throws IOException {
        Path seen = scratch.resolve("seen");
        String command = "sh -c 'printf \"%s\\n\" \"$@\" > \"$0\"' '" + seen
                + "' $HOME; a\" \"b * C:\\x gap={gap} {model.lp} {solution.json}";

        installed(CommandBackend.of(command)).solve(PAIR);

        List<String> arguments = Files.readAllLines(seen);
        assertThat(arguments).hasSize(7).startsWith("$HOME;", "a b", "*", "C:\\x", "gap=0.0000001");
        assertThat(arguments.get(5)).endsWith("model.lp");
        assertThat(arguments.get(6)).endsWith("solution.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` `                                  | is empty
            solver {solution}                    | needs {model}
            solver {model}                       | needs {solution}
            solver {model.nl} {solution}         | unknown placeholder {model.nl}
            solver {model} {solution} {time}     | unknown placeholder {time}
            solver {model} {model.lp} {solution} | both {model} and {model.lp}
            solver "read {model} {solution}      | quote that is not closed
            """)
    void refusesAFaultyCommand(String command, String fault) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CommandBackend.of(command))
                .withMessageContaining(fault);
    }

    @Test
    void aProgramThatIsNotThereIsUnavailable() {
        Backend absent = CommandBackend.of("no-such-solver {model} {solution}").named("absent");

        assertThat(absent.refusal(PAIR))
                .contains("backend absent is unavailable: there is no program 'no-such-solver' on the PATH");
    }

    @Test
    void optionsBelongInTheCommand() {
        SolveOptions options = SolveOptions.defaults().withSolverOption("Threads", "1");
        Backend backend = script("true");

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> backend.solve(PAIR, options))
                .withMessageContaining("put Threads into its command");
    }
}
