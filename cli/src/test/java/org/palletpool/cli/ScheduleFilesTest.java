package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.cli.ScheduleCommandTest.assertFigure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.cli.terminal.ExitStatus;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What {@code schedule} writes, and what the other commands make of it. */
class ScheduleFilesTest {
    @TempDir
    Path folder;

    private static Session succeed(Object... args) {
        Session session = Session.run(args);
        assertThat(session.status()).as(session.out() + session.err()).isEqualTo(ExitStatus.DONE);
        return session;
    }

    private Path saved(Path pool, String name, Object... options) {
        Path out = folder.resolve(name);
        assertThat(succeed("schedule", pool, "--no-foresight", "--out", out, options)
                        .err())
                .isEmpty();
        return out;
    }

    private void assertVerifies(Path pool, double objective, Object... options) {
        JsonNode verdict = succeed("verify", pool, saved(pool, "weeks.json", options), "--json")
                .json();

        assertThat(verdict.get("verdict").asString()).isEqualTo("optimal");
        assertFigure(verdict, "/objective", objective);
        assertFigure(verdict, "/lowerBound", objective);
    }

    private JsonNode reportOf(Path pool, Object... options) throws IOException {
        Path report = folder.resolve("weeks.html");
        succeed("schedule", pool, "--report", report, options);
        String page = Files.readString(report);
        int start = page.indexOf('>', page.indexOf("id=\"content\"")) + 1;
        return JsonMapper.shared().readTree(page.substring(start, page.indexOf('<', start)));
    }

    private static List<String> inEachNode(JsonNode report, String member) {
        return report.at("/data/nodes")
                .valueStream()
                .map(node -> node.get(member).toString())
                .toList();
    }

    @Test
    void aSavedScheduleVerifies() throws IOException {
        assertVerifies(SchedulePools.certain(folder), 815);
        assertVerifies(SchedulePools.certain(folder), 300, "--horizon=1");
        assertVerifies(SchedulePools.uncertain(folder), 842.5);
        assertVerifies(SchedulePools.withTypes(folder), 252);
    }

    @Test
    void aSavedScheduleBringsItsSettings() throws IOException {
        // B buys its pallets at 60, which is less than a haul and two periods of debt. D is served for 1 + 50.
        assertVerifies(SchedulePools.certain(folder), 555, "--shortage-cost=60");
    }

    @Test
    void aSavedScheduleBringsItsRules() throws IOException {
        Path rules = Files.writeString(folder.resolve("ramp.txt"), "ramp: sent(C) <= 4\n");

        // One of C's pallets has to wait for D, which costs 20 more.
        assertVerifies(SchedulePools.certain(folder), 835, "--rules", rules);
    }

