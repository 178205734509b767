package org.palletpool.solvers.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.OrToolsFlow;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

class BaselinesTest {
    private static Problem randomProblem(int seed) {
        RandomProblems problems = new RandomProblems(seed);
        Shape shape = problems.oneOf(new Shape[] {Shape.PLANE, Shape.GRID, Shape.GLOBE, Shape.TABLE});
        return Problem.of(problems.pool(shape, 2 + seed % 30, 50), problems.objective(Penalty.LINEAR))
                .withShortage(seed % 2 == 0 ? Shortage.RATION : Shortage.DUMMY);
    }

    @Test
    void matchingIsTheOptimumOnceAllOtherLanesAreClosed() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = randomProblem(seed);
            Problem direct = Problem.of(fromSurplusToNeed(problem.pool()), problem.objective())
                    .withShortage(problem.shortage());
            double optimum = OrToolsFlow.optimum(direct);

            assertThat(objective(new MatchingBackend().solve(problem)))
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(1e-6 * (1 + optimum)));
        }
    }

    private static Pool fromSurplusToNeed(Pool pool) {
        Pool.Builder direct = Pool.builder();
        pool.clients().forEach(direct::client);
        pool.debts().forEach(direct::debt);
        for (int i = 0; i < pool.size(); i++) {
            for (int j = 0; j < pool.size(); j++) {
                boolean open = pool.client(i).balance() > 0 && pool.client(j).balance() < 0;
                direct.distance(pool.client(i).id(), pool.client(j).id(), open ? pool.distance(i, j) : Pool.CLOSED);
            }
        }
        return direct.build();
    }

    @Test
    void twoStepFollowsTheDebtsHoweverFarAndThenTheDistances() {
        Pool pool = Pool.builder()
                .client(Client.of("Far", 9).atPoint(900, 0))
                .client(Client.of("Relay", 0).atPoint(0, 900))
                .client(Client.of("Near", 9).atPoint(1, 0))
                .client(Client.of("Needy", -5).atPoint(0, 0))
                .debt(Debt.of("Far", "Relay", 7))
                .debt(Debt.of("Relay", "Needy", 3))
                .build();

        Result result = new TwoStepBackend().solve(Problem.of(pool, Objective.linear(1)));

        assertThat(result.plan().orElseThrow().shipments())
                .containsExactly(
                        new Shipment("Far", "Relay", 3),
                        new Shipment("Relay", "Needy", 3),
                        new Shipment("Near", "Needy", 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-step", "matching"})
    void reportsFeasibleWithAValidBound(String name) {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = randomProblem(seed);
            double optimum = OrToolsFlow.optimum(problem);

            Result result = Backends.named(name).solve(problem);

            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.FEASIBLE);
            assertThat(result.isUnconfirmed()).isFalse();
            assertThat(objective(result)).isGreaterThanOrEqualTo(optimum * (1 - 1e-6));
            assertThat(result.verdict().orElseThrow().lowerBound()).isBetween(0.0, optimum * (1 + 1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-step", "matching"})
    void provesInfeasibilityStopsAndRefuses(String name) {
        Pool islands = Pool.builder()
                .client(Client.of("A", 5))
                .client(Client.of("B", -5))
                .build();
        SolveOptions noTime = SolveOptions.defaults().withTimeLimit(Duration.ZERO);

        assertThat(Backends.named(name)
                        .solve(Problem.of(islands, Objective.linear(1)))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(Backends.named(name).solve(randomProblem(20), noTime).limit())
                .contains(Limit.TIME);
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> Backends.named(name).solve(Problem.of(islands, Objective.quadratic(1))))
                .withMessageContaining("try flow");
    }

    @Test
    void matchingSaysWhenOnlyARelayWouldDo() {
        Pool.Builder chain = Pool.builder();
        List.of(Client.of("A", 1), Client.of("B", 0), Client.of("C", -1)).forEach(chain::client);
        Pool pool = chain.distance("A", "B", 1).distance("B", "C", 1).build();

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> new MatchingBackend().solve(Problem.of(pool, Objective.linear(1))))
                .withMessageContaining("closed or full lanes");
    }
}
