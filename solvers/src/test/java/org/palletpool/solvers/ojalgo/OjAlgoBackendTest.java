package org.palletpool.solvers.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

class OjAlgoBackendTest {
    private static final Backend OJALGO = new OjAlgoBackend();
    private static final SolveOptions ALL_LANES = SolveOptions.defaults().withAllLanes();
    private static final Pool POOL = new RandomProblems(1).pool(Shape.PLANE, 20, 50);

    /** B can only be served straight from A, 10 away, or from C, 30 away. */
    private static final Pool TWO_SOURCES = Pool.builder()
            .client(Client.of("A", 500))
            .client(Client.of("B", -300))
            .client(Client.of("C", 500))
            .distance("A", "B", 10)
            .distance("C", "B", 30)
            .build();

    private static Problem continuous(Pool pool, Penalty penalty) {
        return Problem.of(pool, Objective.of(penalty, 1)).withDomain(Domain.CONTINUOUS);
    }

    @Test
    void findsAQuadraticOptimumToNineDecimals() {
        Plan plan =
                OJALGO.solve(continuous(TWO_SOURCES, Penalty.QUADRATIC)).plan().orElseThrow();

        // The marginal costs meet at 10 + 2 * 155 = 30 + 2 * 145.
        assertThat(plan.shipped(0, 1)).isCloseTo(155, within(1e-9));
        assertThat(plan.shipped(2, 1)).isCloseTo(145, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 1_000_000})
    void provesRandomQuadraticPrograms(int pallets) {
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = new RandomProblems(seed).problem(Penalty.QUADRATIC, 3 + seed % 8, pallets);

            Result result = OJALGO.solve(problem.withDomain(Domain.CONTINUOUS));

            assertThat(result.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        }
    }

    @Test
    void rowsHoldOnAProgramTooLargeForAnEstimate() {
        Pool pool = new RandomProblems(2).pool(Shape.PLANE, 110, 50);

        Result result = OJALGO.solve(continuous(pool, Penalty.QUADRATIC), ALL_LANES);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Arrays.stream(result.plan().orElseThrow().closingStock())).allMatch(stock -> stock >= -1e-7);
    }

    @ParameterizedTest
    @CsvSource({"false, -20", "true, -220"})
    void hasRightDualsForEveryKindOfRow(boolean quadratic, double gainPerPalletFromA) {
        Problem problem = continuous(TWO_SOURCES, quadratic ? Penalty.QUADRATIC : Penalty.LINEAR);

        assertThat(multiplier(problem, fromA -> fromA.atMost(100))).isCloseTo(gainPerPalletFromA, within(1e-7));
        assertThat(multiplier(problem, fromA -> fromA.equalTo(100))).isCloseTo(gainPerPalletFromA, within(1e-7));
        assertThat(multiplier(problem, fromA -> fromA.times(-1).atLeast(-100)))
                .isCloseTo(-gainPerPalletFromA, within(1e-7));
    }

    private static double multiplier(Problem problem, Function<Variable, Constraint> row) {
        Problem ruled = problem.withRule(terms -> terms.require("row", row.apply(terms.shipment("A", "B"))));
        return OJALGO.solve(ruled).plan().orElseThrow().multiplier("row");
    }

    @Test
    void findsAQuadraticProgramInfeasible() {
        Problem problem = continuous(TWO_SOURCES, Penalty.QUADRATIC)
                .withRule(terms -> terms.require("gate", terms.inflow("B").atMost(299)));

        assertThat(OJALGO.solve(problem, ALL_LANES).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"sparse, false", "equilibration, 3"})
    void provesTheOptimumWithAnOption(String key, String value) {
        assertThat(solveWith(Penalty.LINEAR, key, value).status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iterations_abort", "time_abort"})
    void stopsAtALimitOfItsOwn(String key) {
        assertThat(solveWith(Penalty.LINEAR, key, "0").limit()).contains(Limit.SOLVER);
        assertThat(solveWith(Penalty.QUADRATIC, key, "0").limit()).contains(Limit.SOLVER);
    }

    @ParameterizedTest
    @CsvSource({"sparse, maybe", "time_abort, -1", "iterations_abort, 1.5"})
    void refusesABadValue(String key, String value) {
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> solveWith(Penalty.LINEAR, key, value))
                .withMessageContaining(key + "=" + value);
    }

    private static Result solveWith(Penalty penalty, String key, String value) {
        return OJALGO.solve(continuous(POOL, penalty), SolveOptions.defaults().withSolverOption(key, value));
    }
}
