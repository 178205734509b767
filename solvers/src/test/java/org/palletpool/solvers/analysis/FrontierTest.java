package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.UnsupportedProblemException;
import org.palletpool.solvers.analysis.Frontier.Point;

class FrontierTest {
    private static final FrontierOptions ALL = FrontierOptions.defaults();

    private final Backend flow = Backends.named("flow");
    private final Backend highs = Backends.named("highs");

    @Test
    void eachDebtIsRepaidOnceMuPassesItsDistance() {
        Pool pool = Pool.builder()
                .client(Client.of("A", 20).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(30, 0))
                .client(Client.of("C", 0).atPoint(0, 70))
                .debt(Debt.of("A", "B", 5))
                .debt(Debt.of("A", "C", 3))
                .build();

        Frontier frontier = Frontier.trace(Problem.of(pool, Objective.linear(1)), flow, ALL);

        assertThat(frontier.isExact()).isTrue();
        assertThat(frontier.points())
                .extracting(point -> List.of(point.muFrom(), point.muTo(), point.transportCost(), point.debt()))
                .containsExactly(
                        List.of(0.0, 30.0, 0.0, 8.0),
                        List.of(30.0, 70.0, 150.0, 3.0),
                        List.of(70.0, Double.POSITIVE_INFINITY, 360.0, 0.0));
    }

    @Test
    void aSmallDebtIsRepaidInTheEndThoughAHugeOneCameFirst() {
        Pool pool = Pool.builder()
                .client(Client.of("A", 5_000_000_000L).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(1, 0))
                .client(Client.of("C", 3).atPoint(0, 900))
                .client(Client.of("D", 0).atPoint(900, 900))
                .debt(Debt.of("A", "B", 5_000_000_000L))
                .debt(Debt.of("C", "D", 3).weighted(0.001))
                .build();

        for (Penalty penalty : List.of(Penalty.LINEAR, Penalty.QUADRATIC)) {
            Frontier frontier = Frontier.trace(Problem.of(pool, Objective.of(penalty, 1)), flow, ALL);

            Point last = frontier.at(1e9);
            assertThat(List.of(last.muTo(), last.transportCost(), last.debt()))
                    .containsExactly(Double.POSITIVE_INFINITY, 5_000_002_700.0, 0.0);
        }
    }

