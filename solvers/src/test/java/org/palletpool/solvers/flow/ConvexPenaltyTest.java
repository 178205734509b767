package org.palletpool.solvers.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.palletpool.solvers.ResultAssertions.assertProves;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.palletpool.model.PlainModel;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;

class ConvexPenaltyTest {
    private static final Penalty[] CURVED = {Penalty.QUADRATIC, Penalty.QUADRATIC, RandomProblems.HUBER};

    private final Backend flow = new FlowBackend();

    private static Pool twoLevelClients(long debt) {
        return Pool.builder()
                .client(Client.of("A", 0).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(2, 0))
                .debt(Debt.of("A", "B", debt))
                .build();
    }

    @Test
    void matchesBruteForceOnTinyPools() {
        for (int seed = 0; seed < 60; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = problems.problem(problems.oneOf(CURVED), 2 + seed % 2, 2);

            assertProves(flow.solve(problem), new PlainModel(problem).bruteForce(5), seed);
        }
    }

    @Test
    void provesEveryCombinationOfOptionsAtEveryScale() {
        for (int seed = 0; seed < 400; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            int pallets = problems.oneOf(new Integer[] {2, 40, 5000, 1_000_000_000});
            Problem problem = problems.problem(problems.oneOf(CURVED), 1 + seed % 25, pallets)
                    .withDomain(problems.oneOf(Domain.values()));

            Result result = flow.solve(problem);

            assertThat(result.status())
                    .as("seed %d: %s", seed, result.explanation())
                    .isIn(Status.OPTIMAL, Status.INFEASIBLE);
        }
    }

    @Test
    void provesAPenaltyWhoseStepsAreLostInRoundingFarOut() {
        Penalty tiered = new Penalty("tiered") {
            @Override
            public double of(long pallets) {
                return 0.1 * pallets + 0.7 * Math.max(0, pallets - 3);
            }
        };
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = new RandomProblems(seed).problem(tiered, 2 + seed % 12, 40);

            assertThat(flow.solve(problem).status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        }
    }

    @Test
    void grossAccountingRewardsARoundTripAndNetDoesNot() {
        Result gross = flow.solve(Problem.of(twoLevelClients(40), Objective.quadratic(1)));
        Result net = flow.solve(
                Problem.of(twoLevelClients(40), Objective.quadratic(1).withAccounting(Accounting.NET)));

        assertProves(gross, 878, "gross");
        assertProves(net, 1600, "net");
        assertThat(gross.warnings())
                .satisfiesExactly(
                        roundTrip -> assertThat(roundTrip).contains("19 pallets there and back"),
                        ring -> assertThat(ring).contains("can never start"));
        assertThat(net.plan().orElseThrow().shipments()).isEmpty();
    }

    @Test
    void aDebtOfAMillionPalletsIsSolvedToThePallet() {
        Result result = flow.solve(Problem.of(twoLevelClients(1_000_000), Objective.quadratic(1)));

        // 4x + (1e6 - x)^2 + x^2 is least at x = 499,999.
        assertThat(result.plan().orElseThrow().shipped(0, 1)).isEqualTo(499_999);
    }

    @Test
    void freeLanesCarryNoPalletsInCircles() {
        Pool drawn = new RandomProblems(4).pool(Shape.GRID, 60, 5000);
        long pallets = drawn.totalDebt()
                + drawn.clients().stream().mapToLong(Client::need).sum();

        Result result = flow.solve(Problem.of(drawn, Objective.quadratic(1).withAgeWeights(0)));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().orElseThrow().shipments()).allMatch(shipment -> shipment.pallets() <= pallets);
    }

    @Test
    void stoppedAtOnceItStillHasAPlan() {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = Problem.of(new RandomProblems(seed).pool(Shape.PLANE, 30, 50), Objective.quadratic(1));

            Result result = flow.solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ZERO));

            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.FEASIBLE);
        }
    }

    @Test
    void refusesAPenaltyThatIsNotConvex() {
        Penalty root = new Penalty("root") {
            @Override
            public double of(long pallets) {
                return Math.sqrt((double) pallets);
            }
        };

        assertThatIllegalArgumentException()
                .isThrownBy(() -> flow.solve(Problem.of(twoLevelClients(9), Objective.of(root, 1))))
                .withMessageContaining("convex");
    }
}
