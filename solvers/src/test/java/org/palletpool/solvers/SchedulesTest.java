package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Foresight;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.verify.ScheduleVerifier;
import org.palletpool.model.verify.Violation;
import org.palletpool.solvers.analysis.InformationValue;

/** Schedules, against a plain model on all lanes and against figures worked out by hand. */
class SchedulesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 30);
    private static final int PALLETS = 7;
    private static final Backend HIGHS = Backends.named("highs");

    /** B needs 10 now. A is nearer to it than C, but also the only one near D. */
    private static final Pool LINE = Pool.builder()
            .client(Client.of("D", 0).atPoint(-10, 0))
            .client(Client.of("A", 0).atPoint(0, 0))
            .client(Client.of("B", 0).atPoint(20, 0))
            .client(Client.of("C", 0).atPoint(50, 0))
            .build();

    private static Scenario thenNeedAt(int client) {
        return Scenario.of(
                LINE,
                List.of("1", "2"),
                period -> period == 0
                        ? new long[] {0, 10, -10, 10}
                        : IntStream.range(0, 4)
                                .mapToLong(i -> i == client ? -10 : 0)
                                .toArray());
    }

    private static ScheduleResult schedule(Problem settings, Scenario scenario) {
        return HIGHS.schedule(ScheduleProblem.of(settings, ScenarioTree.of(scenario)), SolveOptions.defaults());
    }

    private static double objective(ScheduleResult result) {
        return result.verdict().orElseThrow().objective();
    }

    @Test
    void foresightKeepsTheStockThatIsNeededNext() {
        ScheduleResult result = schedule(Problem.of(LINE, Objective.linear(0)), thenNeedAt(0));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(objective(result)).isEqualTo(300 + 100);
        assertThat(result.periodByPeriod().orElseThrow().objective()).isEqualTo(200 + 600);
        assertThat(result.firstPeriod().orElseThrow().plan().orElseThrow().shipments())
                .containsExactly(new Shipment("C", "B", 10));
    }

    @Test
    void informationIsWorthWhatItSaves() {
        Scenario either = Scenario.of(List.of(
                new Scenario.Future("west", 0.3, thenNeedAt(0)), new Scenario.Future("east", 0.7, thenNeedAt(3))));
        ScheduleResult result = schedule(Problem.of(LINE, Objective.linear(0)), either);
        Foresight foresight =
                InformationValue.of(result, HIGHS, SolveOptions.defaults()).orElseThrow();

        assertThat(objective(result)).isCloseTo(200 + 0.3 * 600, within(1e-9));
        assertThat(foresight.withPerfectInformation().orElseThrow()).isCloseTo(0.3 * 400 + 0.7 * 200, within(1e-9));
        // The mean needs 3 at D and 7 at C, so A sends B 7 and keeps 3.
        assertThat(foresight.onExpectedBalances().orElseThrow())
                .isCloseTo(7 * 20 + 3 * 30 + 0.3 * (3 * 10 + 7 * 60) + 0.7 * 3 * 50, within(1e-9));
        assertThat(foresight.isExact()).isTrue();
    }

    @Test
    void theVerifierNamesThePeriodThatFails() {
        ScheduleResult result = schedule(Problem.of(LINE, Objective.linear(0)), thenNeedAt(0));
        Schedule best = result.verdict().orElseThrow().schedule();
        Plan fromAnEmptyYard = Plan.builder(result.problem().ofNode(1).pool())
                .ship("C", "D", 10)
                .build();

        assertThat(ScheduleVerifier.verify(new Schedule(
                                result.problem(), List.of(best.plans().get(0), fromAnEmptyYard)))
                        .violations())
                .extracting(Violation::row)
                .containsExactly("period 2, balance[C]");
    }

    @Test
    void aConversionThatALaterPeriodRegretsIsExplained() {
        Pool pool = PalletTypes.builder(
                        Pool.builder().client(Client.of("A", 0).atPoint(0, 0)).build(), List.of("good", "worn"))
                .conversion(Conversion.of("good", "worn", 0))
                .build();
        Scenario swap =
                Scenario.of(pool, List.of("1", "2"), period -> period == 0 ? new long[] {1, -1} : new long[] {-1, 1});
        Problem settings = Problem.of(pool, Objective.linear(1));

        assertThat(schedule(settings, swap).explanation()).contains("No schedule exists", "A shortage cost lifts that");
        assertThat(objective(schedule(settings.withShortageCost(9), swap))).isEqualTo(9);
    }

    @Test
    void aRuleOverPeriodsBoundsTheirSum() {
        Problem settings = Problem.of(LINE, Objective.linear(0));
        ScheduleResult each =
                schedule(settings.withRules(RuleText.parse("shipped(C, B) + shipped(A, D) <= 12")), thenNeedAt(0));
        ScheduleResult together = schedule(
                settings.withRules(RuleText.parse("haul over periods: sent(A) + sent(C) >= 26")), thenNeedAt(0));
        ScheduleResult capped = schedule(
                settings.withRelays(Relays.NONE)
                        .withRules(RuleText.parse("haul over periods: shipped(C, B) + shipped(A, D) <= 12")),
                thenNeedAt(0));

        assertThat(objective(each)).isEqualTo(400);
        // Six more pallets go from A to D, and back.
        assertThat(objective(together)).isEqualTo(400 + 6 * 20);
        assertThat(together.firstPeriod().orElseThrow().plan()).isPresent();
        assertThat(objective(capped)).isEqualTo(400 + 4 * 40);
        assertThat(capped.status()).isEqualTo(Status.OPTIMAL);
        assertThatThrownBy(() -> schedule(
                        settings.withRules(RuleText.parse("own over periods for c in clients: sent(c) <= surplus(c)")),
                        thenNeedAt(0)))
                .hasMessageContaining("changes with a period's balances");
    }

    @Test
    void whatCannotBeIsRefused() {
        Problem settings = Problem.of(LINE, Objective.linear(1));
        ScenarioTree tree = ScenarioTree.of(thenNeedAt(0));
        List<String> many = IntStream.rangeClosed(0, ScenarioTree.MOST_NODES)
                .mapToObj(Integer::toString)
                .toList();

        assertThatThrownBy(() -> Scenario.of(List.of(
                        new Scenario.Future("dry", 0.5, thenNeedAt(0)),
                        new Scenario.Future("wet", 0.4, thenNeedAt(1)))))
                .hasMessageContaining("add up to 0.9");
        assertThatThrownBy(() -> ScenarioTree.of(Scenario.of(LINE, many, period -> new long[4])))
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> ScheduleProblem.of(settings.withShortage(Shortage.PRO_RATA), tree))
                .hasMessageContaining("pro rata");
        assertThatThrownBy(() ->
                        Backends.named("flow").schedule(ScheduleProblem.of(settings, tree), SolveOptions.defaults()))
                .hasMessageContaining("one period at a time");
    }

    /** Futures of unequal chances, which part after the first period or later. */
    private static Scenario futures(Pool pool, int periods, int count, int pallets, Random random) {
        List<String> names =
                IntStream.range(0, periods).mapToObj(Integer::toString).toList();
        long[][] common = new long[periods][];
        Arrays.setAll(common, period -> random.longs(pool.size(), -pallets, pallets + 2)
                .toArray());
        List<Scenario.Future> futures = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int parting = 1 + random.nextInt(2);
            long[][] own = new long[periods][];
            Arrays.setAll(
                    own,
                    period -> period < parting
                            ? common[period]
                            : random.longs(pool.size(), -pallets, pallets + 2).toArray());
            futures.add(new Scenario.Future(
                    "S" + k, 2.0 * (k + 1) / count / (count + 1), Scenario.of(pool, names, period -> own[period])));
        }
        return Scenario.of(futures);
    }

    private static Problem settings(RandomProblems problems, Penalty penalty, int seed, int clients) {
        Problem problem = problems.problem(penalty, clients, PALLETS);
        if (seed % 3 == 1) {
            problem = RandomTerms.on(
                    seed % 2 == 0 ? problem : problems.withLimits(problem, 3 * PALLETS),
                    4 * PALLETS,
                    problems.random());
        }
        problem = problem.withShortage(Shortage.RATION);
        return seed % 5 == 0 ? problem.withShortageCost(seed % 2 == 0 ? 30 : 400) : problem;
    }

    private static void assertReachesThePlainModel(Problem settings, Scenario scenario, int seed) {
        double optimum = new PlainScheduleModel(settings, ScenarioTree.of(scenario)).optimum();
        ScheduleResult result = schedule(settings, scenario);
        String what = "seed " + seed + ": " + result.explanation();
        if (Double.isInfinite(optimum)) {
            assertThat(result.status()).as(what).isEqualTo(Status.INFEASIBLE);
            return;
        }
        double tolerance = 1e-6 * Math.max(1, optimum);
        assertThat(result.status()).as(what).isEqualTo(Status.OPTIMAL);
        assertThat(objective(result)).as(what).isCloseTo(optimum, within(tolerance));
        assertThat(ScheduleVerifier.verify(result.verdict().orElseThrow().schedule())
                        .lowerBound())
                .as(what)
                .isFinite()
                .isLessThan(optimum + tolerance);
        assertThat(result.saving().orElse(0)).as(what).isGreaterThan(-tolerance);
    }

    @Test
    void termsAndScenariosReachThePlainModelsOptimum() {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem settings = settings(problems, Penalty.LINEAR, seed, 3 + seed % 3);
            assertReachesThePlainModel(
                    settings,
                    futures(settings.pool(), 2 + seed % 2, 1 + seed % 4 % 3, PALLETS, problems.random()),
                    seed);
        }
    }

    @Test
    void curvedPenaltiesDoToo() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem settings =
                    settings(problems, seed % 4 == 0 ? RandomProblems.HUBER : Penalty.QUADRATIC, seed, 3 + seed % 2);
            assertReachesThePlainModel(
                    settings,
                    futures(settings.pool(), 2 + seed % 2, 1 + seed % 4 / 2, PALLETS, problems.random()),
                    seed);
        }
    }

    @Test
    void andSoDoTrucksAndLots() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem settings = settings(problems, Penalty.LINEAR, seed, 3).withMinLot(seed % 2 == 1 ? 3 : 0);
            settings = seed % 4 == 1 ? settings : settings.withTrucks(6, 3);
            assertReachesThePlainModel(settings, futures(settings.pool(), 2, 1, PALLETS, problems.random()), seed);
        }
    }

    @Test
    void onePeriodIsTheOrdinaryProblemWithTypesAndRules() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Pool pool =
                    new RandomTypes(problems.pool(Shape.PLANE, 4, PALLETS), 2, PALLETS, true, problems.random()).pool();
            Problem settings = Problem.of(pool, Objective.linear(20).withAccounting(Accounting.NET))
                    .withShortageCost(300)
                    .withRules(RuleText.parse(
                            "integer shifts from 0 to 3\nsent(C0) + sent(C1) <= 4 * shifts\nminimise 25 * shifts"));
            long[] own = pool.clients().stream().mapToLong(Client::balance).toArray();
            ScheduleResult result = schedule(settings, Scenario.of(pool, List.of("1"), period -> own));

            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(objective(result))
                    .as("seed %d", seed)
                    .isCloseTo(HIGHS.solve(settings).verdict().orElseThrow().objective(), within(1e-6));
        }
    }

    @Test
    void typesAndFractionsAreProvedOverSeveralPeriods() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Pool pool = new RandomTypes(
                            problems.pool(Shape.PLANE, 4, PALLETS), 1 + seed % 3, PALLETS, true, problems.random())
                    .pool();
            Problem settings = Problem.of(pool, problems.objective(seed % 2 == 0 ? Penalty.LINEAR : Penalty.QUADRATIC))
                    .withDomain(Domain.CONTINUOUS);
            ScheduleResult result = schedule(
                    pool.types().conversions().isEmpty() ? settings : settings.withShortageCost(300),
                    futures(pool, 3, 1 + seed % 2, PALLETS, problems.random()));

            assertThat(result.status())
                    .as("seed %d: %s", seed, result.explanation())
                    .isEqualTo(Status.OPTIMAL);
            assertThat(result.verdict().orElseThrow().isBoundFromSolver())
                    .as("seed %d", seed)
                    .isFalse();
        }
    }

    @Test
    void aLargeTreeReachesTheOptimumOfAllLanesByTheFirstOrderMethod() {
        RandomProblems problems = new RandomProblems(1);
        Pool pool = problems.pool(Shape.PLANE, 36, 40);
        ScheduleProblem problem = ScheduleProblem.of(
                Problem.of(pool, Objective.linear(30)).withDomain(Domain.CONTINUOUS),
                ScenarioTree.of(futures(pool, 5, 6, 40, problems.random())));
        ScheduleResult generated = HIGHS.schedule(problem, SolveOptions.defaults());
        ScheduleResult roughly = HIGHS.schedule(problem, SolveOptions.defaults().withGap(0.01));
        double optimum =
                objective(HIGHS.schedule(problem, SolveOptions.defaults().withAllLanes()));

        assertThat(generated.status()).isEqualTo(Status.OPTIMAL);
        assertThat(objective(generated)).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(roughly.verdict().orElseThrow().lowerBound()).isBetween(0.99 * optimum, optimum);
    }

    @Test
    void anInterruptLeavesThePeriodByPeriodPlansWithABound() {
        RandomProblems problems = new RandomProblems(2);
        Pool pool = problems.pool(Shape.PLANE, 40, 40);
        ScheduleProblem problem = ScheduleProblem.of(
                Problem.of(pool, Objective.linear(30)), ScenarioTree.of(futures(pool, 4, 1, 40, problems.random())));
        Thread searching = Thread.currentThread();
        ScheduleResult stopped = HIGHS.schedule(
                problem, SolveOptions.defaults().withProgressListener(progress -> searching.interrupt()));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(stopped.limit()).hasValue(Limit.INTERRUPT);
        assertThat(stopped.saving().orElseThrow()).isNotNegative();
        assertThat(stopped.verdict().orElseThrow().lowerBound())
                .isBetween(0.1 * objective(stopped), objective(HIGHS.schedule(problem, SolveOptions.defaults())));
    }
}
