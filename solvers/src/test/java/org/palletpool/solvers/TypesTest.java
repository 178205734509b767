package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.internal.rules.RuleLines;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Converted;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.model.verify.Violation;
import org.palletpool.solvers.analysis.Frontier;
import org.palletpool.solvers.analysis.FrontierOptions;

/** Pools with types, against a plain model on all lanes and a general solver. */
class TypesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 40);
    private static final int PALLETS = 8;
    private static final Backend FLOW = Backends.named("flow");
    private static final Backend HIGHS = Backends.named("highs");

    /** C needs 15 good pallets. A has 4, and 20 broken ones, of which the shop between them mends up to 8. */
    private static final Pool REPAIR = PalletTypes.builder(
                    Pool.builder()
                            .client(Client.of("A", 0).atPoint(0, 0))
                            .client(Client.of("Shop", 0).atPoint(10, 0))
                            .client(Client.of("C", 0).atPoint(20, 0))
                            .build(),
                    List.of("broken", "good"))
            .balance("A", "broken", 20)
            .balance("A", "good", 4)
            .balance("C", "good", -15)
            .conversion(Conversion.of("broken", "good", 30).at("Shop").withCapacity(8))
            .build();

    private static final Problem MENDING = Problem.of(REPAIR, Objective.linear(50));

    private static Result solve(Problem problem) {
        return Backends.bestFor(problem).solve(problem);
    }

    @Test
    void aShopMendsWhatItCanAndTheRestGoesShort() {
        Result result = solve(MENDING);
        Plan plan = result.plan().orElseThrow();

        assertProves(result, 4 * 70 + 8 * (60 + 30 + 60), "repair");
        assertThat(result.backend()).isEqualTo("flow");
        assertThat(REPAIR.types().shortage()).isEqualTo(3);
        assertThat(plan.conversions()).containsExactly(new Converted("Shop", "broken", "good", 8));
        assertThat(plan.only("good").shipments())
                .containsExactly(new Shipment("A", "C", 4), new Shipment("Shop", "C", 8));
        assertThat(plan.waves().parts("Shop/good", "C/good"))
                .extracting(Waves.Part::wave)
                .containsExactly(3);
        assertThat(result.verdict().orElseThrow().conversionCost()).isEqualTo(240);
        assertThat(NextPeriod.after(plan).orElseThrow().types().only("broken").debts())
                .containsExactly(Debt.of("Shop", "A", 8).aged(1));
    }

    @Test
    void theVerifierHoldsAConversionToItsCapacity() {
        Plan greedy = Plan.builder(REPAIR)
                .ship("A", "C", "good", 4)
                .ship("A", "Shop", "broken", 9)
                .convert("Shop", "broken", "good", 9)
                .ship("Shop", "C", "good", 9)
                .leaveUnmet("C/good", 3)
                .build();

        assertThat(Verifier.verify(MENDING, greedy).violations())
                .extracting(Violation::row)
                .containsExactly("conversion[Shop/broken -> Shop/good]");
        assertThat(Verifier.verify(
                                MENDING,
                                Plan.builder(REPAIR)
                                        .ship("A/broken", "C/good", 1)
                                        .build())
                        .violations())
                .anyMatch(violation -> violation.message().contains("is closed"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sent(A) <= 10; 2180",
                "sent(A, broken) <= 5; 2230",
                "converted(Shop, broken, good) <= 5; 2230",
                "for k in types where k != good: shipped(A, Shop, k) <= 5; 2230",
                "minimise sum(10 * received(c, k) for c in {Shop}, k in types); 2160"
            })
    void rulesSpeakOfOneTypeOrOfAll(String rule, double optimum) {
        Problem problem = MENDING.withShortageCost(200).withRules(RuleText.parse(rule));
        Problem writtenOut =
                problem.withoutAddedRules().withRules(RuleText.parse(new RuleLines(problem.rules()).all()));

        assertProves(solve(problem), optimum, rule);
        assertProves(solve(writtenOut), optimum, rule);
    }

    @Test
    void rulesFromJavaDoToo() {
        Problem buying = MENDING.withShortageCost(200);

        assertProves(
                solve(buying.withRule(
                        terms -> terms.require("ramp", terms.outflow("A").atMost(10)))),
                2180,
                "all");
        assertProves(
                solve(buying.withRule(terms ->
                        terms.require("ramp", terms.outflow("A", "broken").atMost(5)))),
                2230,
                "one");
    }

    @Test
    void whatCannotBeIsRefused() {
        assertThatThrownBy(() -> MENDING.withShortage(Shortage.PRO_RATA))
                .hasMessageContaining("does not go with conversions");
        assertThatThrownBy(() -> REPAIR.types().account("A", "borken")).hasMessageContaining("did you mean 'broken'?");
        assertThatThrownBy(() -> MENDING.withRules(RuleText.parse("sent(A, god) <= 1")))
                .hasMessageContaining("did you mean 'good'?");
        assertThatThrownBy(() -> REPAIR.withContracts(List.of())).hasMessageContaining("before its types");
        assertThat(FLOW.refusal(MENDING.withRelays(Relays.NONE)))
                .hasValue("backend flow does not support limits that count all types together");
        assertThat(Backends.named("matching").refusal(MENDING))
                .hasValue("backend matching does not support pallet types");
    }

    /** With risks, credit limits and surcharges if there are terms, since those hold for each type by itself. */
    private static Problem settings(RandomProblems problems, int seed, int clients, boolean joint) {
        Problem problem = problems.problem(seed % 3 == 0 ? Penalty.QUADRATIC : Penalty.LINEAR, clients, PALLETS);
        if (joint) {
            problem = RandomTerms.on(
                    seed % 2 == 0 ? problem : problems.withLimits(problem, 4 * PALLETS),
                    6 * PALLETS,
                    problems.random());
        } else if (seed % 4 == 1) {
            problem = problem.withCreditLimit(seed % PALLETS)
                    .withPool(problem.pool().withTerms(client -> ClientTerms.NONE.withRisk(client % 3)));
        }
        return switch (seed % 5) {
            case 0 -> problem.withShortageCost(seed % 2 == 0 ? 30 : 400);
            case 1 -> problem.withShortage(seed % 2 == 0 ? Shortage.PRO_RATA : Shortage.DUMMY);
            default -> problem.withShortage(Shortage.RATION);
        };
    }

    private static RandomTypes tables(Problem settings, int types, RandomProblems problems) {
        return new RandomTypes(
                settings.pool(), types, PALLETS, settings.shortage() == Shortage.RATION, problems.random());
    }

    @ParameterizedTest
    @ValueSource(strings = {"flow", "highs", "scip"})
    void aNetworkWithLayersReachesThePlainModelsOptimum(String backend) {
        for (int seed = 0; seed < (backend.equals("flow") ? 2 * SEEDS : SEEDS / 3); seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem settings = settings(problems, seed, 3 + seed % 2, false);
            RandomTypes tables = tables(settings, 1 + seed % 4, problems);
            Result result = Backends.named(backend).solve(settings.withPool(tables.pool()));

            assertProves(result, new PlainTypesModel(tables, settings).optimum(), "seed " + seed);
            result.plan().ifPresent(plan -> assertThat(
                            Verifier.verify(result.problem(), plan.toBuilder().build())
                                    .isOptimal())
                    .isTrue());
        }
    }

    @Test
    void jointLimitsReachThePlainModelsOptimum() {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem settings = settings(problems, seed, 3 + seed % 2, true);
            RandomTypes tables = tables(settings, 1 + seed % 3, problems);

            assertProves(
                    solve(settings.withPool(tables.pool())),
                    new PlainTypesModel(tables, settings).optimum(),
                    "seed " + seed);
        }
    }

    @Test
    void trucksAndLotsCarryMixedLoads() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem settings = settings(problems, seed, 3, seed % 4 == 2).withMinLot(seed % 3 == 1 ? 4 : 0);
            settings = seed % 6 == 1 ? settings : settings.withTrucks(7, 3);
            RandomTypes tables = tables(settings, 2, problems);

            assertProves(
                    solve(settings.withPool(tables.pool())),
                    new PlainTypesModel(tables, settings).optimum(),
                    "seed " + seed);
        }
    }

    @Test
    void flowAgreesWithAGeneralSolverOnLargerPools() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Pool plain = problems.pool(problems.oneOf(Shape.values()), 60, 40);
            Penalty penalty = List.of(Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER, Penalty.LINEAR)
                    .get(seed % 4);
            Problem problem = Problem.of(
                    new RandomTypes(plain, 3, 40, true, problems.random()).pool(), problems.objective(penalty));

            assertProves(FLOW.solve(problem), objective(HIGHS.solve(problem)), "seed " + seed);
            assertThat(FLOW.solve(problem.withDomain(Domain.CONTINUOUS)).status())
                    .as("seed %d", seed)
                    .isIn(Status.OPTIMAL, Status.INFEASIBLE);
        }
    }

    @Test
    void onePalletMoreIsWorthWhatItSaves() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Pool pool =
                    new RandomTypes(problems.pool(Shape.PLANE, 5, PALLETS), 3, PALLETS, true, problems.random()).pool();
            Verdict verdict =
                    FLOW.solve(Problem.of(pool, Objective.linear(20))).verdict().orElseThrow();
            int account = seed % pool.size();
            long[] more = pool.clients().stream().mapToLong(Client::balance).toArray();
            more[account]++;
            double saved = verdict.objective()
                    - objective(FLOW.solve(Problem.of(pool.withBalances(more), Objective.linear(20))));

            assertThat(verdict.worthOfOneMorePallet(account).orElseThrow())
                    .as("seed %d", seed)
                    .isCloseTo(saved, within(1e-6));
        }
    }

    @Test
    void theFrontierKeepsItsConversions() {
        Pool pool = new RandomTypes(new RandomProblems(4).pool(Shape.PLANE, 8, 20), 3, 20, true, new Random(4)).pool();
        Frontier frontier = Frontier.trace(Problem.of(pool, Objective.linear(1)), FLOW, FrontierOptions.defaults());

        assertThat(frontier.isExact()).isTrue();
        assertThat(frontier.points()).hasSizeGreaterThan(3).allSatisfy(point -> {
            Verdict verdict = Verifier.verify(Problem.of(pool, Objective.linear(point.mu())), point.plan());
            assertThat(verdict.isOptimal()).isTrue();
            assertThat(verdict.objective()).isCloseTo(point.objective(point.mu()), within(1e-6));
        });
    }
}