    @Test
    void eachPlanIsOptimalInsideItsRangeAndNotOnEitherSide() {
        int ranges = 0;
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = new RandomProblems(seed).problem(Penalty.LINEAR, 3 + seed % 7, 20);
            Frontier frontier = Frontier.trace(problem, flow, ALL);
            if (flow.solve(problem).status() == Status.INFEASIBLE) {
                assertThat(frontier.points()).isEmpty();
                assertThat(frontier.obstacle().flatMap(Result::bottleneck)).isPresent();
                continue;
            }
            assertThat(frontier.isExact()).as("seed %d", seed).isTrue();
            List<Point> points = frontier.points();
            for (int k = 0; k < points.size(); k++, ranges++) {
                Point point = points.get(k);
                Problem inside = at(problem, point.mu());
                assertThat(point.mu()).as("seed %d", seed).isStrictlyBetween(point.muFrom(), point.muTo());
                assertThat(Verifier.verify(inside, point.plan()).isOptimal())
                        .as("seed %d", seed)
                        .isTrue();
                assertOptimal(point, point.mu(), highs, problem);
                assertOptimal(point, point.muFrom(), flow, problem);
                assertOptimal(point, Math.min(point.muTo(), 1e4 * point.mu()), flow, problem);
                if (k > 0) {
                    assertBeaten(point, points.get(k - 1).mu(), problem);
                    assertBeaten(points.get(k - 1), point.mu(), problem);
                }
            }
        }
        assertThat(ranges).isGreaterThan(120);
    }

    @Test
    void wholePalletsOfDebtAreWholeNumbersAndLimitsHoldAlongTheCurve() {
        RandomProblems problems = new RandomProblems(3);
        Pool.Builder pool = Pool.builder();
        Pool weighted = problems.pool(RandomProblems.Shape.PLANE, 40, 30);
        weighted.clients().forEach(pool::client);
        weighted.debts().forEach(debt -> pool.debt(debt.weighted(1)));
        Problem problem = Problem.of(pool.build(), Objective.linear(1)).withCreditLimit(5);
        Backend flow = Backends.named("flow");

        List<Point> points =
                Frontier.trace(problem, flow, FrontierOptions.defaults()).points();

        assertThat(points).hasSizeGreaterThan(20).allMatch(point -> point.debt() == Math.rint(point.debt()));
        points.forEach(point -> assertOptimal(point, point.muFrom(), flow, problem));
    }

    @Test
    void anotherBackendFindsTheSameCorners() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = Problem.of(new RandomProblems(seed).pool(Shape.TABLE, 7, 20), Objective.linear(1));

            assertThat(Frontier.trace(problem, highs, ALL).points())
                    .extracting(Point::debt)
                    .isEqualTo(Frontier.trace(problem, flow, ALL).points().stream()
                            .map(Point::debt)
                            .toList());
        }
    }

    @Test
    void aCappedCurveStatesAnErrorThatHoldsAndShrinks() {
        Pool pool = new RandomProblems(5).pool(Shape.PLANE, 40, 60);
        Problem quadratic = Problem.of(pool, Objective.quadratic(1));
        for (Problem problem :
                List.of(Problem.of(pool, Objective.linear(1)), quadratic, quadratic.withDomain(Domain.CONTINUOUS))) {
            Frontier rough = Frontier.trace(problem, flow, ALL.withMostPoints(4));
            Frontier finer = Frontier.trace(problem, flow, ALL.withMostPoints(12));

            assertThat(rough.points()).hasSize(4);
            assertThat(finer.points()).hasSize(12);
            assertThat(rough.isExact()).isFalse();
            assertThat(finer.gap()).isStrictlyBetween(0.0, rough.gap() / 3);
            for (double mu = 0.01; mu < 1000; mu *= 3) {
                double optimum = objective(flow.solve(at(problem, mu)));
                Point point = rough.at(mu);
                assertThat(optimum * (1 + 1e-7)).isGreaterThanOrEqualTo(rough.lowerBound(mu));
                assertThat(rough.lowerBound(mu) * (1 + 1e-7))
                        .isGreaterThanOrEqualTo(point.objective(mu) * (1 - point.gap()));
                assertThat(optimum * (1 - 1e-7)).isLessThanOrEqualTo(point.objective(mu));
            }
        }
    }

    @Test
    void aLongCurveThatIsSolvedInBatchesKeepsItsCapItsPlansAndItsInterrupt() {
        Problem problem = Problem.of(new RandomProblems(5).pool(Shape.PLANE, 150, 60), Objective.linear(1));
        Frontier whole = Frontier.trace(problem, flow, ALL);

        assertThat(whole.isExact()).isTrue();
        assertThat(whole.points()).hasSizeGreaterThan(150).allSatisfy(point -> {
            assertOptimal(point, point.muFrom(), flow, problem);
            assertThat(Verifier.verify(at(problem, point.mu()), point.plan()).isOptimal())
                    .isTrue();
        });
        assertThat(Frontier.trace(problem, flow, ALL.withMostPoints(101)).points())
                .hasSize(101);

        Frontier stopped = Frontier.trace(problem, flow, ALL.withProgressListener(soFar -> {
            if (soFar.points() > 80) {
                Thread.currentThread().interrupt();
            }
        }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(stopped.isExact()).isFalse();
    }

    @Test
    void aQuadraticCurveIsCappedByDefault() {
        Problem problem = Problem.of(new RandomProblems(2).pool(Shape.PLANE, 12, 60), Objective.quadratic(1));

        assertThat(Frontier.trace(problem, flow, ALL).points()).hasSize(25);
    }

    @Test
    void anInterruptKeepsThePointsSoFar() {
        Problem problem = Problem.of(new RandomProblems(5).pool(Shape.PLANE, 40, 60), Objective.linear(1));

        Frontier frontier = Frontier.trace(problem, flow, ALL.withProgressListener(soFar -> {
            if (soFar.points() == 5) {
                Thread.currentThread().interrupt();
            }
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(frontier.obstacle().flatMap(Result::limit)).contains(Limit.INTERRUPT);
        assertThat(frontier.points()).hasSize(5);
        assertThat(frontier.gap()).isPositive();
        assertThat(Frontier.trace(problem, flow, ALL.withTimeLimit(Duration.ZERO))
                        .obstacle()
                        .flatMap(Result::limit))
                .contains(Limit.TIME);
    }

    @Test
    void refusesAHeuristicAndAddedRules() {
        Problem problem = Problem.of(new RandomProblems(5).pool(Shape.PLANE, 4, 9), Objective.linear(1));
        Problem ruled = problem.withRules(RuleText.parse("sent(C0) + sent(C1) <= 3"));

        assertThatThrownBy(() -> Frontier.trace(problem, Backends.named("matching"), ALL))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("does not seek the optimum");
        assertThatThrownBy(() -> Frontier.trace(ruled, highs, ALL)).hasMessageContaining("added rules");
    }

    private static void assertOptimal(Point point, double mu, Backend backend, Problem problem) {
        double optimum = objective(backend.solve(at(problem, mu)));
        assertThat(point.objective(mu)).isCloseTo(optimum, within(1e-9 * Math.max(1, optimum)));
    }

    private void assertBeaten(Point point, double mu, Problem problem) {
        assertThat(objective(flow.solve(at(problem, mu)))).isLessThan(point.objective(mu) * (1 - 1e-14));
    }

    private static Problem at(Problem problem, double mu) {
        return problem.withObjective(problem.objective().withMu(mu));
    }
}
