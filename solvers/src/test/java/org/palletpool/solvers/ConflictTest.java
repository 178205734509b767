package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Conflict;

/** Bochum needs 300, which Essen and Hamm have 200 each for. Unna stands by. */
class ConflictTest {
    private static final Pool POOL = Pool.builder()
            .client(Client.of("Essen", 200).atPoint(10, 0))
            .client(Client.of("Hamm", 200).atPoint(-30, 0))
            .client(Client.of("Bochum", -300).atPoint(0, 0))
            .client(Client.of("Unna", 0).atPoint(0, 50))
            .build();
    private static final Problem PLAIN = Problem.of(POOL, Objective.linear(1));
    private static final String IDLE = "idle: sent(Unna) <= 5\nloose: received(Essen) + received(Hamm) <= 900\n";

    private static Conflict conflict(Problem free, String rules) {
        Problem problem = free.withRules(RuleText.parse(IDLE + rules));
        Result result = Backends.bestFor(problem).solve(problem);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.explanation())
                .isEqualTo(result.conflict().orElseThrow().explanation());
        return result.conflict().orElseThrow();
    }

    private static void assertProved(Conflict conflict, String... members) {
        assertThat(conflict.members()).extracting(Conflict.Member::name).containsExactlyInAnyOrder(members);
        assertThat(conflict.isProved() && conflict.isIrreducible()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"flow", "highs", "scip", "ojalgo"})
    void namesARuleAndTheBalanceThatItBreaks(String backend) {
        Result result = Backends.named(backend)
                .solve(PLAIN.withRule(
                        terms -> terms.require("gate", terms.inflow("Bochum").atMost(299))));

        assertProved(result.conflict().orElseThrow(), "rule[gate]", "balance[Bochum]");
        assertThat(result.explanation()).contains("rule 'gate' asks for received(Bochum) <= 299; 'Bochum' needs 300");
    }

    @Test
    void namesRulesAndBoundsThatContradictEachOther() {
        assertProved(
                conflict(PLAIN, "integer n to 3\nlow: sent(Essen) >= 40\nhigh: sent(Essen) <= 10 * n"),
                "rule[low]",
                "rule[high]",
                "variable[n]");
    }

    @Test
    void namesTheBalancesOfAllWhoCouldRelay() {
        assertProved(
                conflict(PLAIN, "ramp: sent(Essen) <= 99"),
                "rule[ramp]",
                "balance[Bochum]",
                "balance[Hamm]",
                "balance[Unna]");
    }

    @Test
    void namesLimitsAndContracts() {
        Pool agreed = POOL.withTerms(client -> client == 0 ? ClientTerms.NONE.withMaxSent(150) : ClientTerms.NONE)
                .withContracts(List.of(Contract.on("Essen", "Unna").withAtLeast(2)));

        assertProved(
                conflict(PLAIN.withPool(agreed), "r: shipped(Essen, Bochum) >= 149"),
                "rule[r]",
                "sent[Essen]",
                "lane[Essen -> Unna]");
        assertProved(
                conflict(PLAIN.withCreditLimit(160), "r: shipped(Essen, Bochum) >= 161"),
                "rule[r]",
                Conflict.LANE_LIMITS);
    }

    @Test
    void namesTheShortage() {
        Problem lean = PLAIN.withPool(POOL.withBalances(new long[] {100, -50, -100, 0}));

        assertThat(conflict(lean, "fair for c in clients: unmet(c) <= 10").members())
                .extracting(Conflict.Member::name)
                .contains("rule[fair[Hamm]]", "rule[fair[Bochum]]");
        assertProved(conflict(lean, "more: unmet(Hamm) + unmet(Bochum) >= 51"), "rule[more]", "shortage");
    }

    @Test
    void aConflictInWholeNumbersIsTheSolversWord() {
        Conflict conflict =
                conflict(PLAIN, "integer n to 200\neven: received(Bochum) = 2 * n\nodd: received(Bochum) = 301");

        assertThat(conflict.members()).extracting(Conflict.Member::name).containsExactly("rule[even]", "rule[odd]");
        assertThat(conflict.isProved()).isFalse();
        assertThat(conflict.isIrreducible()).isTrue();
    }

    @Test
    void aPoolThatHasNoPlanAnywayShowsItsBottleneck() {
        Problem problem = PLAIN.withCreditLimit(0).withRules(RuleText.parse("shipped(Essen, Hamm) >= 1"));
        Result result = Backends.bestFor(problem).solve(problem);

        assertThat(result.bottleneck()).isPresent();
        assertThat(result.conflict()).isEmpty();
    }

    @Test
    void onlyTheRightMultipliersProveAnything() {
        Problem tight = PLAIN.withRules(RuleText.parse("gate: received(Bochum) <= 299"));
        Map<String, Double> proof = Map.of("rule[gate]", -1.0, "balance[Bochum]", 1.0);

        assertThat(Conflict.provedBy(tight, proof)).isPresent();
        assertThat(Conflict.provedBy(PLAIN.withRules(RuleText.parse("gate: received(Bochum) <= 300")), proof))
                .isEmpty();
        assertThat(Conflict.provedBy(tight, Map.of("balance[Bochum]", 1.0))).isEmpty();
        assertThat(Conflict.provedBy(tight, Map.of("rule[gate]", 1.0, "balance[Bochum]", -1.0)))
                .isEmpty();
        assertThat(Conflict.provedBy(tight, Map.of())).isEmpty();
    }

    /** A row that weighs nothing must not make a real gain pass for rounding. */
    @Test
    void aHugeIdleMultiplierHidesNothing() {
        Problem feasible = PLAIN.withRules(RuleText.parse("empty: 0 >= 0"));

        assertThat(Conflict.provedBy(feasible, Map.of("rule[empty]", 1e15, "balance[Bochum]", 1.0)))
                .isEmpty();
    }
}
