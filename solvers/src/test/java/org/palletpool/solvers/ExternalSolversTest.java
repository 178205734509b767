package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** CBC and GLPK, where they are installed, beyond what every backend must do. */
@ParameterizedClass
@ValueSource(strings = {"cbc", "glpk"})
class ExternalSolversTest {
    private static final int SEEDS = Integer.getInteger("seeds", 8);
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER};

    /** A pallet for Bochum costs 11 from Essen, and 31 from Hamm. */
    private static final Problem RUHR = ruhr(1, 10);

    private final Backend backend;

    ExternalSolversTest(String name) {
        backend = Backends.named(name);
    }

    @BeforeEach
    void skipAProgramThatIsNotInstalled() {
        assumeTrue(backend.whyUnavailable().isEmpty());
    }

    private static Problem ruhr(long scale, double essen) {
        Pool pool = Pool.builder()
                .client(Client.of("Essen", 500 * scale).atPoint(essen, 0))
                .client(Client.of("Hamm", 500 * scale).atPoint(-30, 0))
                .client(Client.of("Bochum", -300 * scale).atPoint(0, 0))
                .build();
        return Problem.of(pool, Objective.linear(1));
    }

    @Test
    void tellsItsVersion() {
        assertThat(backend.version()).matches("(CBC|GLPK) \\d+\\.\\d.*");
    }

    @Test
    void agreesWithFlowUnderTermsAndEveryPenalty() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem plain = problems.problem(problems.oneOf(PENALTIES), 2 + seed % 25, 30);
            Problem problem = seed % 2 == 0 ? plain : RandomTerms.on(plain, 30, problems.random());

            assertProves(
                    backend.solve(problem), objective(Backends.named("flow").solve(problem)), seed);
        }
    }

    @Test
    void matchesThePlainModelOfTrucksAndLots() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomDispatch.problem(seed, 3 + seed % 2, 6);

            assertProves(backend.solve(problem), PlainMip.optimum(problem, 100), seed);
        }
    }

    @Test
    void doesNotCutOffAnOptimumThatCbcsPreprocessingLoses() {
        assumeTrue(backend.name().equals("cbc"));
        Problem problem = RandomDispatch.problem(362, 7, 12);

        assertProves(backend.solve(problem), objective(Backends.named("highs").solve(problem)), backend.name());
    }

    @Test
    void readsValuesAndDualsWithAllTheirDigits() {
        long scale = 1_234_567_891;
        Problem problem = ruhr(scale, Math.PI)
                .withDomain(Domain.CONTINUOUS)
                .withRule(terms -> terms.require("ramp", terms.outflow("Essen").atMost((double) (200 * scale))));

        Result result = backend.solve(problem);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.verdict().orElseThrow().isBoundFromSolver()).isFalse();
        assertThat(result.plan().orElseThrow().shipped(1, 2)).isEqualTo((double) (100 * scale));
        assertThat(result.plan().orElseThrow().multiplier("ramp")).isCloseTo(Math.PI - 30, within(1e-11));
    }

    @Test
    void aCheapLaneIsNotOverlookedBesideAHugeCost() {
        Problem problem = new RandomProblems(300).problem(Penalty.QUADRATIC, 20, 10_000);

        assertProves(backend.solve(problem), objective(Backends.named("flow").solve(problem)), backend.name());
    }

    @Test
    void branchesOnARulesVariable() {
        Result result = backend.solve(RUHR.withRule(terms -> {
            Variable shifts = terms.variable("shifts", Variable.Kind.INTEGER, 0, 9);
            terms.require("crew", terms.outflow("Essen").atMost(shifts.times(140)));
            terms.minimise(shifts.times(1000));
        }));

        assertProves(result, 2 * 1000 + 280 * 11 + 20 * 31, backend.name());
        assertThat(result.plan().orElseThrow().value("shifts")).isEqualTo(2);
    }

    @Test
    void findsThatNoWholeNumbersKeepARule() {
        Result result = backend.solve(RUHR.withRule(
                terms -> terms.require("odd", terms.outflow("Essen").times(2).equalTo(301))));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void endsItsBranchingWithinAGapAndStatesAValidBound() {
        Problem problem = trucks(10);

        Result result = backend.solve(problem, SolveOptions.defaults().withGap(0.01));

        assertThat(result.limit()).isEmpty();
        assertThat(result.verdict().orElseThrow().gap()).isLessThanOrEqualTo(0.01);
        assertThat(result.verdict().orElseThrow().lowerBound())
                .isLessThanOrEqualTo(objective(Backends.named("highs").solve(problem)) * (1 + 1e-9));
    }

    @Test
    void aLimitAmongItsOptionsKeepsTheBestPlan() {
        String limit = backend.name().equals("cbc") ? "maxNodes" : "tmlim";

        Result result = backend.solve(trucks(16), SolveOptions.defaults().withSolverOption(limit, "0"));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.limit()).contains(Limit.SOLVER);
    }

    private static Problem trucks(int clients) {
        return Problem.of(new RandomProblems(2).pool(Shape.PLANE, clients, 50), Objective.linear(50))
                .withTrucks(33, 20);
    }

    @Test
    void takesItsOwnOptionsAndRefusesWrongValues() {
        Map.Entry<String, String> option =
                backend.name().equals("cbc") ? Map.entry("presolve", "off") : Map.entry("exact", "on");
        SolveOptions right = SolveOptions.defaults().withSolverOption(option.getKey(), option.getValue());
        SolveOptions wrong = SolveOptions.defaults().withSolverOption(option.getKey(), "sometimes");

        assertProves(backend.solve(RUHR, right), 300 * 11, option);
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> backend.solve(RUHR, wrong))
                .withMessageContaining(option.getKey() + "=sometimes");
    }
}
