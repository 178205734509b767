package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.RuleText;
import tools.jackson.databind.JsonNode;

/** Rules in a pool's folder or after {@code --rules}, through every command and every form of pool and plan. */
class RulesAsTextTest {
    private static final Path SAMPLE = Path.of("../instances/data/westfalen");
    private static final String LOADING = """
            ramp: sent(K1007) <= 200
            integer shifts from 0 to 5
            loading: sent(K1002) <= 800 + 100 * shifts
            minimise 1000 * shifts
            """;

    /** In {@link TestPools#rhine}, the second pallet for Bonn then goes through Köln: 50 + 50 km and a debt more, not 80. */
    private static final String DETOUR = "# Bonn's ramp\nlane: shipped(E, Bö) <= 1\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "rules", ".txt"), text);
    }

    private Path rhine(String rules) throws IOException {
        Path pool = TestPools.rhine(folder);
        Files.writeString(pool.resolve("rules.txt"), rules);
        return pool;
    }

    private static double objective(Object... args) {
        Session session = Session.run("solve", args, "--json");
        assertThat(session.status()).as(session.err()).isZero();
        return session.json().get("objective").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.xlsx", "plan"})
    void aSavedPlanIsProvedFromTwoFiles(String name) throws IOException {
        Path plan = folder.resolve(name);
        Path rules = file(LOADING);
        assertThat(objective(SAMPLE, "--rules", rules, "--out", plan)).isCloseTo(782_630.38, within(0.01));
        Files.delete(rules);

        Session verdict = Session.run("verify", SAMPLE, plan, "--json");

        assertThat(verdict.status()).as(verdict.err()).isZero();
        assertThat(verdict.json().get("verdict").asString()).isEqualTo("optimal");
        assertThat(verdict.json().get("ruleCost").asDouble()).isEqualTo(2000);
        assertThat(verdict.json().get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"shifts\": 2$|\"shifts\": 1",
                "\"shifts\": 2$|\"shifts\": 2, \"shfts\": 1",
                "<= 200|<= 199",
                "<= 200|<= 250",
                "\"ramp\": 200|\"ramp\": 190",
                "\"ruleCost\": 2000|\"ruleCost\": 1000",
                "\"atLeast\": .\"shifts\": \\d|$0.5",
                "\"cases\"|\"ignored\""
            })
    void anEditedPlanIsRejected(String part, String edit) throws IOException {
        Path plan = folder.resolve("plan.json");
        objective(SAMPLE, "--rules", file(LOADING), "--out", plan);
        String saved = Files.readString(plan);
        String edited = saved.replaceFirst("(?m)" + part, edit);
        Files.writeString(plan, edited);

        assertThat(edited).isNotEqualTo(saved).contains("\"version\": 2");
        assertThat(Session.run("verify", SAMPLE, plan).status()).isEqualTo(1);
    }

    @Test
    void aSolversWordIsSavedAsSuch() throws IOException {
        for (String name : List.of("plan.json", "plan")) {
            objective(SAMPLE, "--rules", file(LOADING), "--backend", "scip", "--out", folder.resolve(name));
            Session verdict = Session.run("verify", SAMPLE, folder.resolve(name));

            assertThat(verdict.status()).as(verdict.out()).isZero();
            assertThat(verdict.prose()).startsWith("Verdict feasible").contains("is the solver's word");
        }
    }

    @Test
    void anOptionReplacesThePoolsRulesOrLeavesThemOut() throws IOException {
        Path pool = rhine(DETOUR);

        assertThat(objective(pool)).isEqualTo(680);
        assertThat(objective(pool, "--no-rules")).isEqualTo(610);
        assertThat(objective(pool, "--rules", file("shipped(E, Bö) = 0"))).isEqualTo(750);
        assertThat(Session.run("solve", pool).prose())
                .contains("1 added rule", "lane <= 1 -70.00", "Backend flow")
                .doesNotContain("Warnings");
        assertThat(Session.run("solve", pool, "--no-rules", "--rules", "x").status())
                .isEqualTo(2);
        assertThat(Session.run("solve", pool, "--rules", "missing.txt").err()).contains("missing.txt: no such file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan"})
    void aPlanWithoutRulesIsHeldToThoseOfItsPool(String name) throws IOException {
        Path pool = rhine(DETOUR);
        objective(pool, "--no-rules", "--out", folder.resolve(name));

        assertThat(Session.run("verify", pool, folder.resolve(name)).prose())
                .contains("rejected", "rule[lane]: is 2, but must be at most 1");
        assertThat(Session.run("verify", pool, folder.resolve(name), "--no-rules")
                        .status())
                .isZero();
    }

    @Test
    void aPlanUnderOtherRulesThanThePoolsSaysSo() throws IOException {
        Path pool = rhine(DETOUR);
        Path plan = folder.resolve("plan.json");
        objective(pool, "--rules", file("sent(K) <= 9"), "--out", plan);

        assertThat(Session.run("verify", pool, plan).prose()).contains("optimal", "which are not the pool's");
        assertThat(Session.run("verify", pool, plan, "--rules", pool.resolve("rules.txt"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void pricesAreDerivedUnderBounds() throws IOException {
        Path pool = rhine(DETOUR);
        Path best = Files.writeString(folder.resolve("best.csv"), "from,to,pallets\nE,K,7\nE,Bö,1\nK,Bö,1\n");
        Path dear = Files.writeString(folder.resolve("dear.csv"), "from,to,pallets\nE,K,8\nK,Bö,2\n");

        assertThat(Session.run("verify", pool, best).prose()).startsWith("Verdict optimal");
        assertThat(Session.run("verify", pool, dear).prose()).contains("a cheaper plan exists");
    }

    @Test
    void rulesGoWithThePoolIntoEveryFormAndTheNextPeriod() throws IOException {
        Path pool = rhine(DETOUR + "\n" + "long: sent(E) \\\n  <= 99");
        RuleText rules = Pools.read(pool).rules().orElseThrow();
        Path from = pool;
        for (String name : List.of("pool.json", "pool.xlsx", "tables")) {
            assertThat(Session.run("convert", from, "--out", folder.resolve(name))
                            .err())
                    .isEmpty();
            from = folder.resolve(name);
            assertThat(objective(from, "--out", folder.resolve("next.xlsx"))).isEqualTo(680);
        }
        assertThat(Session.run("book", pool, folder.resolve("next.xlsx"), "--out", folder.resolve("booked"))
                        .status())
                .isZero();

        assertThat(List.of("tables", "next.xlsx", "booked"))
                .allSatisfy(name ->
                        assertThat(Pools.read(folder.resolve(name)).rules()).contains(rules));
        assertThat(Files.readString(folder.resolve("tables/clients.csv"))).contains("balance (version 2)");
    }

    @Test
    void everyCommandThatPosesAProblemReadsThem() throws IOException {
        Path pool = rhine(DETOUR);

        assertThat(Session.run("compare", pool, "--backends", "flow,highs,scip,ojalgo")
                        .prose()
                        .split("optimal 680.00", -1))
                .hasSize(5);
        assertThat(Session.run("frontier", pool, "--mu", 50).prose()).contains("680.00");
        assertThat(Session.run("simulate", pool, "--periods", 1, "--json").out())
                .contains("lane: shipped(E, Bö) <= 1");
        assertThat(Session.run("export", pool, "--out", folder.resolve("model.lp"))
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("model.lp"))).contains("lane");
        assertThat(Session.run("export", pool, "--out", folder.resolve("model.min"))
                        .err())
                .contains("rules");
        assertThat(Session.run("frontier", pool, "--rules", file("binary b")).err())
                .contains("more than bounds");
    }

    @Test
    void aMistakeShowsItsFileLineAndColumn() throws IOException {
        Session session = Session.run("solve", rhine("ok: sent(E) <= 9\nramp: sent(Koln) <= 3\n"));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err())
                .contains("rules.txt, line 2, column 12: the pool has no client 'Koln'", "ramp: sent(Koln) <= 3", "^");
    }

    @Test
    void aConflictIsNamedAndCanBeCheckedFromItsDocument() throws IOException {
        Path pool = TestPools.rhine(folder);
        Session session =
                Session.run("solve", pool, "--rules", file("idle: sent(E) <= 99\ngate: received(K) <= 5"), "--json");
        Path document = Files.writeString(folder.resolve("none.json"), session.out());

        assertThat(session.status()).isEqualTo(3);
        assertThat(session.json().get("conflict").findValuesAsString("name"))
                .containsExactly("rule[gate]", "balance[K]");
        assertThat(Session.run("verify", pool, document).prose()).startsWith("Verdict infeasible");
        Files.writeString(document, session.out().replace("<= 5", "<= 6"));
        assertThat(Session.run("verify", pool, document).status()).isEqualTo(1);
    }

    @Test
    void sensitivityComesAsTables() throws IOException {
        Path pool = rhine(DETOUR);
        JsonNode json =
                Session.run("sensitivity", pool, "--lane", "K", "E", "--json").json();
        JsonNode rule = json.get("ruleRanges").get(0);

        assertThat(List.of("multiplier", "from", "to"))
                .map(key -> rule.get(key).asDouble())
                .containsExactly(-70.0, 0.0, 2.0);
        assertThat(json.get("lanes").get(0).get("reducedCost").asDouble()).isEqualTo(200);
        assertThat(Session.run("sensitivity", pool).prose())
                .contains("stays optimal from 0 upwards", "lane 1 <= 1 -70.00 0 2");
        assertThat(Session.run("sensitivity", pool, "--csv").out().lines())
                .contains("mu,,,50,,,0,inf", "rule,lane,,1,1,-70,0,2");
        assertThat(Session.run("sensitivity", pool, "--rule", "lame").err()).contains("did you mean 'lane'?");
    }
}
