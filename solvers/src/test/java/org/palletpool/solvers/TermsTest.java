package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.BindingLimit;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.PalletLimit;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.analysis.Frontier;
import org.palletpool.solvers.analysis.FrontierOptions;

/** Client limits, relaying, contracts, risks and bought pallets, on every backend. */
class TermsTest {
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER
    };

    private final Backend flow = Backends.named("flow");

    private static Problem random(int seed, int clients, int pallets) {
        RandomProblems problems = new RandomProblems(seed);
        Problem plain = problems.problem(problems.oneOf(PENALTIES), clients, pallets);
        return RandomTerms.on(
                seed % 5 == 0 ? problems.withLimits(plain, 2 * pallets) : plain, pallets, problems.random());
    }

    @Test
    void flowMatchesAPlainModel() {
        int feasible = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = random(seed, 2 + seed % 5, 8);
            double optimum = new PlainTermsModel(problem, 40).optimum();

            Result result = flow.solve(problem);

            assertProves(result, optimum, seed);
            assertThat(result.bottleneck().isPresent()).as("seed %d", seed).isEqualTo(Double.isInfinite(optimum));
            result.plan().ifPresent(plan -> assertThat(
                            Verifier.verify(problem, plan.toBuilder().build()).isOptimal())
                    .isTrue());
            feasible += Double.isFinite(optimum) ? 1 : 0;
        }
        assertThat(feasible).isBetween(80, 180);
    }

    @ParameterizedTest
    @CsvSource({"highs, 150, 25", "ojalgo, 50, 12", "scip, 40, 6"})
    void aGeneralSolverMatchesFlow(String name, int seeds, int clients) {
        for (int seed = 0; seed < seeds; seed++) {
            Problem problem =
                    random(seed, 2 + seed % clients, 20).withDomain(seed % 3 == 0 ? Domain.CONTINUOUS : Domain.INTEGER);
            SolveOptions options = seed % 7 == 0 ? SolveOptions.defaults().withAllLanes() : SolveOptions.defaults();

            assertProves(Backends.named(name).solve(problem, options), objective(flow.solve(problem)), seed);
        }
    }

    @Test
    void flowProvesLargerPoolsFromAnyStart() {
        int optimal = 0;
        for (int seed = 0; seed < 60; seed++) {
            Problem drawn = random(seed, 300, 60);
            // Among so many clients, some contract would nearly always contradict a limit.
            List<Contract> mild = drawn.pool().contracts().stream()
                    .map(contract -> contract.withAtLeast(0))
                    .toList();
            Problem problem = drawn.withPool(drawn.pool().withContracts(mild)).withShortageCost(400);
            Result result = flow.solve(problem);
            Problem other = problem.withObjective(problem.objective().withMu(7));

            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(flow.solve(
                                    other,
                                    SolveOptions.defaults()
                                            .withStart(result.plan().orElseThrow()))
                            .status())
                    .as("seed %d", seed)
                    .isEqualTo(Status.OPTIMAL);
            Result stopped = flow.solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
            assertThat(stopped.verdict().orElseThrow().lowerBound())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(objective(result) * (1 + 1e-9));
            optimal += stopped.status() == Status.OPTIMAL ? 1 : 0;
        }
        assertThat(optimal).isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"highs, 70", "scip, 20"})
    void trucksAndLotsMatchAPlainModel(String name, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            Problem network = random(seed, 2 + seed % 3, 8);
            Problem problem = (seed % 4 == 0 ? network : network.withTrucks(2 + seed % 5, seed % 7))
                    .withMinLot(seed % 2 == 0 ? 3 : 0);

            assertProves(Backends.named(name).solve(problem), new PlainTermsModel(problem, 30).optimum(), seed);
        }
    }

    @Test
    void aLargerPoolWithTrucksGetsAPlanWithinItsLimits() {
        RandomProblems problems = new RandomProblems(4);
        Pool plain = problems.pool(RandomProblems.Shape.PLANE, 60, 50);
        Pool pool = plain.withTerms(i ->
                ClientTerms.NONE.withMaxReceived(plain.client(i).need() + 15).withRelays(i % 2 == 0));
        Problem network = Problem.of(pool, Objective.linear(20)).withShortageCost(900);
        Problem problem = network.withTrucks(33, 30);

        Result result =
                Backends.named("highs").solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(2)));

        assertThat(objective(result))
                .isLessThan(Verifier.verify(problem, flow.solve(network).plan().orElseThrow())
                        .objective());
    }

    @Test
    void aRoundTripThatARuleForcesBearsNoNetPenalty() {
        int forced = 0;
        for (int seed = 0; seed < 100; seed++) {
            Problem drawn = random(seed, 2 + seed % 3, 8);
            Problem network = drawn.withObjective(Objective.linear(40).withAccounting(Accounting.NET));
            PlainTermsModel plain = new PlainTermsModel(network, 60);
            plain.program.require(Expression.sum(List.of(plain.x[0])).atLeast(12), "busy");

            Result result = Backends.named("highs")
                    .solve(network.withRule(
                            terms -> terms.require("busy", terms.outflow("C0").atLeast(12))));

            assertProves(result, plain.optimum(), seed);
            forced += result.plan().filter(plan -> plan.received()[0] > 0).isPresent() ? 1 : 0;
        }
        assertThat(forced).isGreaterThan(5);
    }

    @Test
    void aLimitIsWorthWhatEasingItSaves() {
        int exact = 0;
        Set<PalletLimit.Kind> kinds = EnumSet.noneOf(PalletLimit.Kind.class);
        for (int seed = 0; seed < 250; seed++) {
            Problem problem = random(seed, 3 + seed % 8, 12);
            Optional<Verdict> optimum = flow.solve(problem).verdict();
            for (BindingLimit binding : optimum.map(Verdict::bindingLimits).orElse(List.of())) {
                double before = optimum.get().objective();
                kinds.add(binding.limit().kind());

                eased(problem, binding.limit()).ifPresent(easier -> assertThat(before - objective(flow.solve(easier)))
                        .as("%s", binding)
                        .isBetween(
                                binding.isExact() ? binding.worth() - 1e-7 * (1 + before) : 0,
                                binding.worth() + 1e-7 * (1 + before)));
                exact += binding.isExact() ? 1 : -20;
            }
            for (Client client : optimum.isPresent() ? problem.pool().clients() : List.<Client>of()) {
                OptionalLong limit = problem.pool()
                        .terms(problem.pool().indexOf(client.id()))
                        .maxReceived();
                PalletLimit ramp =
                        new PalletLimit(PalletLimit.Kind.MAX_RECEIVED, client.id(), Optional.empty(), limit.orElse(0));
                if (limit.isPresent()
                        && optimum.get().bindingLimits().stream()
                                .noneMatch(binding -> binding.limit().equals(ramp))) {
                    assertProves(
                            flow.solve(eased(problem, ramp).orElseThrow()),
                            optimum.get().objective(),
                            ramp);
                }
            }
        }
        assertThat(exact).as("exact values, less twenty for each bound").isPositive();
        assertThat(kinds).containsExactlyInAnyOrder(PalletLimit.Kind.values());
    }

    /** Empty for the limits that cannot be eased on one lane alone. */
    private static Optional<Problem> eased(Problem problem, PalletLimit limit) {
        Pool pool = problem.pool();
        int client = pool.indexOf(limit.client());
        ClientTerms own = pool.terms(client);
        Optional<Contract> contract = limit.partner().flatMap(to -> pool.contract(client, pool.indexOf(to)));
        Function<ClientTerms, Optional<Pool>> withTerms =
                terms -> Optional.of(pool.withTerms(i -> i == client ? terms : pool.terms(i)));
        Function<Contract, Pool> withContract = changed -> pool.withContracts(pool.contracts().stream()
                .map(other -> other.equals(contract.orElseThrow()) ? changed : other)
                .toList());
        return (switch (limit.kind()) {
                    case MAX_SENT -> withTerms.apply(own.withMaxSent(limit.pallets() + 1));
                    case NO_RELAY -> withTerms.apply(own.withRelays(true).withMaxSent(limit.pallets() + 1));
                    case MAX_RECEIVED -> withTerms.apply(own.withMaxReceived(limit.pallets() + 1));
                    case AT_LEAST ->
                        contract.map(agreed -> agreed.withAtLeast(limit.pallets() - 1))
                                .map(withContract);
                    case AT_MOST ->
                        contract.map(agreed -> agreed.withAtMost(limit.pallets() + 1))
                                .map(withContract);
                    case CREDIT_LIMIT, CAPACITY -> Optional.<Pool>empty();
                })
                .map(problem::withPool);
    }

    @Test
    void oneMorePalletIsWorthWhatItSaves() {
        int compared = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = random(seed, 3 + seed % 8, 12);
            // One more pallet would change everybody's pro-rata share.
            Optional<Verdict> optimum =
                    flow.solve(problem).verdict().filter(verdict -> problem.shortage() != Shortage.PRO_RATA);
            for (int client = 0; client < problem.pool().size() && optimum.isPresent(); client++) {
                long[] balances = problem.pool().clients().stream()
                        .mapToLong(Client::balance)
                        .toArray();
                balances[client]++;
                double before = optimum.get().objective();
                double saved = before
                        - objective(flow.solve(problem.withPool(problem.pool().withBalances(balances))));

                assertThat(optimum.get().worthOfOneMorePallet(client).orElse(Double.NEGATIVE_INFINITY))
                        .as("seed %d, client %d", seed, client)
                        .isCloseTo(saved, within(1e-7 * (1 + before)));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(200);
    }

    private static Pool pair() {
        return Pool.builder()
                .client(Client.of("A", 10).atPoint(0, 0))
                .client(Client.of("B", -8).atPoint(3, 4))
                .build();
    }

    @Test
    void anInfeasiblePoolNamesTheLimitInTheWay() {
        Pool pool = pair().withTerms(i -> i == 1 ? ClientTerms.NONE.withMaxReceived(5) : ClientTerms.NONE);

        Bottleneck bottleneck =
                flow.solve(Problem.of(pool, Objective.linear(1))).bottleneck().orElseThrow();

        assertThat(bottleneck.missingPallets()).isEqualTo(3);
        assertThat(bottleneck.limits())
                .containsExactly(new PalletLimit(PalletLimit.Kind.MAX_RECEIVED, "B", Optional.empty(), 5));
        assertThat(bottleneck.explanation()).contains("'B' (needs 8)", "'B' receives at most 5");
    }

    @Test
    void aContractBeyondALimitIsProvedInfeasible() {
        Pool pool = pair().withContracts(List.of(Contract.on("B", "A").withAtLeast(2)));

        Result result = flow.solve(Problem.of(pool, Objective.linear(1)).withRelays(Relays.NONE));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.explanation()).contains("'B' does not relay", "at least 2 from 'B' to 'A'");
    }

    @Test
    void boughtPalletsAreNotNeededAgainAndTermsLast() {
        Pool pool = pair().withTerms(i -> ClientTerms.NONE.withMaxSent(6))
                .withContracts(List.of(Contract.on("A", "B").withSurcharge(2)));

        Verdict verdict = flow.solve(Problem.of(pool, Objective.linear(1)).withShortageCost(100))
                .verdict()
                .orElseThrow();
        Pool next = NextPeriod.after(verdict.plan()).orElseThrow();

        assertThat(List.of(
                        verdict.transportCost(), verdict.surcharges(), verdict.debtPenalty(), verdict.purchaseCost()))
                .containsExactly(30.0, 12.0, 6.0, 200.0);
        assertThat(next.clients()).extracting(Client::balance).containsExactly(4L, 0L);
        assertThat(next.terms(1)).isEqualTo(pool.terms(1));
        assertThat(next.contracts()).isEqualTo(pool.contracts());
    }

    @Test
    void theFrontierTradesChargesAgainstDebtToo() {
        int traced = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem drawn = random(seed, 8, 12);
            Problem problem = drawn.withObjective(Objective.linear(25));
            Result result = flow.solve(problem);
            if (result.plan().isPresent()) {
                double least = Frontier.trace(problem, flow, FrontierOptions.defaults()).points().stream()
                        .mapToDouble(point -> point.objective(25))
                        .min()
                        .orElseThrow();

                assertProves(result, least, seed);
                traced++;
            }
        }
        assertThat(traced).isGreaterThan(8);
    }

    @Test
    void twoStepRefusesTerms() {
        Problem problem = Problem.of(pair(), Objective.linear(1)).withRelays(Relays.NONE);

        assertThatThrownBy(() -> Backends.named("two-step").solve(problem))
                .hasMessageContaining("does not support client terms")
                .hasMessageContaining("try flow");
    }
}
