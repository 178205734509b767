package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.algebra.Variable.Kind;
import org.palletpool.model.internal.rules.ProofCase;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Rule;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.model.verify.Violation;

/** A pallet for Bochum costs 11 from Essen, and 31 from Hamm. */
class RulesTest {
    private static final Pool POOL = Pool.builder()
            .client(Client.of("Essen", 500).atPoint(10, 0))
            .client(Client.of("Hamm", 500).atPoint(-30, 0))
            .client(Client.of("Bochum", -300).atPoint(0, 0))
            .build();
    private static final Problem PLAIN = Problem.of(POOL, Objective.linear(1));
    private static final RuleText SHIFTS = RuleText.parse("""
            integer shifts to 9
            crew: sent(Essen) <= 140 * shifts
            minimise 1000 * shifts
            """);
    private static final Rule RAMP =
            terms -> terms.require("ramp", terms.outflow("Essen").atMost(200));

    @ParameterizedTest
    @ValueSource(strings = {"flow", "highs", "scip", "ojalgo"})
    void capsAClientsOutflow(String backend) {
        assertProves(Backends.named(backend).solve(PLAIN.withRule(RAMP)), 200 * 11 + 100 * 31, backend);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ramp: sent(Essen) <= 200",
                "ramp: sent(Essen) - received(Essen) <= 200",
                "ramp: shipped(Essen, Bochum) <= 200"
            })
    void pricesAndMultipliersProveALinearRule(String rule) {
        Verdict verdict = solve(PLAIN.withRules(RuleText.parse(rule))).verdict().orElseThrow();

        assertThat(verdict.isOptimal() && !verdict.isBoundFromSolver()).isTrue();
        assertThat(verdict.multiplier("ramp").orElseThrow()).isCloseTo(-20, within(1e-9));
    }

    private static Result solve(Problem problem) {
        return Backends.bestFor(problem).solve(problem);
    }

    @Test
    void lookUpsTellAMisspeltNameAndAMissingPriceFromZero() {
        Verdict idle = solve(PLAIN.withRules(RuleText.parse("continuous spare\nramp: sent(Essen) <= 400 + spare")))
                .verdict()
                .orElseThrow();
        Verdict branched = solve(PLAIN.withRules(SHIFTS)).verdict().orElseThrow();

        assertThat(idle.value("spare")).isZero();
        assertThat(idle.multiplier("ramp")).hasValue(0);
        assertThat(branched.multiplier("crew")).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> idle.value("spore"))
                .withMessageContaining("did you mean 'spare'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> idle.multiplier("rump"))
                .withMessageContaining("did you mean 'ramp'");
    }

    @Test
    void aProofByBranchingFailsWithoutAnyOfItsCases() {
        Problem problem = PLAIN.withRules(SHIFTS);
        Plan plan = solve(problem).plan().orElseThrow();
        List<ProofCase> cases = plan.cases();

        assertThat(Verifier.verify(problem, plan).isOptimal()).isTrue();
        assertThat(cases).hasSize(2);
        for (ProofCase one : cases) {
            ProofCase other = cases.get(1 - cases.indexOf(one));
            for (List<ProofCase> forged : List.of(
                    List.of(one),
                    List.of(one, one),
                    List.of(one, other.provedBy(Map.of(), false)),
                    List.of(one, other.provedBy(other.multipliers(), true)),
                    List.of(one, other.from("sent(Essen)", 1)))) {
                assertThat(Verifier.verify(problem, plan.withCases(forged)).isOptimal())
                        .as("%s", forged)
                        .isFalse();
            }
        }
    }

    @Test
    void casesMaySplitOnWholeNumbersAlone() {
        Plan plan = solve(PLAIN.withRules(SHIFTS)).plan().orElseThrow();
        Problem fractional = PLAIN.withRules(RuleText.parse(SHIFTS.toString().replace("integer", "continuous")));

        assertThat(Verifier.verify(fractional, plan).isOptimal()).isFalse();
    }

    @Test
    void aStoppedSearchIsNoDearerThanThePlanWithoutRules() {
        Problem free = Problem.of(new RandomProblems(1).pool(Shape.PLANE, 100, 60), Objective.linear(50));
        Problem bonuses = free.withRules(RuleText.parse("""
                binary bonus for c in {C0, C1, C2, C3, C4, C5, C6, C7, C8, C9}
                earned for c in {C0, C1, C2, C3, C4, C5, C6, C7, C8, C9}: sent(c) >= 97 * bonus[c]
                maximise sum(9000 * bonus[c] for c in {C0, C1, C2, C3, C4, C5, C6, C7, C8, C9})
                """));
        Result stopped = Backends.named("highs")
                .solve(bonuses, SolveOptions.defaults().withSolverOption("simplex_iteration_limit", "1"));

        assertThat(stopped.limit()).contains(Limit.SOLVER);
        assertThat(objective(stopped)).isLessThanOrEqualTo(objective(solve(free)));
    }

    @Test
    void theQuadraticPenaltyTakesRulesOnGeneratedLanes() {
        Problem free = Problem.of(new RandomProblems(2).pool(Shape.PLANE, 300, 60), Objective.quadratic(2));
        Plan plain = solve(free).plan().orElseThrow();
        double half = Arrays.stream(plain.sent()).limit(10).sum() / 2;
        Result result = solve(free.withRules(
                RuleText.parse("sum(sent(c) for c in {C0, C1, C2, C3, C4, C5, C6, C7, C8, C9}) <= " + half)));

        assertThat(result.backend()).isEqualTo("highs");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.verdict().orElseThrow().isBoundFromSolver()).isFalse();
        assertThat(objective(result)).isGreaterThan(objective(solve(free)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sent(C0) <= 1e12",
                "sent(C0) + received(C1) <= 1e12",
                "integer spare to 1e12\nminimise spare\nsent(C0) <= 1e12 + spare",
                "continuous spare from -1e12 to 1e12\nspare = sent(C0) - received(C0)",
                "binary open\nsent(C0) <= 1e12 * open"
            })
    void aHugeBoundBesideTrucksYieldsNoFalseOptimum(String idle) {
        for (int seed = 0; seed < 6; seed++) {
            Problem free = Problem.of(new RandomProblems(seed).pool(Shape.PLANE, 6, 40), Objective.linear(50))
                    .withTrucks(15, 8);
            double optimum = objective(solve(free));
            Result result = solve(free.withRules(RuleText.parse(idle)));

            assertThat(result.verdict().orElseThrow().lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-6));
            assertProves(result, optimum, seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void anIntegerVariableRestsOnCasesOrOnTheSolversWord(String backend) {
        Result result = Backends.named(backend).solve(PLAIN.withRule(terms -> {
            Variable shifts = terms.variable("shifts", Kind.INTEGER, 0, 9);
            terms.require("crew", terms.outflow("Essen").atMost(shifts.times(140)));
            terms.minimise(shifts.times(1000));
        }));

        assertProves(result, 2 * 1000 + 280 * 11 + 20 * 31, backend);
        assertThat(result.plan().orElseThrow().value("shifts")).isEqualTo(2);
        assertThat(result.verdict().orElseThrow().ruleCost()).isEqualTo(2000);
        assertThat(result.explanation())
                .contains(backend.equals("scip") ? "the word of backend scip" : "In each of 2 cases");
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aSquareSpreadsTheLoad(String backend) {
        Problem problem = PLAIN.withDomain(Domain.CONTINUOUS)
                .withRule(terms ->
                        terms.minimise(terms.shipment("Essen", "Bochum").squared()));

        // Essen is cheaper while 11 + 2x < 31.
        assertProves(Backends.named(backend).solve(problem), 10 * 11 + 100 + 290 * 31, backend);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void generatedLanesReachTheOptimumOfAllLanes(String name) {
        Backend backend = Backends.named(name);
        for (int seed = 0; seed < 40; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Pool pool = problems.pool(problems.oneOf(new Shape[] {Shape.PLANE, Shape.TABLE}), 20, 40);
            Problem problem = Problem.of(pool, problems.objective(Penalty.LINEAR))
                    .withDomain(Domain.CONTINUOUS)
                    .withRule(randomRule(seed));
            Result allLanes = Backends.named("highs")
                    .solve(problem, SolveOptions.defaults().withAllLanes());

            assertThat(allLanes.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            assertProves(backend.solve(problem), objective(allLanes), seed);
        }
    }

    private static Rule randomRule(long seed) {
        return terms -> {
            Random random = new Random(seed);
            Variable extra = terms.variable("extra", Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY);
            terms.require("out", terms.outflow("C0").atMost(extra.plus(random.nextInt(20))));
            terms.require("in", terms.inflow("C1").plus(terms.inflow("C2")).atLeast(random.nextInt(90)));
            terms.require("lane", terms.shipment("C3", "C4").equalTo(random.nextInt(9)));
            terms.minimise(
                    extra.times(random.nextInt(60)).plus(terms.unmet("C5").times(40)));
            terms.minimise(terms.shipment("C6", "C7").times(15));
        };
    }

    @Test
    void theVerifierNamesABrokenRuleAndDistrustsMultipliers() {
        Problem problem = PLAIN.withRule(RAMP);
        Plan tooMuch = Plan.builder(POOL).ship("Essen", "Bochum", 300).build();
        Plan tooLittle = Plan.builder(POOL)
                .ship("Essen", "Bochum", 150)
                .ship("Hamm", "Bochum", 150)
                .build()
                .withPricesOf(Backends.named("highs").solve(problem).plan().orElseThrow());

        assertThat(Verifier.verify(problem, tooMuch).violations())
                .extracting(Violation::row)
                .containsExactly("rule[ramp]");
        assertThat(Verifier.verify(problem, tooLittle).lowerBound()).isCloseTo(5300, within(1e-6));
        assertThat(Verifier.verify(problem, tooLittle).isOptimal()).isFalse();
    }

    @Test
    void flowTakesBoundsAndNamesWhoTakesOtherRules() {
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> Backends.named("flow").solve(PLAIN.withRules(SHIFTS)))
                .withMessageContaining("apart from plain bounds")
                .withMessageContaining("try highs or scip");
        assertThat(Backends.bestFor(PLAIN.withRules(SHIFTS)).name()).isEqualTo("highs");
        assertThat(Backends.bestFor(PLAIN.withRule(RAMP)).name()).isEqualTo("flow");
    }

    @Test
    void aMistakeInARuleShowsAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.withRule(terms -> terms.outflow("Esen")))
                .withMessageContaining("'Esen'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.withRule(RAMP).withRule(RAMP))
                .withMessageContaining("'ramp'");
    }
}
