package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the summaries and the report's data say about terms. */
class TermsOutputTest {
    private static final Object[] BUYING = {"--mu=2", "--shortage-cost=100", "--km-cost=0.5"};

    @TempDir
    Path scratch;

    private Path pool(String clients, String contracts) throws IOException {
        Path pool = Files.createDirectory(scratch.resolve("pool"));
        Files.writeString(pool.resolve("clients.csv"), "id,balance,x,y,max_sent,max_received\n" + clients);
        Files.writeString(pool.resolve("debts.csv"), "debtor,creditor,pallets\n");
        Files.writeString(pool.resolve("contracts.csv"), "from,to,at_least,at_most,surcharge\n" + contracts);
        return pool;
    }

    /** B takes 5 pallets over 10 km at a surcharge of 3, and lacks 3. Buying them, it pays 50 + 15 + 300 + 10. */
    private Path narrowRamp() throws IOException {
        return pool("A,10,0,0,,\nB,-8,10,0,,5\n", "A,B,,,3\n");
    }

    private JsonNode report(Object... args) throws IOException {
        Path file = scratch.resolve("report.html");
        Session.run(args, "--report", file);
        String page = Files.readString(file);
        int start = page.indexOf('>', page.indexOf("id=\"content\"")) + 1;
        return JsonMapper.shared().readTree(page.substring(start, page.indexOf('<', start)));
    }

    @Test
    void solveAndVerifyShowEveryPartAndTheLimitThatBinds() throws IOException {
        Path pool = narrowRamp();
        Path plan = scratch.resolve("plan.json");
        String[] shared = {
            "Objective 375.00 transport 50.00 pallet-km surcharges 15.00 purchases 300.00 debt penalty 10.00",
            "In euros 187.50 EUR transport 25.00 EUR surcharges 7.50 EUR purchases 150.00 EUR debt penalty 5.00 EUR",
            "Limit Worth EUR 'B' receives at most 5 85.00 42.50"
        };

        assertThat(Session.run("solve", pool, BUYING, "--out", plan).prose())
                .contains(shared)
                .contains("Pallets bought 3 for 1 client", "Who buys pallets Client Need Bought B 8 3")
                .contains("The plan buys or rents 3 pallets: 3 for 'B'.")
                .doesNotContain("Unmet need", "short");
        assertThat(Session.run("verify", pool, plan).prose()).contains(shared);
    }

    @ParameterizedTest
    @CsvSource({
        "plan.json, plan.json, 7.5, euros.surcharges",
        "plan.json, plan.json, 150, euros.purchaseCost",
        "plan, plan/summary.csv, 7.5, euros.surcharges",
        "plan, plan/summary.csv, 150, euros.purchaseCost"
    })
    void verifyChecksTheEurosOfEachPart(String name, String file, String value, String figure) throws IOException {
        Path pool = narrowRamp();
        Path plan = scratch.resolve(name);
        Session.run("solve", pool, BUYING, "--out", plan);
        assertThat(Session.run("verify", pool, plan).status()).isZero();
        Files.writeString(
                scratch.resolve(file),
                Files.readString(scratch.resolve(file)).replaceAll("(?<=[ ,])" + value + "(?=[,\\s])", "9"));

        assertThat(Session.run("verify", pool, plan).prose()).contains("rejected", figure);
    }

    @Test
    void theSummaryListsTheDearestLimitsAndCountsTheRest() throws IOException {
        StringBuilder clients = new StringBuilder("A,99,0,0,,\n");
        for (int k = 1; k <= 7; k++) {
            clients.append("B" + k + ",-2," + k + ",0,,1\n");
        }

        assertThat(Session.run("solve", pool(clients.toString(), ""), "--mu=0", "--shortage-cost=100")
                        .prose())
                .contains("Worth 'B1' receives at most 1 99.00 'B2'", "'B5' receives at most 1 95.00 and 2 more;");
    }

