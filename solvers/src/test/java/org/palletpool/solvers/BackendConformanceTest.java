package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** What every exact backend must do. */
@ParameterizedClass
@MethodSource("backends")
class BackendConformanceTest {
    private static final Pool OWES_BUT_SHORT = Pool.builder()
            .client(Client.of("A", -5).atPoint(0, 0))
            .client(Client.of("B", -20).atPoint(1, 0))
            .client(Client.of("C", 10).atPoint(9, 0))
            .debt(Debt.of("A", "B", 12))
            .build();

    @Parameter
    Backend backend;

    static Stream<Named<Backend>> backends() {
        return Backends.all().stream().filter(Backend::isExact).map(backend -> Named.of(backend.name(), backend));
    }

    @BeforeEach
    void skipAProgramThatIsNotInstalled() {
        assumeFalse(backend.isExternal() && backend.whyUnavailable().isPresent());
    }

    private static Problem linear(Pool pool) {
        return Problem.of(pool, Objective.linear(50));
    }

    @Test
    void sharesOutAShortageByItsMode() {
        Problem problem = linear(OWES_BUT_SHORT);

        assertProves(backend.solve(problem), 700, "ration");
        assertProves(backend.solve(problem.withShortage(Shortage.DUMMY)), 594, "dummy");
        assertProves(backend.solve(problem.withShortage(Shortage.REVERSE)), 594, "reverse");
        assertThat(backend.solve(problem).warnings()).anyMatch(warning -> warning.contains("lacks 15 pallets"));
    }

