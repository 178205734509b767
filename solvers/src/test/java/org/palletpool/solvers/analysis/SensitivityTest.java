package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.objective;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.analysis.Sensitivity.Pricing;
import org.palletpool.solvers.analysis.Sensitivity.Range;

/** At mu 1, a pallet for Bochum costs 11 from Essen, 31 from Hamm, which has 150, and 51 from Unna. */
class SensitivityTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Pool POOL = Pool.builder()
            .client(Client.of("Essen", 500).atPoint(10, 0))
            .client(Client.of("Hamm", 150).atPoint(-30, 0))
            .client(Client.of("Unna", 100).atPoint(0, 50))
            .client(Client.of("Bochum", -300).atPoint(0, 0))
            .build();
    private static final Problem PLAIN = Problem.of(POOL, Objective.linear(1));

    private static Result solve(Problem problem) {
        return Backends.bestFor(problem).solve(problem);
    }

    private static Sensitivity of(Problem problem) {
        return Sensitivity.of(solve(problem), Backends.bestFor(problem), SolveOptions.defaults());
    }

    private static Sensitivity under(String rules) {
        return of(PLAIN.withRules(RuleText.parse(rules)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "r: sent(Essen) <= 200; -20; 150; 300",
                "r: 2 * sent(Essen) <= 200; -20; 100; 300",
                "r: sent(Essen) - received(Essen) <= 100; -40; 50; 150",
                "r: sent(Essen) + 0.5 * sent(Hamm) <= 250; -40; 125; 300",
                "r: sent(Essen) <= 400; 0; 300; Infinity",
                "r: sent(Essen) <= 300.5; 0; 300; Infinity",
                "r: shipped(Unna, Bochum) >= 30; 40; 0; 100"
            })
    void aMultiplierHoldsUntilAnotherSourceIsNeeded(String rule, double multiplier, double from, double to) {
        Sensitivity sensitivity = under(rule);
        Range range = sensitivity.rangeOf("r").orElseThrow();

        assertThat(sensitivity.pricing()).isEqualTo(Pricing.EXACT);
        assertThat(sensitivity.rows().get(0).multiplier().orElseThrow()).isCloseTo(multiplier, within(1e-6));
        assertThat(range.from()).isCloseTo(from, within(1e-3));
        assertThat(range.to()).isCloseTo(to, within(1e-3));
    }

    @Test
    void integerVariablesAreHeldAtTheirValues() {
        Sensitivity sensitivity =
                under("integer shifts to 9\ncrew: sent(Essen) <= 140 * shifts\nminimise 1000 * shifts");

        assertThat(sensitivity.pricing()).isEqualTo(Pricing.INTEGERS_FIXED);
        assertThat(sensitivity.rows().get(0).multiplier()).hasValue(-20);
        assertThat(sensitivity.rangeOf("crew")).contains(new Range(-130, 20));
    }

    @Test
    void aLaneSaysWhyItIsNotUsed() {
        Sensitivity sensitivity = under("ramp: sent(Essen) <= 200");

        assertThat(sensitivity.lane("Unna", "Bochum"))
                .contains(new Sensitivity.LanePrice("Unna", "Bochum", 0, 50, 1, 31, 0));
        assertThat(sensitivity.lane("Essen", "Bochum").orElseThrow().charges()).isEqualTo(20);
        assertThat(sensitivity.lane("Essen", "Bochum").orElseThrow().reducedCost())
                .isZero();
        assertThatThrownBy(() -> sensitivity.lane("Esen", "Hamm")).hasMessageContaining("did you mean 'Essen'");
        assertThatThrownBy(() -> sensitivity.rangeOf("rump")).hasMessageContaining("did you mean 'ramp'");
    }

    @Test
    void trucksLeaveOnlyTheRangeOfMu() {
        Sensitivity sensitivity = of(PLAIN.withTrucks(70, 3));

        assertThat(sensitivity.pricing()).isEqualTo(Pricing.NONE);
        assertThat(sensitivity.lane("Unna", "Bochum")).isEmpty();
        assertThat(sensitivity.muRange()).isEqualTo(new Range(0, INFINITY));
    }

    @Test
    void theRangeOfMuIsThatOfTheFrontier() {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem =
                    Problem.of(new RandomProblems(seed).pool(Shape.PLANE, 12, 30), Objective.linear(20 + 10 * seed));
            Frontier.Point point = Frontier.trace(problem, Backends.named("flow"), FrontierOptions.defaults())
                    .at(problem.objective().mu());
            Range range = of(problem).muRange();

            assertThat(range.from()).as("seed %d", seed).isCloseTo(point.muFrom(), within(1e-5));
            assertThat(range.to()).as("seed %d", seed).isCloseTo(point.muTo(), within(1e-5));
        }
    }

    @Test
    void forcingAPalletCostsAtLeastItsReducedCost() {
        int exact = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = Problem.of(
                    problems.pool(Shape.PLANE, 8, 30),
                    problems.objective(seed % 2 == 0 ? Penalty.LINEAR : Penalty.QUADRATIC));
            Sensitivity sensitivity = of(problem);
            Sensitivity.LanePrice lane = sensitivity.lane("C0", "C1").orElseThrow();
            if (sensitivity.result().plan().orElseThrow().shipped(1, 0) == 0) {
                Problem forced = problem.withRules(RuleText.parse("shipped(C0, C1) >= " + (lane.pallets() + 1)));
                double rise = objective(solve(forced)) - objective(sensitivity.result());

                assertThat(lane.reducedCost()).as("seed %d", seed).isGreaterThan(-1e-6);
                assertThat(rise).as("seed %d", seed).isGreaterThan(lane.reducedCost() - 1e-6);
                exact += rise < lane.reducedCost() + 1e-6 ? 1 : 0;
            }
        }
        assertThat(exact).isGreaterThan(5);
    }
}
