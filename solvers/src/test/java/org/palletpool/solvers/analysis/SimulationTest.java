package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

class SimulationTest {
    private static final Pool PAIR = Pool.builder()
            .client(Client.of("A", 0).atPoint(0, 0))
            .client(Client.of("B", 0).atPoint(10, 0))
            .build();

    static Scenario scenario(Pool pool, long[]... balances) {
        List<String> names = IntStream.rangeClosed(1, balances.length)
                .mapToObj(Integer::toString)
                .toList();
        return Scenario.of(pool, names, period -> balances[period]);
    }

    static Policy policy(String name, Problem problem, Ageing ageing) {
        return new Policy(name, problem, ageing, Backends.named("flow"));
    }

    private static Policy plain(String name, Shortage shortage) {
        return policy(name, Problem.of(PAIR, Objective.linear(1)).withShortage(shortage), Ageing.LINEAR);
    }

    @ParameterizedTest
    @EnumSource
    void palletsAreConservedAndNetDebtsFollowNetShipments(Shortage shortage) {
        int periods = 0;
        int shortPeriods = 0;
        for (int seed = 0; seed < 25; seed++) {
            RandomProblems random = new RandomProblems(seed);
            Pool pool = random.pool(random.oneOf(Shape.values()), 2 + seed % 9, 20);
            Objective objective = random.objective(seed % 3 == 0 ? Penalty.QUADRATIC : Penalty.LINEAR);
            Problem problem =
                    Problem.of(pool, objective.withAgeWeights(seed % 2)).withShortage(shortage);
            long[][] balances = new long[6][];
            Arrays.setAll(
                    balances,
                    period -> random.random().longs(pool.size(), -18, 22).toArray());
            for (Ageing ageing : List.of(Ageing.LINEAR, Ageing.capped(3), Ageing.cyclic(3))) {
                Course course = audit(scenario(pool, balances), policy("seed " + seed, problem, ageing));
                periods += course.periods().size();
                shortPeriods += (int) course.periods().stream()
                        .filter(period -> period.unmet() > 0)
                        .count();
            }
        }
        assertThat(periods).isGreaterThan(150);
        assertThat(shortPeriods > 0).isEqualTo(shortage != Shortage.REFUSE);
    }

    /** Keeps its own books from the shipments alone, and holds each period's pool and figures against them. */
    private static Course audit(Scenario scenario, Policy policy) {
        List<Plan> plans = new ArrayList<>();
        Course course = Simulation.run(
                        scenario, List.of(policy), SolveOptions.defaults(), (same, period, result) -> result.plan()
                                .ifPresent(plans::add))
                .courses()
                .get(0);
        assertThat(course.obstacle()).as(policy.name()).matches(end -> end.stream()
                .allMatch(result -> result.status() == Status.INFEASIBLE));
        assertThat(course.periods()).as(policy.name()).hasSameSizeAs(plans);
        Pool pool = scenario.pool();
        long[] held = new long[pool.size()];
        long[] owed = netDebts(pool);
        long entered = 0;
        for (int t = 0; t < plans.size(); t++) {
            String where = policy.name() + ", " + policy.ageing() + ", period " + (t + 1);
            long[] fresh = scenario.balances(t);
            Arrays.setAll(held, i -> held[i] + fresh[i]);
            entered += Arrays.stream(fresh).sum();
            assertThat(balances(plans.get(t).pool())).as(where).isEqualTo(held);
            assertThat(netDebts(plans.get(t).pool())).as(where).isEqualTo(owed);
            for (Shipment shipment : plans.get(t).shipments()) {
                for (long[] account : List.of(held, owed)) {
                    account[pool.indexOf(shipment.from())] -= (long) shipment.pallets();
                    account[pool.indexOf(shipment.to())] += (long) shipment.pallets();
                }
            }
            Period period = course.periods().get(t);
            assertThat(period.status()).as(where).isEqualTo(Status.OPTIMAL);
            assertThat(period.stock()).as(where).isEqualTo(Math.max(0, entered));
            assertThat(period.unmet()).as(where).isEqualTo(Math.max(0, -entered));
            assertThat((double) period.totalDebt())
                    .as(where)
                    .isEqualTo(plans.get(t).debtAfter());
        }
        assertThat(balances(course.closing())).as(policy.name()).isEqualTo(held);
        assertThat(netDebts(course.closing())).as(policy.name()).isEqualTo(owed);
        return course;
    }

    private static long[] balances(Pool pool) {
        return pool.clients().stream().mapToLong(Client::balance).toArray();
    }

    private static long[] netDebts(Pool pool) {
        long[] net = new long[pool.size()];
        for (Debt debt : pool.debts()) {
            net[pool.indexOf(debt.debtor())] += debt.pallets();
            net[pool.indexOf(debt.creditor())] -= debt.pallets();
        }
        return net;
    }

    @Test
    void anInfeasiblePolicyEndsAndTheOthersGoOn() {
        Scenario scenario = scenario(PAIR, new long[] {5, -3}, new long[] {0, -6}, new long[] {9, 0});

        List<Course> courses = Simulation.run(
                        scenario, List.of(plain("strict", Shortage.REFUSE), plain("lenient", Shortage.RATION)))
                .courses();

        assertThat(courses.get(0).periods()).hasSize(1);
        assertThat(courses.get(0).obstacle().orElseThrow().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(courses.get(1).periods())
                .extracting(period -> List.of((long) period.transportCost(), period.stock(), period.unmet()))
                .containsExactly(List.of(30L, 2L, 0L), List.of(20L, 0L, 4L), List.of(40L, 5L, 0L));
        assertThat(courses.get(1).transportCost()).isEqualTo(90);
        assertThat(courses.get(1).unmet()).isEqualTo(4);
    }

    @Test
    void anInterruptionKeepsThePeriodsSoFar() {
        Simulation simulation = Simulation.run(
                Draws.around(PAIR, 9, 0, 1),
                List.of(plain("one", Shortage.RATION)),
                SolveOptions.defaults(),
                (policy, period, result) -> {
                    if (period == 2) {
                        Thread.currentThread().interrupt();
                    }
                });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(simulation.courses().get(0).periods()).hasSize(3);
        assertThat(simulation.courses().get(0).obstacle()).isEmpty();
    }

    @Test
    void booksBeyondAPoolsNumbersAreRefusedByName() {
        long[] glut = {1_000_000_000_000_000L, 0};

        assertThatThrownBy(() -> Simulation.run(scenario(PAIR, glut, glut), List.of(plain("one", Shortage.RATION))))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageStartingWith("period 2 cannot be booked: balance 2000000000000000");
    }
}
