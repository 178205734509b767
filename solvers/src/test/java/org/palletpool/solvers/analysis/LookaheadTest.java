package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.analysis.SimulationTest.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;
import org.palletpool.solvers.analysis.Lookahead.Sampling;

class LookaheadTest {
    /** The mill is the nearer to the shop, but far nearer to the port. */
    private static final Pool COAST = Pool.builder()
            .client(Client.of("farm", 0).atPoint(0, 0))
            .client(Client.of("shop", 0).atPoint(30, 0))
            .client(Client.of("mill", 0).atPoint(50, 0))
            .client(Client.of("port", 0).atPoint(220, 0))
            .build();

    private static final long[] SHOP_NEEDS = {6, -6, 6, 0};
    private static final Scenario PORT_IS_NEXT = scenario(COAST, SHOP_NEEDS, new long[] {0, 0, 0, -6});
    private static final Scenario FARM_IS_NEXT = scenario(COAST, SHOP_NEEDS, new long[] {-6, 0, 0, 0});

    private static Policy blind(Pool pool, double mu) {
        Problem net = Problem.of(pool, Objective.linear(mu).withAccounting(Accounting.NET));
        return new Policy("policy", net, Ageing.LINEAR, Backends.named("highs"));
    }

    private static Course run(Scenario truth, Policy policy) {
        return Simulation.run(truth, List.of(policy)).courses().get(0);
    }

    private static double cost(Course course) {
        return course.periods().stream().mapToDouble(Period::objective).sum();
    }

    private static Pool drawnPool(int seed) {
        Random random = new Random(seed);
        Pool.Builder builder = Pool.builder();
        for (int i = 0; i < 8; i++) {
            long balance = (i % 2 == 0 ? 1 : -1) * (20L + random.nextInt(40));
            builder.client(Client.of("C" + i, balance).atPoint(100 * random.nextDouble(), 100 * random.nextDouble()));
        }
        return builder.debt(Debt.of("C0", "C3", 40))
                .debt(Debt.of("C5", "C2", 25))
                .build();
    }

    @Test
    void theTrueFutureKeepsThePalletsWhereTheyWillBeNeeded() {
        Course ahead = run(PORT_IS_NEXT, blind(COAST, 1).with(Lookahead.ofTruth(5)));

        assertThat(run(PORT_IS_NEXT, blind(COAST, 1)).periods())
                .extracting(Period::transportCost)
                .containsExactly(120.0, 1320.0);
        assertThat(ahead.periods()).extracting(Period::transportCost).containsExactly(180.0, 1020.0);
        assertThat(ahead.periods()).extracting(Period::objective).containsExactly(186.0, 1032.0);
        assertThat(ahead.periods()).extracting(Period::status).containsOnly(Status.OPTIMAL);
    }

