package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.palletpool.solvers.CrossCheck.Outcome.CANCELLED;
import static org.palletpool.solvers.CrossCheck.Outcome.CONFIRMED;
import static org.palletpool.solvers.CrossCheck.Outcome.FAILED;
import static org.palletpool.solvers.CrossCheck.Outcome.REFUSED;
import static org.palletpool.solvers.CrossCheck.Outcome.REFUTED;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.solvers.CrossCheck.Entry;
import org.palletpool.solvers.CrossCheck.Outcome;

class CrossCheckTest {
    /** Serving the shop costs 40 from west or east, and 100 from far. */
    private static final Pool POOL = Pool.builder()
            .client(Client.of("shop", -4).atPoint(0, 0))
            .client(Client.of("west", 4).atPoint(-10, 0))
            .client(Client.of("east", 4).atPoint(10, 0))
            .client(Client.of("far", 4).atPoint(0, 25))
            .build();

    private static final Problem PLAIN = Problem.of(POOL, Objective.linear(0));

    /** With a lot, the verifier derives no prices and takes a solver's word. */
    private static final Problem RULED = PLAIN.withMinLot(2);

    private static final Plan EMPTY = Plan.builder(POOL).build();
    private static final Backend FLOW = Backends.named("flow");

    @Test
    void plansMayDifferOnTies() {
        CrossCheck check = check(PLAIN, claiming(Claim.optimal(from("west"))), claiming(Claim.optimal(from("east"))));

        assertThat(outcomes(check)).containsExactly(CONFIRMED, CONFIRMED);
        assertThat(check.lowerBound()).hasValue(40);
    }

    @Test
    void aHeuristicIsMeasuredAgainstTheBestBound() {
        CrossCheck check = check(PLAIN, claiming(Claim.feasible(from("far"))), FLOW);

        assertThat(outcomes(check)).containsExactly(CONFIRMED, CONFIRMED);
        assertThat(check.entries().get(0).gap()).hasValue(0.6);
    }

    @Test
    void oneCheaperPlanRefutesAMajority() {
        Backend wrong = claiming(Claim.optimal(from("far")));

        CrossCheck check = check(PLAIN, wrong, wrong, FLOW);

        assertThat(outcomes(check)).containsExactly(REFUTED, REFUTED, CONFIRMED);
        assertThat(explanation(check))
                .isEqualTo("Backend fake claims that 100 is optimal, but the verified plan of flow costs 40.");
    }

    @Test
    void theCertificateRefutesABackendThatRunsAlone() {
        assertThat(outcomes(check(PLAIN, claiming(Claim.optimal(from("far")))))).containsExactly(REFUTED);
    }

    @Test
    void anInfeasiblePlanIsRefutedAndRefutesNobody() {
        CrossCheck check = check(PLAIN, claiming(Claim.feasible(EMPTY)), FLOW);

        assertThat(outcomes(check)).containsExactly(REFUTED, CONFIRMED);
        assertThat(explanation(check)).contains("balance[shop]");
        assertThat(check.entries().get(0).gap()).isEmpty();
    }

    @Test
    void aFeasiblePlanRefutesAClaimOfInfeasibility() {
        for (Problem problem : List.of(PLAIN, RULED)) {
            CrossCheck check = check(problem, claiming(Claim.infeasible(EMPTY)), claiming(Claim.feasible(from("far"))));

            assertThat(outcomes(check)).containsExactly(REFUTED, CONFIRMED);
            assertThat(explanation(check)).contains("claims that no plan exists");
        }
    }

    @Test
    void aVerifiedPlanRefutesASolversBound() {
        CrossCheck check = check(
                RULED,
                claiming(Claim.feasible(from("far")).withBound(70)),
                claiming(Claim.optimal(from("far")).withBound(100)),
                claiming(Claim.feasible(from("west")).withBound(30)));

        assertThat(outcomes(check)).containsExactly(REFUTED, REFUTED, CONFIRMED);
        assertThat(explanation(check)).contains("a lower bound of 70");
        assertThat(check.lowerBound()).hasValue(30);
    }

    @Test
    void aClaimWithoutProofNeedsAnotherBackends() {
        Backend unproved = claiming(Claim.optimal(from("west")));
        Backend proved = claiming(Claim.optimal(from("east")).withBound(40));

        assertThat(outcomes(check(RULED, unproved))).containsExactly(FAILED);
        assertThat(outcomes(check(RULED, unproved, proved))).containsExactly(CONFIRMED, CONFIRMED);
    }

    @Test
    void anOptimalPlanWithPoorPricesIsGivenBetterOnes() {
        Backend rough = claiming(Claim.optimal(from("west").withPrices(new double[POOL.size()])));

        assertThat(outcomes(check(PLAIN, rough))).containsExactly(CONFIRMED);
    }

    @Test
    void backendsMayAgreeThatNoPlanExists() {
        Pool bare = Pool.builder().client(Client.of("shop", -4).atPoint(0, 0)).build();
        Problem problem = Problem.of(bare, Objective.linear(0)).withShortage(Shortage.REFUSE);

        CrossCheck check =
                check(problem, claiming(Claim.infeasible(Plan.builder(bare).build())), FLOW);

        assertThat(outcomes(check)).containsExactly(CONFIRMED, CONFIRMED);
        assertThat(check.lowerBound()).isEmpty();
    }

    @Test
    void aFailureStaysWithItsBackend() {
        Backend unlinked = new Fake(() -> {
            throw new UnsatisfiedLinkError("no libfake");
        });

        CrossCheck check = check(PLAIN, unlinked, claiming(Claim.failed("singular basis")), FLOW);

        assertThat(outcomes(check)).containsExactly(FAILED, FAILED, CONFIRMED);
        assertThat(explanation(check)).contains("no libfake");
    }

    @Test
    void aBackendThatDoesNotFitIsListed() {
        CrossCheck check = check(RULED, FLOW);

        assertThat(outcomes(check)).containsExactly(REFUSED);
        assertThat(explanation(check)).isEqualTo("Backend flow does not support whole trucks and minimum lots.");
    }

    @Test
    void anInterruptKeepsWhatIsDone() {
        Backend interrupted = new Fake(() -> {
            Thread.currentThread().interrupt();
            return Claim.stopped(Limit.INTERRUPT, null);
        });

        CrossCheck check = check(PLAIN, FLOW, interrupted, FLOW);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcomes(check)).containsExactly(CONFIRMED, CONFIRMED, CANCELLED);
        assertThat(check.lowerBound()).hasValue(40);
    }

    private static CrossCheck check(Problem problem, Backend... backends) {
        return CrossCheck.run(problem, List.of(backends), SolveOptions.defaults());
    }

    private static List<Outcome> outcomes(CrossCheck check) {
        return check.entries().stream().map(Entry::outcome).toList();
    }

    private static String explanation(CrossCheck check) {
        return check.entries().get(0).explanation();
    }

    private static Plan from(String sender) {
        return Plan.builder(POOL).ship(sender, "shop", 4).build();
    }

    private static Backend claiming(Claim claim) {
        return new Fake(() -> claim);
    }

    private static final class Fake extends Backend {
        private final Supplier<Claim> script;

        Fake(Supplier<Claim> script) {
            this.script = script;
        }

        @Override
        public String name() {
            return "fake";
        }

        @Override
        public Set<Ability> abilities() {
            return EnumSet.allOf(Ability.class);
        }

        @Override
        protected Claim search(Problem problem, Run run) {
            return script.get();
        }
    }
}
