package org.palletpool.model.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;

/** Near is 10 from Needy, and Far is 30 from it but owes it 2. With mu 15, Far repays and Near sends the rest. */
class VerifierTest {
    private static final double[] PRICES = {0, 0, 25};

    private final Pool pool = Pool.builder()
            .client(Client.of("Near", 9).atPoint(10, 0))
            .client(Client.of("Far", 9).atPoint(-30, 0))
            .client(Client.of("Needy", -5).atPoint(0, 0))
            .debt(Debt.of("Far", "Needy", 2))
            .build();
    private final Problem problem = Problem.of(pool, Objective.linear(15));

    private Plan plan(double fromNear, double fromFar) {
        return Plan.builder(pool)
                .ship("Near", "Needy", fromNear)
                .ship("Far", "Needy", fromFar)
                .build()
                .withPrices(PRICES);
    }

    @Test
    void provesTheOptimum() {
        Verdict verdict = Verifier.verify(problem, plan(3, 2), 135);

        assertThat(verdict.isOptimal()).isTrue();
        assertThat(verdict.transportCost()).isEqualTo(90);
        assertThat(verdict.debtPenalty()).isEqualTo(45);
        assertThat(verdict.lowerBound()).isEqualTo(135);
        assertThat(plan(3, 2).debtAfter()).isEqualTo(3);
    }

    @Test
    void rejectsADroppedShipment() {
        Verdict verdict = Verifier.verify(problem, plan(3, 0));

        assertThat(verdict.violations())
                .extracting(Violation::row, Violation::amount)
                .containsExactly(tuple("balance[Needy]", 2.0));
        assertThat(verdict.isOptimal()).isFalse();
    }

    @Test
    void refusesToCallADearerPlanOptimal() {
        Verdict verdict = Verifier.verify(problem, plan(5, 0));

        assertThat(verdict.isFeasible()).isTrue();
        assertThat(verdict.objective()).isEqualTo(155);
        assertThat(verdict.lowerBound()).isEqualTo(135);
        assertThat(verdict.isOptimal()).isFalse();
    }

    @Test
    void rejectsAWrongObjective() {
        assertThat(Verifier.verify(problem, plan(3, 2), 134.99).violations())
                .extracting(Violation::row)
                .containsExactly("objective");
    }

    @Test
    void rejectsWrongPrices() {
        Verdict tooLow = Verifier.verify(problem, plan(3, 2).withPrices(new double[] {0, 0, 24}));
        Verdict tooHigh = Verifier.verify(problem, plan(3, 2).withPrices(new double[] {0, 0, 25.001}));
        Verdict negative = Verifier.verify(problem, plan(3, 2).withPrices(new double[] {-1, -1, 24}));

        assertThat(tooLow.lowerBound()).isEqualTo(132);
        assertThat(tooHigh.priceFlaw()).get().asString().contains("from 'Near' to 'Needy'");
        assertThat(negative.priceFlaw()).get().asString().contains("negative");
        assertThat(new Verdict[] {tooLow, tooHigh, negative}).noneMatch(Verdict::isOptimal);
    }

    @Test
    void inflatedPricesHideNoLaneThatPays() {
        Pool line = Pool.builder()
                .client(Client.of("A", 10).atPoint(0, 0))
                .client(Client.of("B", -10).atPoint(1, 0))
                .client(Client.of("C", 10).atPoint(100, 0))
                .client(Client.of("D", -10).atPoint(101, 0))
                .build();
        Plan crossed = Plan.builder(line).ship("A", "D", 10).ship("C", "B", 10).build();

        for (double offset = 1; offset < 1e300; offset *= 10) {
            double[] prices = {offset, offset + 149, offset, offset + 151};
            Verdict verdict = Verifier.verify(Problem.of(line, Objective.linear(50)), crossed.withPrices(prices));

            assertThat(verdict.objective()).isEqualTo(3000);
            assertThat(verdict.lowerBound()).as("offset %s", offset).isLessThanOrEqualTo(1020);
        }
    }

    /** The unused lane pays less than a flaw takes, but for a great many pallets. */
    @Test
    void aTinyExcessIsChargedForAllThePalletsThatCouldGainIt() {
        Pool two = Pool.builder()
                .client(Client.of("Near", 1_000_000_000))
                .client(Client.of("Far", 1_000_000_000))
                .client(Client.of("Needy", -1_000_000_000))
                .distance("Near", "Needy", 1e-8)
                .distance("Far", "Needy", 5e-8)
                .build();
        Plan far = Plan.builder(two).ship("Far", "Needy", 1e9).build();

        Verdict verdict =
                Verifier.verify(Problem.of(two, Objective.linear(0)), far.withPrices(new double[] {0, 0, 5e-8}));

        assertThat(verdict.objective()).isCloseTo(50, within(1e-9));
        assertThat(verdict.lowerBound()).isBetween(9.99, 10.0);
    }

    @Test
    void hugeRoundTripsHideNoUnmetNeed() {
        for (double load : new double[] {0x1p52, 0x1p53, 1e17, 1e300}) {
            Plan plan = plan(2.75, 2).toBuilder()
                    .ship("Needy", "Far", load)
                    .ship("Far", "Needy", load - 2)
                    .ship("Near", "Needy", 2)
                    .build();

            assertThat(Verifier.verify(problem.withDomain(Domain.CONTINUOUS), plan)
                            .isFeasible())
                    .as("load %s", load)
                    .isFalse();
        }
    }

    @Test
    void hugeVariablesHideNoBrokenRule() {
        Problem capped = problem.withRule(terms -> {
            Variable more = terms.variable("more", Variable.Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY);
            Variable less = terms.variable("less", Variable.Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY);
            terms.require("cap", terms.outflow("Near").plus(more).minus(less).atMost(0));
        });
        Plan plan = plan(3, 2).toBuilder().set("more", 1e18).set("less", 1e18).build();

        assertThat(Verifier.verify(capped, plan).violations())
                .extracting(Violation::row)
                .containsExactly("rule[cap]");
    }

    @Test
    void looksAtLanesThatThePlanDoesNotUse() {
        Plan allFromFar = plan(0, 5).withPrices(new double[] {0, 0, 45});

        assertThat(Verifier.verify(problem, allFromFar).lowerBound()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void namesEveryBrokenRule() {
        Plan plan = Plan.builder(pool)
                .ship("Near", "Near", 1)
                .ship("Near", "Far", -1)
                .ship("Near", "Needy", 4.5)
                .leaveUnmet("Needy", 1)
                .build();

        assertThat(Verifier.verify(problem, plan).violations())
                .extracting(Violation::row)
                .containsExactly(
                        "lane[Near -> Near]", "lane[Near -> Far]", "lane[Near -> Needy]", "unmet[Needy]", "shortage");
    }

    @Test
    void rationingCapsTheUnmetNeedAtAClientsOwn() {
        Pool lacking = Pool.builder()
                .client(Client.of("A", 0).atPoint(0, 0))
                .client(Client.of("B", -4).atPoint(1, 0))
                .build();
        Plan plan = Plan.builder(lacking).ship("A", "B", 4).leaveUnmet("A", 4).build();
        Problem rationed = Problem.of(lacking, Objective.linear(1));

        assertThat(Verifier.verify(rationed, plan).violations())
                .extracting(Violation::row)
                .containsExactly("unmet[A]");
        assertThat(Verifier.verify(rationed.withShortage(Shortage.DUMMY), plan).isFeasible())
                .isTrue();
    }

    @Test
    void findsNoBottleneckInAFeasibleProblem() {
        assertThat(Bottleneck.find(problem, Plan.builder(pool).build())).isEmpty();
    }
}
