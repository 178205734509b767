package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Verifier;

/** Credit limits and capacities. */
class LaneLimitsTest {
    private static final Backend FLOW = Backends.named("flow");
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER};

    private static Problem limited(RandomProblems problems, Penalty penalty, int clients) {
        return problems.withLimits(problems.problem(penalty, clients, 30), 30);
    }

    @Test
    void flowAgreesWithOrToolsFromColdAndFromAPlanThatBreaksTheLimits() {
        Map<Status, Integer> seen = new EnumMap<>(Status.class);
        for (int seed = 0; seed < 400; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem free = problems.problem(Penalty.LINEAR, 1 + seed % 50, 30);
            Problem problem = problems.withLimits(free, 30);
            double optimum = OrToolsFlow.optimum(problem);
            Result cold = FLOW.solve(problem);
            assertProves(cold, optimum, seed);
            seen.merge(cold.status(), 1, Integer::sum);
            for (Plan start : FLOW.solve(free).plan().stream().toList()) {
                assertProves(FLOW.solve(problem, SolveOptions.defaults().withStart(start)), optimum, seed);
            }
        }
        assertThat(seen.values()).hasSize(2).allMatch(count -> count > 50);
    }

    @ParameterizedTest
    @CsvSource({"highs, 150, 14", "ojalgo, 60, 10", "scip, 30, 6"})
    void generalSolversAgreeWithFlow(String name, int problemCount, int mostClients) {
        Backend backend = Backends.named(name);
        for (int seed = 0; seed < problemCount; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = limited(problems, problems.oneOf(PENALTIES), 1 + seed % mostClients)
                    .withDomain(problems.oneOf(Domain.values()));
            Result flow = FLOW.solve(problem);
            assertProves(flow, objective(flow), seed);
            if (backend.refusal(problem).isEmpty()) {
                SolveOptions options = seed % 4 == 0 ? SolveOptions.defaults().withAllLanes() : SolveOptions.defaults();
                assertProves(backend.solve(problem, options), objective(flow), seed);
            }
        }
    }

    @Test
    void theVerifierProvesAnOptimumThatComesWithoutPrices() {
        for (int seed = 0; seed < 200; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = limited(problems, problems.oneOf(PENALTIES), 2 + seed % 25);
            for (Plan plan : FLOW.solve(problem).plan().stream().toList()) {
                assertThat(Verifier.verify(problem, plan.toBuilder().build()).isOptimal())
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }

    private static Pool.Builder trio() {
        return Pool.builder()
                .client(Client.of("A", 10).atPoint(0, 0))
                .client(Client.of("B", -10).atPoint(6, 0))
                .client(Client.of("C", 0).atPoint(3, 4));
    }

    @Test
    void aFullLaneSendsTheRestTheLongWay() {
        Problem problem = Problem.of(trio().distance("A", "B", 6, 7).build(), Objective.linear(0));
        assertProves(FLOW.solve(problem), 7 * 6 + 3 * 10, "capacity");
    }

    @Test
    void aDebtAddsToTheCreditOneWayAndUsesItUpTheOther() {
        Pool pool = trio().debt(Debt.of("A", "B", 3)).debt(Debt.of("C", "A", 9)).build();
        Problem problem = Problem.of(pool, Objective.linear(0)).withCreditLimit(5);
        assertThat(problem.lane(0, 1).limit()).isEqualTo(8);
        assertThat(problem.lane(1, 0).limit()).isEqualTo(2);
        assertThat(problem.lane(0, 2).limit()).isZero();
        assertThat(problem.lane(2, 1).limit()).isEqualTo(5);
    }

    @Test
    void anOverloadedLaneIsAViolationThatNamesItsCause() {
        Pool pool = trio().distance("A", "B", 6, 7).build();
        Plan direct = Plan.builder(pool).ship(0, 1, 10).build();
        Problem problem = Problem.of(pool, Objective.linear(0));
        assertThat(Verifier.verify(problem, direct).violations())
                .singleElement()
                .hasToString("lane[A -> B]: carries 10 pallets, but its capacity is 7");
        assertThat(Verifier.verify(problem.withCreditLimit(4), direct).violations())
                .singleElement()
                .hasToString("lane[A -> B]: carries 10 pallets, but the credit limit allows 4");
    }

    @ParameterizedTest
    @CsvSource({"10, 100000", "1000000000000, 99999.99"})
    void aGainWithinTheSlackLeavesNoGapOnAFullLaneAndLittleOnAWideOne(long limit, double leastBound) {
        Pool pool = Pool.builder()
                .client(Client.of("A", 10))
                .client(Client.of("B", -10))
                .distance("A", "B", 10_000, limit)
                .build();
        Plan plan = Plan.builder(pool).ship(0, 1, 10).build().withPrices(new double[] {0, 10_000.0005});
        assertThat(Verifier.verify(Problem.of(pool, Objective.linear(0)), plan).lowerBound())
                .isBetween(leastBound, 100_000.0);
    }

    @Test
    void limitsThatCannotBeMetNameWhoGoesShort() {
        Result result =
                FLOW.solve(Problem.of(trio().build(), Objective.linear(50)).withCreditLimit(4));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.explanation()).contains("'B' (needs 10)", "credit limit of 4, at most 8 pallets can go");
    }

    @Test
    void anAttemptThatLeavesTooMuchUnmetAlsoShowsTheBottleneck() {
        Problem problem = Problem.of(trio().build().withBalances(new long[] {10, -9, -9}), Objective.linear(50))
                .withCreditLimit(4);
        Plan attempt = Plan.builder(problem.pool())
                .ship(0, 1, 4)
                .ship(0, 2, 4)
                .leaveUnmet(1, 5)
                .leaveUnmet(2, 5)
                .build();
        assertThat(Bottleneck.find(problem, attempt).map(Bottleneck::missingPallets))
                .contains(2L);
    }

    @Test
    void matchingKeepsTheLimitsAndTwoStepRefusesThem() {
        Problem problem = Problem.of(trio().build(), Objective.linear(50));
        Backend matching = Backends.named("matching");
        assertThat(objective(matching.solve(problem.withCreditLimit(10)))).isEqualTo(560);
        assertThatThrownBy(() -> matching.solve(problem.withCreditLimit(5)))
                .hasMessageContaining("closed or full lanes");
        assertThatThrownBy(() -> Backends.named("two-step").solve(problem.withCreditLimit(10)))
                .isInstanceOf(UnsupportedProblemException.class);
    }
}