    @Test
    void aSavedScheduleBringsItsDraws() throws IOException {
        Path pool = SchedulePools.withPeriods(folder, "period,id,balance\n1,A,5\n2,A,50\n2,C,50\n2,B,-60\n2,D,-40\n");
        Object[] drawing = {"--scenarios=3", "--spread=0.3", "--seed=" + Long.MAX_VALUE};

        assertVerifies(
                pool,
                succeed("schedule", pool, drawing, "--json")
                        .json()
                        .get("objective")
                        .asDouble(),
                drawing);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /periods/1/shipments/0 | pallets     | 4   | period 2 of 'west'
            ''                     | objective   | 800 | objective
            ''                     | lowerBound  | 900 | lowerBound
            /periods/0/prices      | A           | 999 | lowerBound
            /periods/2             | probability | 0.5 | period 2 of 'east', probability
            /periods/0             | debtAfter   | 4   | period 1, debtAfter
            """)
    void aTamperedScheduleIsRejected(String place, String member, double value, String row) throws IOException {
        Path pool = SchedulePools.uncertain(folder);
        Path file = saved(pool, "weeks.json");
        JsonNode schedule = JsonMapper.shared().readTree(file);
        ((ObjectNode) schedule.at(place)).put(member, value);
        JsonMapper.shared().writeValue(file, schedule);

        Session session = Session.run("verify", pool, file, "--json");

        assertThat(session.status()).isEqualTo(ExitStatus.CHECK_FAILED);
        assertThat(session.json().get("verdict").asString()).isEqualTo("rejected");
        assertThat(session.json().get("violations").findValuesAsString("row")).anyMatch(name -> name.contains(row));
    }

    @Test
    void aScheduleForOtherScenariosIsRefused() throws IOException {
        Session session = Session.run(
                "verify", SchedulePools.uncertain(folder), saved(SchedulePools.certain(folder), "weeks.json"));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("has no entry for period 2 of 'west'");
    }

    @Test
    void aCsvFileHasTheShipmentsOfAllPeriods() throws IOException {
        assertThat(Files.readAllLines(saved(SchedulePools.certain(folder), "weeks.csv")))
                .containsExactly("period,from,to,pallets,distance", "1,C,B,5,12", "2,A,D,5,1");
        assertThat(Files.readAllLines(saved(SchedulePools.uncertain(folder), "weeks.csv")))
                .startsWith(
                        "period,scenarios,probability,from,to,pallets,distance",
                        "1,\"west, east\",1,C,B,5,12",
                        "2,west,0.75,A,D,5,1");
    }

    @Test
    void aFolderHasEachPeriodsTotalsAndConversions() throws IOException {
        Path tables = saved(SchedulePools.withTypes(folder), "weeks");

        assertThat(Files.readAllLines(tables.resolve("schedule_totals.csv")))
                .containsExactly(
                        "period,cost,transport_cost,debt_penalty,other_costs,pallets_moved,stock_after,unmet_after,debt_after",
                        "1,6,0,0,6,0,4,0,0",
                        "2,246,40,200,6,4,0,0,4");
        assertThat(Files.readAllLines(tables.resolve("schedule_converted.csv")))
                .containsExactly("period,client,from_type,to_type,pallets", "1,A,broken,good,2", "2,A,broken,good,2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"weeks", "weeks.xlsx"})
    void theTablesAreTheFirstPeriodsPlanAndTheNextPool(String name) throws IOException {
        Path pool = SchedulePools.uncertain(folder);
        Path tables = saved(pool, name);
        Path next = folder.resolve("next");

        Session booking = succeed("book", pool, tables, "--out", next, "--json");

        assertThat(booking.err()).isEmpty();
        assertFigure(booking.json(), "/transportCost", 60);
        assertThat(Files.readAllLines(next.resolve("debts.csv")))
                .element(1)
                .asString()
                .startsWith("B,C,5");
        assertThat(next.resolve("periods.csv")).content().contains("2,D,-5,west,0.75", "2,E,-5,east,0.25");
        assertFigure(succeed("verify", pool, tables, "--json").json(), "/objective", 310);
        JsonNode onTheNextPool = succeed("solve", tables, "--json").json();
        assertThat(onTheNextPool.get("warnings")).isEmpty();
        assertFigure(onTheNextPool, "/objective", 250);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weeks.json", "weeks.csv"})
    void allPeriodsAreNotBookedAsOne(String name) throws IOException {
        Path pool = SchedulePools.certain(folder);

        Session session = Session.run("book", pool, saved(pool, name), "--out", folder.resolve("next"));

        assertThat(session.status()).as(session.out() + session.err()).isEqualTo(2);
        assertThat(session.err()).contains("schedule");
    }

    @Test
    void theFirstPeriodIsAnOrdinaryPlanWithStatements() throws IOException {
        Path pool = SchedulePools.uncertain(folder);
        Path plan = folder.resolve("monday.json");
        Path statements = folder.resolve("statements.html");

        succeed("schedule", pool, "--plan", plan, "--statements", statements, "--date=2027-01-04");

        JsonNode verdict = succeed("verify", pool, plan, "--json").json();
        assertThat(verdict.get("verdict").asString()).isEqualTo("feasible");
        assertFigure(verdict, "/objective", 310);
        assertThat(statements).content().contains("4 January 2027");
    }

    @ParameterizedTest
    @CsvSource({"convert, copy", "convert, copy.json", "convert, copy.xlsx", "clear, cleared"})
    void aCopyOfThePoolKeepsItsScenarios(String command, String name) throws IOException {
        succeed(command, SchedulePools.uncertain(folder), "--out", folder.resolve(name));

        JsonNode schedule = succeed("schedule", folder.resolve(name), "--no-foresight", "--json")
                .json();

        assertFigure(schedule, "/objective", 842.5);
        assertThat(schedule.at("/periods/0/scenarios")).hasToString("[\"west\",\"east\"]");
    }

    @ParameterizedTest
    @CsvSource({"model.mps, --schedule, 842.5", "model.lp, --schedule, 842.5", "model.mps, --horizon=1, 300"})
    void highsSolvesTheExportToTheSameOptimum(String name, String option, double optimum) throws IOException {
        Path model = folder.resolve(name);

        succeed("export", SchedulePools.uncertain(folder), option, "--out", model);

        assertThat(ExportRoundTripTest.solveWithHighs(model, folder.resolve("model.sol")))
                .isCloseTo(optimum, within(1e-6));
    }

    @Test
    void theReportHasTheProofAndEveryNode() throws IOException {
        JsonNode report = reportOf(SchedulePools.uncertain(folder));

        assertThat(report.at("/proof/status").asString()).isEqualTo("Proved optimal");
        assertThat(report.at("/facts/1").asString()).isEqualTo("2 periods in 2 scenarios");
        assertThat(report.at("/data/foresight/0").asString()).startsWith("Planning ahead saves 45.00");
        assertThat(inEachNode(report, "cost")).containsExactly("310", "505", "615");
        assertThat(inEachNode(report, "balances")).containsExactly("[5,-5,5,0,0]", "[5,0,0,-5,0]", "[5,0,0,0,-5]");
    }

    @Test
    void theReportCarriesNeedOnUnlessItIsBought() throws IOException {
        Path pool = SchedulePools.withPeriods(folder, "period,id,balance\n1,B,-5\n2,B,-1\n3,A,6\n");

        assertThat(inEachNode(reportOf(pool), "balances"))
                .containsExactly("[0,-5,0,0,0]", "[0,-6,0,0,0]", "[6,-6,0,0,0]");
        assertThat(inEachNode(reportOf(pool, "--shortage-cost=100"), "balances"))
                .containsExactly("[0,-5,0,0,0]", "[0,-1,0,0,0]", "[6,0,0,0,0]");
    }
}
