package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.palletpool.solvers.ResultAssertions.assertProves;

import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verifier;

/** Rules of every kind on problems of every kind, against one plain model on all lanes. */
class RandomRulesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final int PALLETS = 8;
    private static final int MOST_LOAD = 70;

    private static Problem withoutRules(RandomProblems problems, int seed) {
        Problem problem = problems.problem(seed % 3 == 0 ? Penalty.QUADRATIC : Penalty.LINEAR, 3 + seed % 3, PALLETS);
        problem = seed % 4 == 1 ? problems.withLimits(problem, 2 * PALLETS) : problem;
        return seed % 5 < 2 ? RandomTerms.on(problem, 2 * PALLETS, problems.random()) : problem;
    }

    @ParameterizedTest
    @ValueSource(strings = {"flow", "highs"})
    void boundsAreProvedByTheirMultipliers(String backend) {
        SoftAssertions softly = new SoftAssertions();
        for (int seed = 0; seed < (backend.equals("flow") ? 2 * SEEDS : SEEDS / 2); seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem free = withoutRules(problems, seed);
            PlainTermsModel plain = new PlainTermsModel(free, MOST_LOAD);
            boolean withFloors = free.objective().accounting() == Accounting.GROSS;
            RuleText rules = new RandomRules(plain, PALLETS, problems.random())
                    .bound(withFloors)
                    .bound(withFloors)
                    .bound()
                    .text();
            Result result = Backends.named(backend).solve(free.withRules(rules));
            String which = "seed " + seed + "\n" + rules;

            softly.check(() -> assertProvesAlone(result, plain.optimum(), which));
            result.verdict()
                    .ifPresent(verdict ->
                            softly.assertThat(verdict.proofCases()).as(which).isZero());
        }
        softly.assertAll();
    }

    @Test
    void anyRulesReachThePlainModelsOptimum() {
        SoftAssertions softly = new SoftAssertions();
        int byCases = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem free = withoutRules(problems, seed);
            PlainTermsModel plain = new PlainTermsModel(free, MOST_LOAD);
            RuleText rules = new RandomRules(plain, PALLETS, problems.random())
                    .any()
                    .any()
                    .any()
                    .text();
            Result result = Backends.named("highs").solve(free.withRules(rules));
            String which = "seed " + seed + "\n" + rules;

            softly.check(() -> assertProvesAlone(result, plain.optimum(), which));
            byCases +=
                    result.verdict().filter(verdict -> verdict.proofCases() > 0).isPresent() ? 1 : 0;
        }
        softly.assertAll();
        assertThat(byCases).isGreaterThan(SEEDS / 6);
    }

    /** Large enough for the starting plan, Newton's method and several rounds of lanes. */
    @Test
    void floorsOnManyClientsAreProvedOnFlow() {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Pool pool = problems.pool(seed % 2 == 0 ? RandomProblems.Shape.PLANE : RandomProblems.Shape.GLOBE, 150, 60);
            Penalty penalty = List.of(Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER)
                    .get(seed % 3);
            Problem problem = Problem.of(pool, problems.objective(penalty).withAccounting(Accounting.GROSS))
                    .withDomain(seed % 5 == 1 ? Domain.CONTINUOUS : Domain.INTEGER)
                    .withRules(RuleText.parse("""
                            for c in class A: sent(c) >= 40
                            for c in class B where need(c) > 30: received(c) >= need(c) + 25
                            """));
            Result result = Backends.named("flow").solve(problem);

            assertThat(result.status())
                    .as("seed %d: %s", seed, result.explanation())
                    .isEqualTo(Status.OPTIMAL);
            assertThat(result.verdict().orElseThrow().isBoundFromSolver()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void rulesBesideTrucksReachThePlainModelsOptimum(String backend) {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem free = problems.problem(Penalty.LINEAR, 4, PALLETS)
                    .withTrucks(5, 3)
                    .withMinLot(seed % 3);
            PlainTermsModel plain = new PlainTermsModel(free, MOST_LOAD);
            RuleText rules = new RandomRules(plain, PALLETS, problems.random())
                    .bound()
                    .any()
                    .text();

            assertProves(
                    Backends.named(backend).solve(free.withRules(rules)),
                    plain.optimum(),
                    "seed " + seed + "\n" + rules);
        }
    }

    /** Without a solver's word. */
    private static void assertProvesAlone(Result result, double optimum, String which) {
        assertProves(result, optimum, which);
        if (Double.isFinite(optimum)) {
            assertThat(Verifier.verify(result.problem(), result.plan().orElseThrow())
                            .isOptimal())
                    .as("%s: %s", which, result.explanation())
                    .isTrue();
        } else if (result.bottleneck().isEmpty()) {
            assertThat(result.conflict()).as(which).hasValueSatisfying(conflict -> assertThat(conflict.isIrreducible())
                    .isTrue());
        }
    }
}
