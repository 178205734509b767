package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class VerifyCommandTest {
    @TempDir
    Path scratch;

    private Path pool;

    @BeforeEach
    void writePool() throws IOException {
        pool = TestPools.rhine(scratch);
    }

    @Test
    void provesAPlanUnderItsOwnSettings() {
        Path file = scratch.resolve("plan.json");
        String[] options = {"--mu=7", "--age-weighted", "--new-debt-age=1", "--class-weight=depot=3", "--shortage=dummy"
        };
        JsonNode plan =
                Session.run("solve", pool, "--json", "--out", file, options).json();

        Session session = Session.run("verify", pool, file, "--json");

        assertThat(session.status()).isZero();
        assertThat(session.json().get("verdict").asString()).isEqualTo("optimal");
        assertThat(session.json().get("settings")).isEqualTo(plan.get("settings"));
        assertThat(session.json().get("objective").asDouble())
                .isEqualTo(plan.get("objective").asDouble());
    }

    @Test
    void aPlanKeepsItsCreditLimitAndBreaksATighterOne() {
        Path file = scratch.resolve("plan.json");
        Session.run("solve", pool, "--credit-limit=2", "--out", file);

        assertThat(Session.run("verify", pool, file).prose()).contains("Verdict optimal", "credit limit 2");
        assertThat(Session.run("verify", pool, file, "--credit-limit=1").prose())
                .contains("carries 2 pallets, but the credit limit allows 1");
        assertThat(Session.run("verify", pool, file, "--credit-limit=1.5").status())
                .isEqualTo(2);
    }

    @Test
    void anOptionOverridesOnlyItsOwnSetting() throws IOException {
        Path file = editedPlan(pool, plan -> {}, "--mu=7", "--age-weighted", "--class-weight=depot=3");

        Session session = Session.run("verify", pool, file, "--no-age-weighted", "--class-weight=retail=2");

        assertThat(session.prose())
                .contains("mu 7,", "class depot has weight 3", "class retail has weight 2")
                .doesNotContain("weighted by age");
    }

    @Test
    void provesACsvPlanWithDerivedPrices() {
        Session session = Session.run("verify", pool, csvPlan());

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .startsWith("Verdict optimal")
                .contains("prices derived from the plan", "Objective 610.00");
    }

    @Test
    void tellsHowAHandMadePlanGetsCheaper() throws IOException {
        Path file = Files.writeString(scratch.resolve("relay.csv"), "from,to,pallets\nE,K,8\nK,Bö,2\n");

        Session session = Session.run("verify", pool, file);

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .startsWith("Verdict feasible")
                .contains("a cheaper plan exists", "more from 'E' to 'Bö'", "saves 70");
    }

    @Test
    void refutesASolversClaimToBeOptimal() throws IOException {
        Path file = Files.writeString(scratch.resolve("cbc.txt"), """
                Optimal - objective value 750.00000000
                      0 x_E_K       8      50
                      4 x_K_Boe     2     100
                      7 constant    1       0
                """);

        Session session = Session.run("verify", pool, file, "--json");

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.json().get("explanation").asString()).contains("claim to be optimal is false", "saves 70");
    }

    @Test
    void theQuadraticPenaltyBringsItsOwnMu() {
        Session session = Session.run("verify", pool, csvPlan(), "--penalty", "quadratic");

        assertThat(session.prose()).contains("mu 1, quadratic penalty", "Objective 465.00");
    }

    @Test
    void rejectsADroppedShipment() throws IOException {
        Path file = editedPlan(pool, plan -> plan.withArray("shipments").remove(0));

        Session session = Session.run("verify", pool, file, "--json");

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.json().get("verdict").asString()).isEqualTo("rejected");
        assertThat(session.json().at("/violations/0/row").asString()).isEqualTo("balance[K]");
        assertThat(session.json().at("/violations/0/amount").asDouble()).isEqualTo(6);
        assertThat(session.err()).contains("balance[K]");
    }

    @Test
    void rejectsAWrongObjective() throws IOException {
        Session session = Session.run("verify", pool, editedPlan(pool, plan -> plan.put("objective", 600)));

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.prose()).startsWith("Verdict rejected").contains("objective: is 610, not 600");
    }

    @ParameterizedTest
    @CsvSource({"transportCost, 460", "debtPenalty, 150", "lowerBound, 610"})
    void namesAWrongFigure(String member, int right) throws IOException {
        Session session = Session.run("verify", pool, editedPlan(pool, plan -> plan.put(member, 100)));

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.prose()).contains(member + ": is " + right + ", not 100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "tables"})
    void tablesBringTheirOwnSettingsAndCanBeJudgedUnderOthers(String name) {
        Path plan = scratch.resolve(name);
        Session.run("solve", pool, "--mu=7", "--class-weight=depot=3", "--credit-limit=2", "--out", plan);

        assertThat(Session.run("verify", pool, plan).prose())
                .startsWith("Verdict optimal")
                .contains("mu 7,", "class depot has weight 3", "credit limit 2");
        assertThat(Session.run("verify", pool, plan, "--mu=8").prose())
                .startsWith("Verdict optimal")
                .contains("mu 8,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | <v>610</v> | <v>600</v> | objective: is 610, not 600
            3 | (r="G2"[^>]*><v>)2 | $19 | clients[E].closing_stock: is 2, not 9
            4 | <row r="2".*?</row> | '' | debts[K,E]: the row is missing
            """)
    void namesAnEditInAWorkbook(int sheet, String pattern, String replacement, String violation) throws IOException {
        Path plan = scratch.resolve("plan.xlsx");
        Session.run("solve", pool, "--out", plan);
        try (FileSystem parts = FileSystems.newFileSystem(plan)) {
            Path part = parts.getPath("xl/worksheets/sheet" + sheet + ".xml");
            Files.writeString(part, Files.readString(part).replaceFirst(pattern, replacement));
        }

        for (String mu : List.of("--mu=50", "--mu=51")) {
            Session session = Session.run("verify", pool, plan, mu);

            assertThat(session.status()).isEqualTo(1);
            assertThat(session.prose()).contains(violation);
        }
    }

    @Test
    void saysWhatItCannotCheck() throws IOException {
        Path plan = editedPlan(pool, unedited -> {}, "--truck-capacity=4", "--truck-cost=1");

        assertThat(Session.run("verify", pool, plan).prose()).contains("Its lower bound of 790 is the solver's word.");
    }

    @Test
    void rejectsAClaimThatThePricesDoNotProve() throws IOException {
        Path file = editedPlan(pool, plan -> plan.withObject("prices").put("K", 9999));

        Session session = Session.run("verify", pool, file, "--json");

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.json().get("lowerBound").isNull()).isTrue();
        assertThat(session.err()).contains("its claim to be optimal is not proved");
    }

    @Test
    void acceptsAPlanThatClaimsNoMoreThanItProves() throws IOException {
        Path file = editedPlan(
                pool,
                plan -> plan.put("status", "feasible").withObject("prices").put("K", 9999));

        Session session = Session.run("verify", pool, file);

        assertThat(session.status()).isZero();
        assertThat(session.prose()).startsWith("Verdict feasible").contains("Lower bound none");
    }

    @Test
    void capsALongListOfViolations() throws IOException {
        Path large = scratch.resolve("large");
        Session.run("generate", "uniform", "--clients", 200, "--out", large);
        Path file = editedPlan(large, plan -> plan.putArray("shipments"));
        int all = Session.run("verify", large, file, "--json")
                .json()
                .get("violations")
                .size();

        Session session = Session.run("verify", large, file);

        assertThat(session.out().lines().filter(line -> line.contains("balance[")))
                .hasSize(20);
        assertThat(session.prose()).contains("fails " + all + " checks", "and " + (all - 20) + " more");
    }

    private Path csvPlan() {
        Path file = scratch.resolve("plan.csv");
        Session.run("solve", pool, "--out", file);
        return file;
    }

    private Path editedPlan(Path solved, Consumer<ObjectNode> edit, String... options) throws IOException {
        ObjectNode plan =
                (ObjectNode) Session.run("solve", solved, "--json", options).json();
        edit.accept(plan);
        return Files.writeString(scratch.resolve("edited.json"), plan.toString());
    }
}