    @Test
    void aWrongForecastIsFollowedAndPaidFor() {
        Policy misled = blind(COAST, 1).with(Lookahead.ofForecast(2, PORT_IS_NEXT));

        assertThat(run(FARM_IS_NEXT, blind(COAST, 1)).transportCost()).isEqualTo(120);
        assertThat(run(FARM_IS_NEXT, misled).transportCost()).isEqualTo(180 + 300);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void oneTruePeriodIsBlindAndAllOfThemCostWhatTheirScheduleDoes(int seed) {
        Pool pool = drawnPool(seed);
        Scenario truth = Draws.around(pool, 4, 2, seed);
        Policy blind = blind(pool, 30);
        double best = blind.backend()
                .schedule(ScheduleProblem.of(blind.problem(), ScenarioTree.of(truth)), SolveOptions.defaults())
                .verdict()
                .orElseThrow()
                .objective();

        assertThat(run(truth, blind.with(Lookahead.ofTruth(1))).periods())
                .extracting(Period::figures)
                .isEqualTo(run(truth, blind).periods().stream()
                        .map(Period::figures)
                        .toList());
        assertThat(cost(run(truth, blind.with(Lookahead.ofTruth(4))))).isCloseTo(best, within(1e-5 * best));
    }

    @Test
    void onlyTheTruthRevealsLaterBalances() {
        Pool pool = drawnPool(4);
        Scenario truth = Draws.around(pool, 4, 1, 9);
        Scenario otherEnd =
                Scenario.of(pool, truth.periods(), period -> period < 2 ? truth.balances(period) : new long[8]);
        Lookahead forecast = Lookahead.ofForecast(3, Draws.around(pool, 4, 0, 0));
        Sampling sampling = new Sampling(3, 1, 9);

        for (Lookahead honest : List.of(
                forecast,
                forecast.with(sampling),
                Lookahead.ofPastMean(3),
                Lookahead.ofPastMean(3).with(sampling))) {
            assertThat(firstTwoPlans(otherEnd, honest)).isEqualTo(firstTwoPlans(truth, honest));
        }
        assertThat(firstTwoPlans(otherEnd, Lookahead.ofTruth(3)))
                .isNotEqualTo(firstTwoPlans(truth, Lookahead.ofTruth(3)));
    }

    private static List<List<Shipment>> firstTwoPlans(Scenario truth, Lookahead lookahead) {
        List<List<Shipment>> plans = new ArrayList<>();
        Simulation.run(
                truth,
                List.of(blind(truth.pool(), 30).with(lookahead)),
                SolveOptions.defaults(),
                (policy, period, result) ->
                        plans.add(List.copyOf(result.plan().orElseThrow().shipments())));
        return plans.subList(0, 2);
    }

    @Test
    void thePastMeanCancelsAndTheHorizonShrinks() {
        Scenario truth =
                scenario(COAST, new long[] {20, -6, 0, 0}, new long[] {0, -2, 0, -4}, new long[] {99, 0, 0, 0});

        ScenarioTree tree = Lookahead.ofPastMean(5).treeAt(1, COAST.withBalances(new long[] {14, -2, 0, -4}), truth);

        assertThat(tree.periods()).containsExactly("2", "3");
        assertThat(tree.balances(0)).containsExactly(14, -2, 0, -4);
        assertThat(tree.balances(1)).containsExactly(6, -4, 0, -2);
    }

    @Test
    void eachPeriodDrawsOtherScenariosAndNoneIsTheTruth() {
        Pool pool = drawnPool(5);
        Scenario truth = Draws.around(pool, 6, 0.5, 3);
        Lookahead drawing = Lookahead.ofForecast(2, Draws.around(pool, 6, 0, 0)).with(new Sampling(4, 0.5, 3));
        List<long[]> all = new ArrayList<>();

        for (int period = 0; period < 5; period++) {
            all.add(truth.balances(period + 1));
            ScenarioTree tree = drawing.treeAt(period, pool, truth);
            IntStream.range(1, tree.nodes().size()).mapToObj(tree::balances).forEach(all::add);
        }

        assertThat(all).hasSize(25).extracting(Arrays::toString).doesNotHaveDuplicates();
    }

    @Test
    void aForecastThatCannotBeServedLeavesThePeriodToItself() {
        Pool capped = COAST.withTerms(client -> client == 3 ? ClientTerms.NONE.withMaxReceived(1) : ClientTerms.NONE);
        Scenario truth = Scenario.of(capped, FARM_IS_NEXT.periods(), FARM_IS_NEXT::balances);

        Simulation simulation =
                Simulation.run(truth, List.of(blind(capped, 1).with(Lookahead.ofForecast(2, PORT_IS_NEXT))));

        assertThat(simulation.courses().get(0).periods())
                .extracting(Period::transportCost)
                .containsExactly(120.0, 0.0);
        assertThat(simulation.warnings()).anyMatch(warning -> warning.startsWith("In period 1: No schedule serves"));
    }

    @Test
    void anInterruptKeepsThePeriodsSoFar() {
        Pool pool = drawnPool(6);
        Policy rolling = blind(pool, 30).with(Lookahead.ofTruth(3));
        Thread caller = Thread.currentThread();
        SolveOptions interrupting = SolveOptions.defaults().withProgressListener(progress -> caller.interrupt());

        Course course = Simulation.run(
                        Draws.around(pool, 6, 1, 1), List.of(rolling), interrupting, (policy, period, result) -> {})
                .courses()
                .get(0);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(course.periods()).hasSizeLessThan(2).allMatch(period -> period.status() == Status.OPTIMAL);
        assertThat(course.obstacle()).isEmpty();
    }

    @Test
    void refusesWhatCannotLookAhead() {
        Policy gross = SimulationTest.policy("gross", Problem.of(COAST, Objective.linear(1)), Ageing.LINEAR);
        Policy shortForecast = blind(COAST, 1).with(Lookahead.ofForecast(2, scenario(COAST, SHOP_NEEDS)));
        Pool pool = drawnPool(1);
        Policy tooMany = blind(pool, 1).with(Lookahead.ofPastMean(3).with(new Sampling(400, 1, 1)));

        assertThatThrownBy(() -> gross.with(Lookahead.ofTruth(2))).hasMessageContaining("needs net accounting");
        assertThatThrownBy(() -> run(PORT_IS_NEXT, shortForecast)).hasMessageContaining("fewer periods");
        assertThatThrownBy(() -> run(Draws.around(pool, 3, 1, 1), tooMany))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("the tree is too large");
    }
}
