package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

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
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

class TrucksAndLotsTest {
    private static final Backend HIGHS = Backends.named("highs");
    private static final int SEEDS = Integer.getInteger("seeds", 60);

    /** A pallet for Bochum costs 11 from Essen, and 31 from Hamm. */
    private static final Problem RUHR = Problem.of(
            Pool.builder()
                    .client(Client.of("Essen", 250).atPoint(10, 0))
                    .client(Client.of("Hamm", 500).atPoint(-30, 0))
                    .client(Client.of("Bochum", -300).atPoint(0, 0))
                    .build(),
            Objective.linear(1));

    @Test
    void bothSolversMatchThePlainModel() {
        int infeasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomDispatch.problem(seed, 3 + seed % 2, 6);
            double optimum = PlainMip.optimum(problem, 100);
            for (String backend : List.of("highs", "scip")) {
                Result result = Backends.named(backend).solve(problem);
                if (optimum == Double.POSITIVE_INFINITY) {
                    assertThat(result.status()).as("seed " + seed).isEqualTo(Status.INFEASIBLE);
                    assertThat(result.explanation()).as("seed " + seed).containsPattern("'C\\d' \\((needs|lacks) ");
                    infeasible++;
                } else {
                    assertOptimum(result, optimum, backend + " on seed " + seed);
                }
            }
        }
        assertThat(infeasible).isBetween(2, SEEDS);
    }

    @Test
    void bothSolversAgreeOnFractionalPallets() {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            Problem whole = RandomDispatch.problem(seed, 4, 6).withObjective(Objective.quadratic(1 + seed));
            Problem fractional = whole.withDomain(Domain.CONTINUOUS);
            Result inWholePallets = HIGHS.solve(whole);
            Result result = HIGHS.solve(fractional);
            assertThat(result.status()).as("seed " + seed).isEqualTo(inWholePallets.status());
            if (result.plan().isPresent()) {
                assertThat(objective(result))
                        .as("seed " + seed)
                        .isLessThan(objective(inWholePallets) * (1 + 1e-6) + 1e-6);
                assertOptimum(Backends.named("scip").solve(fractional), objective(result), "seed " + seed);
            }
        }
    }

    /** A round trip of x costs 4 x + 4 ((10 - x)^2 + x^2) and two trucks, which is least at x = 4.75. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void findsTheFractionalOptimumOfACurve(String backend) {
        Pool pool = Pool.builder()
                .client(Client.of("A", 0).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(2, 0))
                .debt(Debt.of("A", "B", 10))
                .build();
        Problem problem = Problem.of(pool, Objective.quadratic(4))
                .withDomain(Domain.CONTINUOUS)
                .withTrucks(5, 2);

        assertOptimum(Backends.named(backend).solve(problem), 4 * 4.75 + 8 + 4 * (5.25 * 5.25 + 4.75 * 4.75), backend);
    }

    @Test
    void aLotMovesMoreOntoTheDearerLane() {
        Result result = HIGHS.solve(RUHR.withMinLot(80));

        assertOptimum(result, 220 * 11 + 80 * 31, "a lot of 80");
        assertThat(result.verdict().orElseThrow().isBoundFromSolver()).isTrue();
        assertThat(result.plan().orElseThrow().hasPrices()).isFalse();
    }

    @Test
    void aRoundTripFillsALotThatNobodyHolds() {
        Pool pair = Pool.builder()
                .client(Client.of("A", 3).atPoint(0, 0))
                .client(Client.of("B", -3).atPoint(2, 0))
                .build();
        Problem gross = Problem.of(pair, Objective.linear(7)).withMinLot(100);

        Result result = HIGHS.solve(gross);

        assertOptimum(result, 203 * (2 + 7), "gross");
        assertThat(result.plan().orElseThrow().shipments())
                .containsExactly(new Shipment("A", "B", 103), new Shipment("B", "A", 100));
        assertThat(result.warnings()).singleElement().asString().contains("100 pallets there and back", "minimum lot");
        Problem net = gross.withObjective(Objective.linear(7).withAccounting(Accounting.NET));
        assertOptimum(HIGHS.solve(net), 203 * 2 + 3 * 7, "net");
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void aLoadOfThousandsOfLotsIsNotCutOff(String backend) {
        Pool pool = Pool.builder()
                .client(Client.of("A", 1_000_000))
                .client(Client.of("B", -999_998))
                .client(Client.of("C", -1))
                .distance("A", "B", 1)
                .distance("B", "C", 5)
                .build();
        Problem problem = Problem.of(pool, Objective.linear(0)).withMinLot(2);

        assertOptimum(Backends.named(backend).solve(problem), 1_000_000 + 2 * 5, backend);
    }

    @Test
    void namesWhoCannotGetALot() {
        Pool pool = Pool.builder()
                .client(Client.of("Depot", 500))
                .client(Client.of("Open", -30))
                .client(Client.of("Narrow", -20))
                .distance("Depot", "Open", 5)
                .distance("Depot", "Narrow", 5, 40)
                .build();

        Result result = HIGHS.solve(Problem.of(pool, Objective.linear(1)).withMinLot(50));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.isUnconfirmed()).isFalse();
        assertThat(result.explanation()).contains("'Narrow' (lacks 20)").doesNotContain("Open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void decidesAPoolInWhichNoLaneHoldsALot(String backend) {
        Pool content = Pool.builder()
                .client(Client.of("A", 5).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(1, 0))
                .debt(Debt.of("A", "B", 2))
                .build();
        Problem problem =
                Problem.of(content, Objective.linear(10)).withCreditLimit(1).withMinLot(4);

        assertOptimum(Backends.named(backend).solve(problem), 20, backend);
        Problem needy = problem.withPool(content.withBalances(new long[] {5, -1}));
        assertThat(Backends.named(backend).solve(needy).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void anAddedRuleMayForceMoreThanAnyoneNeeds(String backend) {
        Problem problem = RUHR.withTrucks(200, 3)
                .withMinLot(150)
                .withRule(terms ->
                        terms.require("clear out", terms.outflow("Hamm").atLeast(450)));

        assertOptimum(Backends.named(backend).solve(problem), 450 * 31 + 3 * 3 * 30, backend);
    }

    @Test
    void networkSolversRefuseAndNameTheOthers() {
        for (String backend : List.of("flow", "ojalgo", "two-step")) {
            assertThatExceptionOfType(UnsupportedProblemException.class)
                    .isThrownBy(() -> Backends.named(backend).solve(RUHR.withTrucks(33, 1)))
                    .withMessageEndingWith("does not support whole trucks and minimum lots; try highs or scip");
        }
        assertThat(Backends.bestFor(RUHR.withMinLot(5)).name()).isEqualTo("highs");
    }

    @Test
    void aSolversOwnLimitEndsTheSearchOfALargerPoolWithABetterPlanAndBound() {
        Problem network = network(40);
        Problem problem = network.withTrucks(100, 60);
        Verdict relaxed = Backends.named("flow").solve(network).verdict().orElseThrow();

        Result result =
                Backends.named("scip").solve(problem, SolveOptions.defaults().withSolverOption("limits/nodes", "0"));

        assertThat(result.limit()).contains(Limit.SOLVER);
        assertThat(objective(result))
                .isLessThan(Verifier.verify(problem, relaxed.plan()).objective());
        assertThat(result.verdict().orElseThrow().lowerBound()).isBetween(relaxed.objective(), objective(result));
    }

    @Test
    void anInterruptKeepsTheRepairedPlan() {
        Problem problem = network(40).withMinLot(25);
        SolveOptions options = SolveOptions.defaults()
                .withProgressListener(progress -> Thread.currentThread().interrupt());

        Result result = HIGHS.solve(problem, options);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.limit()).contains(Limit.INTERRUPT);
    }

    @Test
    void noTimeStillGivesAPlan() {
        Result result = HIGHS.solve(
                network(40).withTrucks(100, 60), SolveOptions.defaults().withTimeLimit(Duration.ZERO));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.limit()).contains(Limit.TIME);
    }

    @Test
    void lotsThatAddUpToMoreThanAPoolHoldsStillGiveAPlan() {
        Result result = HIGHS.solve(
                network(40).withMinLot(1_000_000_000_000_000L),
                SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(1)));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    private static Problem network(int clients) {
        return Problem.of(new RandomProblems(1).pool(Shape.PLANE, clients, 30), Objective.linear(50));
    }

    private static double objective(Result result) {
        return result.verdict().orElseThrow().objective();
    }

    private static void assertOptimum(Result result, double optimum, String what) {
        assertThat(result.status()).as(what + ": " + result.explanation()).isEqualTo(Status.OPTIMAL);
        assertThat(objective(result)).as(what).isCloseTo(optimum, within(1e-6 * Math.max(1, optimum)));
    }
}
