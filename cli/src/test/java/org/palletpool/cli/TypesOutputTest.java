package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.palletpool.cli.Session.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the commands show of a pool with types. A repaired pallet costs 150 by the time it reaches C, and a bought one 200. */
class TypesOutputTest {
    private static final String BUYING = "--shortage-cost=200";

    @TempDir
    Path pool;

    @TempDir
    Path out;

    @BeforeEach
    void writePool() throws IOException {
        clientsWithMaxSent("");
        write("balances.csv", "id,type,balance\nA,broken,20\nA,good,4\nC,good,-15\nA,crate,2\nC,crate,-3\n");
        write("debts.csv", "debtor,creditor,pallets,type\nA,C,4,good\nC,A,1,crate\n");
        write("conversions.csv", "from_type,to_type,cost,client,capacity\nbroken,good,30,S,8\n");
    }

    private void clientsWithMaxSent(String most) throws IOException {
        write("clients.csv", "id,name,x,y,max_sent\nA,Ahlen,0,0," + most + "\nS,Shop,10,0,\nC,Celle,20,0,\n");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(pool.resolve(name), text);
    }

    @Test
    void solveCountsClientsAndNamesEachType() {
        assertThat(run("solve", pool).prose())
                .contains(
                        "3 clients, 3 types and 2 debts",
                        "conversions 240.00",
                        "Unmet need 4 at 1 client ",
                        "Converted 8 at 1 client ",
                        "good 4 15 12 3 4 8",
                        "Shop Celle good 8 10.0 3",
                        "Celle good 15 3 Celle crate 3 1");
    }

    @Test
    void eachOfAClientsConversionsHasItsOwnCostAndPrice() throws IOException {
        write("conversions.csv", "from_type,to_type,cost,client,capacity\nbroken,good,45,S,\nbroken,good,30,S,8\n");
        Path plan = out.resolve("plan.json");
        String conversions = "Shop broken good 8 8 240.00 15.00 Shop broken good 3 any 135.00 0.00";

        assertThat(run("solve", pool, BUYING, "--out", plan).prose()).contains(conversions);
        assertThat(run("verify", pool, plan).prose()).contains(conversions, "conversions 375.00");
    }

    @Test
    void aJointLimitIsWordedAsALimit() throws IOException {
        clientsWithMaxSent("10");

        assertThat(run("solve", pool, BUYING).prose())
                .contains("Limits that bind", "'A' sends at most 10 up to 50.00")
                .doesNotContainIgnoringCase("rule");
        assertThat(run("solve", pool).prose())
                .contains("'A' sends at most 10")
                .doesNotContain("max_sent")
                .doesNotContainIgnoringCase("rule");
        assertThat(run("sensitivity", pool, BUYING, "--csv").out()).contains("limit,max_sent[A],,10,10,-50,");
    }

    @Test
    void addedRulesAreListedApartFromJointLimits() throws IOException {
        clientsWithMaxSent("10");
        write("rules.txt", "crates: sent(A, crate) <= 1\n");
        write("contracts.csv", "from,to,at_least\nC,S,1\n");

        assertThat(run("solve", pool, BUYING).prose())
                .contains("the contract asks for at least 1 from 'C' to 'S'", "Rule Bound Multiplier crates <= 1")
                .doesNotContain("max_sent");
    }

    @Test
    void trucksCarryALanesTypesTogether() {
        assertThat(run("solve", pool, "--truck-capacity=8", "--truck-cost=0.1").prose())
                .contains("Trucks 3 ", "Ahlen Celle good 4 20.0 1 75% 1", "Ahlen Celle crate 2 20.0 1 75% 1");
    }

    @Test
    void sensitivityPricesALaneInEachTypeOrInOne() {
        JsonNode all = run("sensitivity", pool, BUYING, "--lane", "A", "C", "--json")
                .json()
                .get("lanes");

        assertThat(all.findValuesAsString("type")).containsExactly("broken", "good", "crate");
        assertThat(all.findValuesAsString("from")).containsOnly("A");
        assertThat(run("sensitivity", pool, BUYING, "--lane", "A", "C", "--lane-type=crate", "--csv")
                        .out()
                        .lines())
                .contains("kind,name,receiver,value,bound,marginal,from,to,type")
                .filteredOn(line -> line.startsWith("lane"))
                .containsExactly("lane,A,C,2,,0,,,crate");
        assertThat(run("sensitivity", pool, "--lane-type=god").err()).contains("no type 'god'", "'good'");
    }

    @Test
    void ringsRunWithinAType() throws IOException {
        write("debts.csv", "debtor,creditor,pallets,type\nA,S,5,good\nS,C,5,good\nC,A,2,good\nC,A,9,crate\n");

        assertThat(run("clear", pool).prose()).contains("good 12 6 6 crate 9 0 9", "C Celle A Ahlen good 2 2 0");
        assertThat(run("clear", pool, "--for=C").prose())
                .contains("Owes good 2 2 0", "Owes crate 9 0 9")
                .doesNotContain("A Ahlen S Shop");
        assertThat(run("clear", pool, "--for=C/good").err()).contains("no client 'C/good'");
    }

    @Test
    void aSimulationCountsTheCostOfConversionsAndOfRules() throws IOException {
        write("periods.csv", "period,id,type,balance\n1,A,broken,20\n1,C,good,-8\n2,C,good,-5\n");
        write("rules.txt", "minimise 2 * converted(S, broken, good)\n");

        JsonNode policy = run("simulate", pool, "--json").json().at("/policies/0");

        assertThat(policy.at("/periods/1/conversionCost").asDouble()).isEqualTo(150);
        assertThat(policy.at("/totals/conversionCost").asDouble()).isEqualTo(390);
        assertThat(policy.at("/totals/ruleCost").asDouble()).isEqualTo(26);
        assertThat(run("simulate", pool, "--csv").out()).contains(",conversion_cost,rule_cost", ",150,10");
        assertThat(run("simulate", pool).prose()).contains("its conversions cost 390.00", "its rules cost 26.00");
    }

    @Test
    void frontierAndCompareCountClients() {
        assertThat(run("frontier", pool, "--mu=50").prose())
                .contains("3 clients, 3 types", "charges 240.00 for conversions");
        assertThat(run("compare", pool, "--backends=flow,ojalgo").prose()).contains("agreed", "3 clients, 3 types");
    }
}
