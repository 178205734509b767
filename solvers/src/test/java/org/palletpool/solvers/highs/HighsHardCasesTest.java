package org.palletpool.solvers.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

/** Programs that HiGHS gets wrong if they are handed to it as they are. The verifier is the judge. */
class HighsHardCasesTest {
    private static final int BILLION = 1_000_000_000;

    private final Backend highs = Backends.named("highs");

    @ParameterizedTest
    @ValueSource(ints = {2, 5000, 100_000, BILLION})
    void provesQuadraticProgramsAtEveryScale(int pallets) {
        for (int seed = 0; seed < 40; seed++) {
            SolveOptions options = seed % 3 == 0 ? SolveOptions.defaults().withAllLanes() : SolveOptions.defaults();

            assertProved(highs.solve(randomProblem(seed, pallets), options), seed);
        }
    }

    /** On these, the simplex finds a false ray, or disowns its optimum. */
    @ParameterizedTest
    @ValueSource(ints = {163, 517, 769})
    void movesBillionsAlongLanesWithoutASquare(int seed) {
        assertProved(highs.solve(randomProblem(seed, BILLION), SolveOptions.defaults()), seed);
    }

    /** On these, the refiner cycles if it sums the rows plainly. */
    @ParameterizedTest
    @ValueSource(ints = {446, 667})
    void refinesRowsThatMixBillionsWithFractions(int seed) {
        assertProved(highs.solve(randomProblem(seed, BILLION), SolveOptions.defaults()), seed);
    }

    @Test
    void findsAProgramWithoutColumnsInfeasible() {
        Pool pool = Pool.builder()
                .client(Client.of("A", 5))
                .client(Client.of("B", -5))
                .distance("A", "B", Pool.CLOSED)
                .build();

        Result result = highs.solve(quadratic(pool), SolveOptions.defaults().withAllLanes());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"qp_iteration_limit", "time_limit"})
    void stopsAtTheUsersLimit(String option) {
        Result result =
                highs.solve(quadratic(plane(12)), SolveOptions.defaults().withSolverOption(option, "0"));

        assertThat(result.limit()).contains(Limit.SOLVER);
    }

    @Test
    void refusesAQuadraticProgramWithTooManyRows() {
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> highs.solve(quadratic(plane(1600)), SolveOptions.defaults()))
                .withMessageContainingAll("free directions", "qp_nullspace_limit");
    }

    @Test
    void refusesMoreFreeDirectionsThanTheUserAllows() {
        SolveOptions options = SolveOptions.defaults().withSolverOption("qp_nullspace_limit", "30");

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> highs.solve(quadratic(plane(12)), options))
                .withMessageContaining("at most 30");
    }

    private static void assertProved(Result result, int seed) {
        assertThat(result.status()).as("%d: %s", seed, result.explanation()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }

    private static Problem randomProblem(int seed, int pallets) {
        return new RandomProblems(seed)
                .problem(Penalty.QUADRATIC, 1 + seed % 14, pallets)
                .withDomain(Domain.CONTINUOUS);
    }

    private static Pool plane(int clients) {
        return new RandomProblems(1).pool(RandomProblems.Shape.PLANE, clients, 5000);
    }

    private static Problem quadratic(Pool pool) {
        return Problem.of(pool, Objective.of(Penalty.QUADRATIC, 1)).withDomain(Domain.CONTINUOUS);
    }
}