    @Test
    void aPoolWithoutTermsListsNoLimits() throws IOException {
        Object[] solve = {"solve", TestPools.rhine(scratch), "--credit-limit=2"};

        assertThat(Session.run(solve).out()).contains("optimal").doesNotContain("Limits", "surcharges", "purchases");
        assertThat(report(solve).get("data").has("limits")).isFalse();
    }

    @Test
    void theReportHasThePartsAndTheLimitsInGerman() throws IOException {
        JsonNode page =
                report("solve", narrowRamp(), "--mu=2", "--shortage-cost=100", "--relays=none", "--language=de");

        assertThat(page.at("/data/figures/surcharges").asDouble()).isEqualTo(15);
        assertThat(page.at("/data/figures/purchaseCost").asDouble()).isEqualTo(300);
        assertThat(page.at("/data/limits"))
                .hasToString("{\"kind\":[\"max_received\"],\"client\":[1],\"partner\":[-1],\"pallets\":[5],"
                        + "\"worth\":[85],\"isExact\":[1]}");
        assertThat(page.get("facts").toString())
                .contains("ganze Paletten", "Zukauf zu 100 je Palette", "keine Weiterleitung");
        assertThat(page.at("/proof/paragraphs/0").asString())
                .endsWith(
                        "Alle Konditionen sind eingehalten. Jeder Bedarf ist gedeckt; der Plan kauft oder mietet dafür 3 Paletten.");
    }

    @Test
    void theDistanceOnlyPlanKeepsLimitsAndContracts() throws IOException {
        Path pool = pool("Near,9,1,0,4,\nMiddle,9,5,0,,\nFar,9,20,0,,\nB,-8,0,0,,8\n", "Far,B,1,,2\n");

        JsonNode data = report("solve", pool, "--mu=3").get("data");

        assertThat(data.at("/distanceOnly/transportCost").asDouble()).isEqualTo(4 + 3 * 5 + 20);
        assertThat(data.at("/distanceOnly/objective").asDouble()).isEqualTo(39 + 2 + 3 * 8);
        assertThat(data.get("distanceOnlyIsOptimal").asBoolean()).isTrue();
    }

    @Test
    void anInfeasiblePoolNamesTheLimitsInTheWay() throws IOException {
        Path pool = narrowRamp();

        JsonNode page = report("solve", pool, "--language=de");

        assertThat(Session.run("solve", pool).prose()).contains("The limits in the way: 'B' receives at most 5.");
        assertThat(page.at("/data/limits/kind")).hasToString("[\"max_received\"]");
        assertThat(page.at("/proof/paragraphs/0").asString())
                .isEqualTo("Nicht alle diese Kunden können versorgt werden: „B“ (Bedarf 8). Wegen der Konditionen der"
                        + " Kunden können die übrigen Kunden höchstens 5 Paletten an „B“ liefern, wo 8 Paletten fehlen."
                        + " Diese Limits stehen im Weg: „B“ erhält höchstens 5.");
    }

    @Test
    void theFrontierShowsItsCharges() throws IOException {
        Object[] frontier = {"frontier", narrowRamp(), "--mu=2", "--shortage-cost=100", "--km-cost=0.5"};

        assertThat(Session.run(frontier).prose())
                .contains(
                        "pallet-km + charges + mu * debt",
                        "50.00 315.00 5 5",
                        "25.00 157.50 5",
                        "Objective 375.00 at mu 2 transport 50.00 pallet-km charges 315.00",
                        "transport 25.00 EUR charges 157.50 EUR debt penalty 5.00 EUR");
        assertThat(Session.run(frontier, "--csv").out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith(",gap,charges"),
                        line -> assertThat(line).endsWith(",50,5,5,0,315"),
                        line -> assertThat(line).endsWith(",0,0,0,0,800"));
        JsonNode json = Session.run(frontier, "--json").json();
        assertThat(json.at("/points/1/charges").asDouble()).isEqualTo(800);
        assertThat(json.at("/reading/euros/charges").asDouble()).isEqualTo(157.5);
        assertThat(report(frontier).at("/data/points/0/charges").asDouble()).isEqualTo(315);
    }
}