    @Test
    void provesThatARefusedShortageIsInfeasible() {
        Result result = backend.solve(linear(OWES_BUT_SHORT).withShortage(Shortage.REFUSE));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.explanation()).contains("'B' (needs 20)", "lacks 15 pallets");
    }

    @Test
    void namesTheClientsThatAreCutOff() {
        Pool islands = Pool.builder()
                .client(Client.of("A", 9))
                .client(Client.of("B", -1))
                .client(Client.of("C", -5))
                .client(Client.of("D", 2))
                .distance("A", "B", 1)
                .distance("C", "D", 1)
                .build();

        Result result = backend.solve(linear(islands));

        assertThat(result.bottleneck().orElseThrow().clients())
                .extracting(Client::id)
                .containsExactly("C", "D");
        assertThat(result.bottleneck().orElseThrow().missingPallets()).isEqualTo(3);
        assertThat(result.plan()).isEmpty();
    }

    @Test
    void solvesWhatItDeclaresAndRefusesTheRest() {
        Pool pool = new RandomProblems(3).pool(Shape.PLANE, 4, 9);
        Set<Ability> asked = EnumSet.noneOf(Ability.class);
        for (Problem problem : oneProblemOfEachKind(pool)) {
            asked.addAll(Ability.neededFor(problem));
            if (backend.abilities().containsAll(Ability.neededFor(problem))) {
                assertThat(backend.solve(problem).status())
                        .as("%s", Ability.neededFor(problem))
                        .isEqualTo(Status.OPTIMAL);
            } else {
                assertThatExceptionOfType(UnsupportedProblemException.class)
                        .isThrownBy(() -> backend.solve(problem))
                        .withMessageContaining("backend " + backend.name() + " does not support");
            }
        }
        // So whatever the backend lacks was asked of it.
        assertThat(asked).containsExactlyInAnyOrder(Ability.values());
    }

    @Test
    void takesRulesThatAreOnlyBounds() {
        Problem problem = linear(new RandomProblems(3).pool(Shape.PLANE, 12, 30));
        Plan free = backend.solve(problem).plan().orElseThrow();
        Shipment used = free.shipments().get(0);
        Contract ban = Contract.on(used.from(), used.to()).withAtMost(0);
        Problem ruled = problem.withRule(terms ->
                terms.require("ban", terms.shipment(used.from(), used.to()).atMost(0)));

        assertProves(
                backend.solve(ruled),
                objective(backend.solve(problem.withPool(problem.pool().withContracts(List.of(ban))))),
                "ban");
    }

    private static List<Problem> oneProblemOfEachKind(Pool pool) {
        List<Problem> problems = new ArrayList<>(List.of(
                linear(pool).withTrucks(5, 1),
                linear(pool).withShortageCost(70),
                linear(new RandomTypes(pool, 2, 9, true, new Random(3)).pool())));
        for (Penalty penalty : List.of(Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER)) {
            for (Domain domain : Domain.values()) {
                Problem problem = Problem.of(pool, Objective.of(penalty, 2)).withDomain(domain);
                problems.add(problem);
                // A bound would go as a contract, and the quadratic penalty in whole pallets as secants.
                boolean needsSquare = penalty.equals(Penalty.QUADRATIC) && domain == Domain.INTEGER;
                problems.add(problem.withRules(RuleText.parse(
                        "cap: shipped(C0, C1) + shipped(C2, C3) <= 1" + (needsSquare ? "\nminimise sent(C0)^2" : ""))));
            }
        }
        return problems;
    }

    @Test
    void matchesAnIndependentSolverWithGeneratedLanesAndWithAll() {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = new RandomProblems(seed).problem(Penalty.LINEAR, 1 + seed % 20, 40);
            SolveOptions options = seed % 3 == 0 ? SolveOptions.defaults().withAllLanes() : SolveOptions.defaults();

            assertProves(backend.solve(problem, options), OrToolsFlow.optimum(problem), seed);
        }
    }

    @Test
    void keepsWithinAGap() {
        Problem problem = linear(new RandomProblems(5).pool(Shape.PLANE, 120, 50));

        Result result = backend.solve(problem, SolveOptions.defaults().withGap(0.2));

        assertThat(result.verdict().orElseThrow().gap()).isLessThanOrEqualTo(0.2);
        assertThat(result.limit()).isEmpty();
        assertBrackets(result, OrToolsFlow.optimum(problem));
    }

    @Test
    void refusesAnOptionThatItDoesNotKnow() {
        SolveOptions options = SolveOptions.defaults().withSolverOption("no_such_option", "1");

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> backend.solve(linear(OWES_BUT_SHORT), options))
                .withMessageContaining("no_such_option");
    }

    @Test
    void refusesAModelThatIsTooLargeWithItsSize() {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < 40_000; i++) {
            pool.client(Client.of("C" + i, 0).atPoint(i, 0));
        }

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> backend.solve(
                        linear(pool.build()), SolveOptions.defaults().withAllLanes()))
                .withMessageMatching(".* about 1,[0-9,]{11} columns .*");
    }

    @Test
    void stoppedAtOnceItStillHasAPlanAndAValidBound() {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = linear(new RandomProblems(seed).pool(Shape.PLANE, 30, 50));

            Result result = backend.solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ZERO));

            assertThat(result.limit()).contains(Limit.TIME);
            assertBrackets(result, OrToolsFlow.optimum(problem));
        }
    }

    @Test
    void stopsWhenItsThreadIsInterrupted() {
        Problem problem = linear(new RandomProblems(1).pool(Shape.PLANE, 100, 50));
        List<Progress> reports = new ArrayList<>();

        Result result = backend.solve(problem, SolveOptions.defaults().withProgressListener(progress -> {
            reports.add(progress);
            Thread.currentThread().interrupt();
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(reports).isNotEmpty().allMatch(progress -> progress.lanes() > 0);
        assertThat(result.limit()).contains(Limit.INTERRUPT);
        assertBrackets(result, OrToolsFlow.optimum(problem));
    }

    private static void assertBrackets(Result result, double optimum) {
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.verdict().orElseThrow().lowerBound()).isBetween(0.0, optimum * (1 + 1e-9));
        assertThat(objective(result)).isGreaterThanOrEqualTo(optimum * (1 - 1e-9));
    }
}
