package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** In trucks of 4 at 1 per km, the rhine pool keeps its plan, with two trucks over 50 km and one over 80 km. */
class DispatchOptionsTest {
    private static final String[] TRUCKS = {"--truck-capacity", "4", "--truck-cost", "1"};

    @TempDir
    Path scratch;

    @Test
    void theSummaryListsTheTrucksAndSaysWhoseWordTheBoundIs() throws IOException {
        Session session = Session.run("solve", TestPools.rhine(scratch), TRUCKS);

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .contains(
                        "the word of backend highs",
                        "trucks of 4 at 1 per km",
                        "Objective 790.00 transport 460.00 pallet-km trucks 180.00 debt penalty 150.00",
                        "Trucks 3 67% full",
                        "Essen Köln 6 50.0 2 75%",
                        "Backend highs, since flow takes no trucks or lots");
    }

    @Test
    void theDocumentHasTrucksOnlyIfTheProblemDoes() throws IOException {
        Path pool = TestPools.rhine(scratch);

        JsonNode plan =
                Session.run("solve", pool, TRUCKS, "--min-lot", 2, "--json").json();

        assertThat(plan.at("/settings").toString()).contains("\"truckCapacity\":4,\"truckCost\":1,\"minLot\":2");
        assertThat(plan.at("/truckCost").asDouble()).isEqualTo(180);
        assertThat(plan.at("/trucks").asInt()).isEqualTo(3);
        assertThat(plan.at("/boundSource").asString()).isEqualTo("solver");
        assertThat(plan.at("/shipments/0").toString()).endsWith("\"pallets\":6,\"trucks\":2,\"fill\":0.75,\"wave\":1}");
        assertThat(Session.run("solve", pool, "--json").out()).doesNotContain("truck", "fill", "minLot");
    }

    @Test
    void savedPlansVerifyUnderTheirOwnSettingsOrThoseGiven() throws IOException {
        Path pool = TestPools.rhine(scratch);
        Path json = scratch.resolve("plan.json");
        Session.run("solve", pool, TRUCKS, "--out", json);

        assertThat(Session.run("verify", pool, json).status()).isZero();
        assertThat(Session.run("verify", pool, json, "--truck-cost", 2).prose()).contains("objective: is 970, not 790");
        assertThat(Session.run("verify", pool, json, "--min-lot", 3).prose()).contains("the minimum lot is 3");
        for (String name : List.of("plan.csv", "plan.xlsx", "tables")) {
            Session.run("solve", pool, TRUCKS, "--out", scratch.resolve(name));
            JsonNode verdict = Session.run("verify", pool, scratch.resolve(name), TRUCKS, "--json")
                    .json();
            assertThat(verdict.at("/truckCost").asDouble()).as(name).isEqualTo(180);
            assertThat(verdict.at("/warnings")).as(name).isEmpty();
        }
        assertThat(Files.readAllLines(scratch.resolve("plan.csv")))
                .startsWith("from,to,pallets,distance,trucks,fill", "E,K,6,50,2,0.75");
    }

    @Test
    void aPlanThatListsTooFewTrucksIsRejected() throws IOException {
        Path pool = TestPools.rhine(scratch);
        for (String name : List.of("plan.json", "plan.csv")) {
            Path plan = scratch.resolve(name);
            Session.run("solve", pool, TRUCKS, "--out", plan);
            Files.writeString(plan, Files.readString(plan).replaceFirst("2(,\\s*(\"fill\":\\s*)?0.75)", "1$1"));

            Session session = Session.run("verify", pool, plan, TRUCKS);

            assertThat(session.status()).as(name).isEqualTo(1);
            assertThat(session.prose()).as(name).contains("trucks[E,K]: is 1, but 6 pallets need 2");
        }
    }

    @Test
    void aTableThatListsTrucksIsNotSilentlyCheckedWithoutThem() throws IOException {
        Path pool = TestPools.rhine(scratch);
        Path plan = scratch.resolve("plan.csv");
        Session.run("solve", pool, TRUCKS, "--out", plan);

        assertThat(Session.run("verify", pool, plan, "--json")
                        .json()
                        .at("/warnings/0")
                        .asString())
                .startsWith("The plan lists trucks, but is checked without them.");
    }

    @Test
    void compareRunsTheBackendsThatBranch() throws IOException {
        Session session = Session.run("compare", TestPools.rhine(scratch), TRUCKS);

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .contains("highs optimal, says the solver 790.00", "scip optimal, says the solver 790.00");
    }

    @Test
    void aLotAboveTheCreditLimitIsInfeasible() throws IOException {
        Session session = Session.run("solve", TestPools.rhine(scratch), "--min-lot", 4, "--credit-limit", 3);

        assertThat(session.status()).isEqualTo(3);
        assertThat(session.prose()).contains("does not serve 'Bö' (lacks 2).");
    }

    @Test
    void refusesWhatCannotWork() throws IOException {
        Path pool = TestPools.rhine(scratch);

        assertRefused("needs --truck-cost", "solve", pool, "--truck-capacity", 4);
        assertRefused("needs --truck-capacity", "solve", pool, "--truck-cost", 4);
        assertRefused("capacity 0", "solve", pool, "--truck-capacity", 0, "--truck-cost", 1);
        assertRefused("'2.5' is not a whole number", "solve", pool, "--min-lot", 2.5);
        assertRefused("try highs or scip", "solve", pool, TRUCKS, "--backend", "flow");
        assertRefused("HiGHS does not take the option", "solve", pool, "--min-lot", 1, "--solver-option", "no=1");
        assertRefused("export as MPS or LP", "export", pool, TRUCKS, "--out", scratch.resolve("model.min"));
        assertRefused("trucks, lots", "frontier", pool, "--min-lot", 2);
    }

    private static void assertRefused(String reason, Object... args) {
        Session session = Session.run(args);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err().replaceAll("\\s+", " ")).contains(reason);
    }
}
