package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.palletpool.cli.TestPools.dearPlan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.UnsupportedProblemException;
import tools.jackson.databind.JsonNode;

class CompareCommandTest {
    private static final String BOTH = "--backends=scripted,flow";

    private final CtrlC ctrlC = new CtrlC(() -> {});

    @TempDir
    Path scratch;

    private Path pool;

    @BeforeEach
    void writePool() throws IOException {
        pool = TestPools.rhine(scratch);
    }

    @Test
    void showsWhatAHeuristicLoses() throws IOException {
        Session session = compare(CompareCommandTest::heuristic, BOTH);

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .startsWith("Verdict agreed")
                .contains("Lower bound 610.00", "scripted feasible 750.00 18.6667%", "flow optimal 610.00 0%");
    }

    @Test
    void printsOneDocument() throws IOException {
        Session session = compare(CompareCommandTest::heuristic, BOTH, "--json");

        JsonNode document = session.json();
        JsonNode scripted = document.at("/backends/0");
        assertThat(session.err()).isEmpty();
        assertThat(document.propertyNames())
                .containsExactly(
                        "format",
                        "version",
                        "verdict",
                        "explanation",
                        "settings",
                        "warnings",
                        "lowerBound",
                        "boundSource",
                        "backends");
        assertThat(document.get("format").asString()).isEqualTo("palletpool-comparison");
        assertThat(scripted.propertyNames())
                .containsExactly(
                        "name",
                        "outcome",
                        "explanation",
                        "status",
                        "limit",
                        "objective",
                        "gap",
                        "boundSource",
                        "seconds");
        assertThat(document.get("boundSource").asString()).isEqualTo("prices");
        assertThat(scripted.get("outcome").asString()).isEqualTo("confirmed");
        assertThat(scripted.get("gap").asDouble()).isEqualTo(140.0 / 750);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "highs,scip"})
    void aSolversWordIsNotCalledAProof(String backends) {
        Object[] command = {"compare", pool, "--truck-capacity=4", "--truck-cost=3", "--backends", backends};

        Session session = Session.run(command);
        JsonNode document = Session.run(command, "--json").json();

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .contains("is the optimum is only the word of " + backends.replace(",", ", ") + ":")
                .contains("highs optimal, says the solver")
                .containsPattern("Lower bound [\\d,.]+, on a solver's word")
                .doesNotContain("proved", "confirms");
        assertThat(document.get("verdict").asString()).isEqualTo("agreed");
        assertThat(document.findValuesAsString("boundSource"))
                .hasSizeGreaterThan(1)
                .containsOnly("solver");
    }

    @Test
    void heuristicsAloneAgreeOnNothing() {
        Object[] command = {"compare", "../instances/data/westfalen", "--backends=matching,two-step"};

        Session session = Session.run(command);
        JsonNode document = Session.run(command, "--json").json();

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .startsWith("Verdict feasible")
                .contains("No backend claims the optimum. The cheapest plan, that of two-step, costs "
                        + Formatting.cost(document.at("/backends/1/objective").asDouble())
                        + ", and the optimum lies between that and "
                        + Formatting.cost(document.get("lowerBound").asDouble()));
        assertThat(document.get("verdict").asString()).isEqualTo("feasible");
    }

    @Test
    void aDisagreementNamesTheRefutedBackend() throws IOException {
        Session session = compare((problem, run) -> Claim.optimal(dearPlan(problem)), BOTH, "--json");

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.json().get("verdict").asString()).isEqualTo("disagreed");
        assertThat(session.err()).contains("Refuted: scripted.", "the verified plan of flow costs 610");
    }

    @Test
    void aBackendThatThrowsFailsTheCheckAfterTheOthersHaveRun() throws IOException {
        Session session = compare(
                (problem, run) -> {
                    throw new IllegalStateException("off by one");
                },
                BOTH);

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.prose()).contains("Failed: scripted.", "off by one", "flow optimal 610.00");
    }

    @Test
    void listsABackendThatRefusesWithItsReason() throws IOException {
        Session session = compare(CompareCommandTest::refuse);

        assertThat(session.status()).isZero();
        assertThat(session.prose()).contains("scripted refused - - -", "scripted: The model is too large.");
    }

    @Test
    void aRefusalIsAnErrorIfTheBackendWasNamed() throws IOException {
        Session session = compare(CompareCommandTest::refuse, BOTH);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.prose()).contains("Refused: scripted.", "flow optimal 610.00");
    }

    @Test
    void runsNothingIfANamedBackendDoesNotFit() throws IOException {
        Session session = compare(CompareCommandTest::heuristic, BOTH, "--penalty=quadratic");

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.out()).isEmpty();
        assertThat(session.err()).contains("backend scripted does not support the quadratic penalty");
    }

    @Test
    void everyBackendFindsAShortPoolInfeasible() throws IOException {
        Session session = Session.run("compare", TestPools.shortOfPallets(scratch), "--shortage=refuse");

        assertThat(session.status()).isEqualTo(3);
        assertThat(session.prose()).startsWith("Verdict infeasible").contains("flow infeasible - -");
    }

    @Test
    void ctrlCKeepsWhatIsDone() throws IOException {
        Session session = compare(
                (problem, run) -> {
                    ctrlC.press();
                    return Claim.stopped(run.limitReached().orElseThrow(), dearPlan(problem));
                },
                BOTH);

        assertThat(session.status()).isEqualTo(4);
        assertThat(session.prose()).contains("scripted feasible, stopped 750.00", "flow cancelled");
        assertThat(Thread.interrupted()).isFalse();
    }

    private Session compare(BiFunction<Problem, Run, Claim> script, Object... options) throws IOException {
        return ScriptedBackend.during(scratch, script, () -> Session.at(ctrlC, "compare", pool, options));
    }

    private static Claim heuristic(Problem problem, Run run) {
        return Claim.feasible(dearPlan(problem));
    }

    private static Claim refuse(Problem problem, Run run) {
        throw new UnsupportedProblemException("the model is too large");
    }
}
