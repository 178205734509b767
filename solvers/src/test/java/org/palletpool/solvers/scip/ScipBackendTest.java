package org.palletpool.solvers.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.palletpool.solvers.ResultAssertions.assertProves;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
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

class ScipBackendTest {
    private static final Backend SCIP = new ScipBackend();
    private static final Objective QUADRATIC = Objective.of(Penalty.QUADRATIC, 1);

    /** B can only be served straight from A, 10 away, or from C, 30 away. */
    private static Pool twoSources(long need) {
        return Pool.builder()
                .client(Client.of("A", need))
                .client(Client.of("B", -need))
                .client(Client.of("C", need))
                .distance("A", "B", 10)
                .distance("C", "B", 30)
                .build();
    }

    private static Problem inFullTrucksFromA(Problem problem) {
        return problem.withRule(terms -> {
            Variable trucks = terms.variable("trucks", Variable.Kind.INTEGER, 0, Double.POSITIVE_INFINITY);
            terms.require("full", terms.outflow("A").equalTo(trucks.times(33)));
        });
    }

    @Test
    void solvesIntegerRulesUnderTheQuadraticPenalty() {
        Result result = SCIP.solve(inFullTrucksFromA(Problem.of(twoSources(300), QUADRATIC)));

        assertProves(result, 165 * (10 + 165) + 135 * (30 + 135), "five trucks");
        assertThat(result.plan().orElseThrow().value("trucks")).isEqualTo(5);
    }

    @Test
    void overlooksNoPalletInABillion() {
        long need = 33 * 30_000_000L + 1;

        Result result = SCIP.solve(inFullTrucksFromA(Problem.of(twoSources(need), Objective.linear(1))));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().orElseThrow().shipped(2, 1)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(longs = {300, 300_000, 300_000_000})
    void squaresLoadsOfAnySize(long need) {
        Plan plan = SCIP.solve(Problem.of(twoSources(need), QUADRATIC)).plan().orElseThrow();

        assertThat(plan.shipped(0, 1) - plan.shipped(2, 1)).isEqualTo(10);
    }

    @Test
    void stopsAtALimitOfItsOwn() {
        Problem problem = Problem.of(new RandomProblems(1).pool(Shape.PLANE, 10, 50), QUADRATIC);

        Result result = SCIP.solve(problem, SolveOptions.defaults().withSolverOption("limits/nodes", "0"));

        assertThat(result.limit()).contains(Limit.SOLVER);
    }

    @ParameterizedTest
    @CsvSource({"limits/nodes, 1.5", "limits/gap, -1", "lp/presolving, maybe", "lp/pricing, ?"})
    void refusesABadValue(String key, String value) {
        SolveOptions options = SolveOptions.defaults().withSolverOption(key, value);

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> SCIP.solve(Problem.of(twoSources(1), QUADRATIC), options))
                .withMessageContaining(key + "=" + value);
    }
}
