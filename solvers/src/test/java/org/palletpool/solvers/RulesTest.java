package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.algebra.Variable.Kind;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Rule;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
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
    private static final Rule RAMP =
            terms -> terms.require("ramp", terms.outflow("Essen").atMost(200));

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void capsAClientsOutflow(String backend) {
        assertProves(Backends.named(backend).solve(PLAIN.withRule(RAMP)), 200 * 11 + 100 * 31, backend);
    }

    @Test
    void pricesAndMultipliersProveALinearRule() {
        Result result = Backends.named("highs").solve(PLAIN.withRule(RAMP));

        assertThat(result.verdict().orElseThrow().isBoundFromSolver()).isFalse();
        assertThat(result.plan().orElseThrow().multiplier("ramp")).isCloseTo(-20, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void anIntegerVariableRestsOnTheSolversBound(String backend) {
        Result result = Backends.named(backend).solve(PLAIN.withRule(terms -> {
            Variable shifts = terms.variable("shifts", Kind.INTEGER, 0, 9);
            terms.require("crew", terms.outflow("Essen").atMost(shifts.times(140)));
            terms.minimise(shifts.times(1000));
        }));

        assertProves(result, 2 * 1000 + 280 * 11 + 20 * 31, backend);
        assertThat(result.plan().orElseThrow().value("shifts")).isEqualTo(2);
        assertThat(result.verdict().orElseThrow().ruleCost()).isEqualTo(2000);
        assertThat(result.explanation()).contains("the word of backend " + backend);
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
    @ValueSource(strings = {"highs", "scip"})
    void rulesThatCannotBeMet(String backend) {
        Result result = Backends.named(backend)
                .solve(PLAIN.withRule(
                        terms -> terms.require("gate", terms.inflow("Bochum").atMost(299))));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.explanation()).contains("no proof");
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
    void flowRefusesRulesAndNamesWhoTakesThem() {
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> Backends.named("flow").solve(PLAIN.withRule(RAMP)))
                .withMessageContaining("try highs or scip");
        assertThat(Backends.bestFor(PLAIN.withRule(RAMP)).name()).isEqualTo("highs");
        assertThat(Backends.bestFor(PLAIN).name()).isEqualTo("flow");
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
