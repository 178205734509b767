package org.palletpool.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.cli.terminal.ExitStatus;
import tools.jackson.databind.JsonNode;

/** What {@code schedule} prints, and what it refuses. */
class ScheduleCommandTest {
    @TempDir
    Path folder;

    static void assertFigure(JsonNode document, String pointer, double expected) {
        assertThat(document.at(pointer).asDouble(Double.NaN)).as(pointer).isCloseTo(expected, within(1e-3));
    }

    private static List<String> shipments(JsonNode period) {
        return period.get("shipments")
                .valueStream()
                .map(row -> row.get("from").asString() + row.get("to").asString() + row.get("pallets"))
                .toList();
    }

    private static void assertRefused(Session session, String message) {
        assertThat(session.status()).isEqualTo(2);
        assertThat(session.out()).isEmpty();
        assertThat(session.err().replaceAll("\\s+", " ")).contains(message);
    }

    @Test
    void keepsTheNearPalletsForTheLaterNeed() throws IOException {
        Session session = Session.run("schedule", SchedulePools.certain(folder), "--json");

        JsonNode schedule = session.json();
        assertThat(session.status()).isEqualTo(ExitStatus.DONE);
        assertThat(session.err()).isEmpty();
        assertThat(schedule.get("format").asString()).isEqualTo("palletpool-schedule");
        assertThat(schedule.get("status").asString()).isEqualTo("optimal");
        assertThat(schedule.get("boundSource").asString()).isEqualTo("prices");
        assertThat(schedule.at("/settings/accounting").asString()).isEqualTo("net");
        assertThat(schedule.get("periods").valueStream().map(ScheduleCommandTest::shipments))
                .containsExactly(List.of("CB5"), List.of("AD5"));
        assertFigure(schedule, "/objective", 815);
        assertFigure(schedule, "/lowerBound", 815);
        assertFigure(schedule, "/foresight/periodByPeriod", 915);
        assertFigure(schedule, "/foresight/saving", 100);
        assertFigure(schedule, "/periods/0/stockAfter", 5);
        assertFigure(schedule, "/periods/1/debtAfter", 10);
    }

    @Test
    void scenariosShareThePeriodsOnWhichTheyAgree() throws IOException {
        JsonNode schedule = Session.run("schedule", SchedulePools.uncertain(folder), "--json")
                .json();

        assertThat(schedule.get("periods")
                        .valueStream()
                        .map(period ->
                                period.get("period").asString() + period.get("scenarios") + period.get("probability")))
                .containsExactly("1[\"west\",\"east\"]1", "2[\"west\"]0.75", "2[\"east\"]0.25");
        assertFigure(schedule, "/objective", 842.5);
        // For the mean, A would send one of B's pallets. Whoever knew of E's need would let it send all.
        assertFigure(schedule, "/foresight/valueOfStochasticSolution", 9);
        assertFigure(schedule, "/foresight/valueOfPerfectInformation", 30);
    }

    @Test
    void theSummarySaysWhatForesightIsWorth() throws IOException {
        Path pool = SchedulePools.uncertain(folder);

        assertThat(Session.run("schedule", pool).prose())
                .contains(
                        "Status optimal",
                        "2 periods in 2 scenarios",
                        "Objective 842.50 expected",
                        "Planning ahead saves 45.00",
                        "a further 30.00");
        assertThat(Session.run("schedule", pool, "--no-foresight").prose())
                .contains("were not worked out")
                .doesNotContain("a further");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--mu=50", "--penalty=quadratic", "--relays=none", "--shortage-cost=80"})
    void onePeriodIsAPlanUnderNetAccounting(String option) {
        String sample = "../instances/data/westfalen-weeks";

        double plan = Session.run("solve", sample, option, "--accounting=net", "--json")
                .json()
                .get("objective")
                .asDouble();
        JsonNode schedule =
                Session.run("schedule", sample, option, "--horizon=1", "--json").json();

        assertThat(schedule.get("periods")).hasSize(1);
        assertThat(schedule.get("objective").asDouble()).isCloseTo(plan, within(1e-6 * plan));
    }

    @Test
    void unmetNeedIsCarriedOnUnlessItIsBought() throws IOException {
        Path pool = SchedulePools.withPeriods(folder, "period,id,balance\n1,B,-5\n2,A,5\n");

        JsonNode carried = Session.run("schedule", pool, "--json").json();
        JsonNode bought =
                Session.run("schedule", pool, "--shortage-cost=100", "--json").json();

        assertFigure(carried, "/periods/0/unmet/B", 5);
        assertThat(shipments(carried.at("/periods/1"))).containsExactly("AB5");
        assertFigure(bought, "/objective", 500);
        assertFigure(bought, "/periods/1/stockAfter", 5);
    }

    @Test
    void theSeedDecidesTheDraws() throws IOException {
        Object[] command = {
            "schedule",
            SchedulePools.withPeriods(folder, "period,id,balance\n1,A,5\n2,A,50\n2,C,50\n2,B,-60\n2,D,-40\n"),
            "--scenarios=3",
            "--no-foresight",
            "--json"
        };

        JsonNode schedule = Session.run(command, "--seed=7").json();

        assertThat(schedule.get("drawing")).hasToString("{\"scenarios\":3,\"spread\":0.5,\"seed\":\"7\"}");
        assertThat(schedule.get("periods"))
                .hasSize(4)
                .isEqualTo(Session.run(command, "--seed=7").json().get("periods"));
        assertThat(schedule.get("objective"))
                .isNotEqualTo(Session.run(command, "--seed=8").json().get("objective"));
    }

    @Test
    void anInfeasibleScheduleLeavesNoFileButItsReport() throws IOException {
        Path out = folder.resolve("weeks.json");
        Path statements = folder.resolve("statements.html");
        Path report = folder.resolve("weeks.html");

        Session session = Session.run(
                "schedule",
                SchedulePools.certain(folder),
                "--credit-limit=0",
                "--json",
                "--out",
                out,
                "--statements",
                statements,
                "--report",
                report);

        assertThat(session.status()).isEqualTo(3);
        assertThat(session.json().get("status").asString()).isEqualTo("infeasible");
        assertThat(session.json().get("objective").isNull()).isTrue();
        assertThat(session.json().get("periods")).isEmpty();
        assertThat(session.err()).contains("weeks.json was not written", "the statements were not written");
        assertThat(List.of(out, statements)).noneMatch(Files::exists);
        assertThat(report).content().contains("\"status\":\"Infeasible\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            2,D,-5,west,0.5 2,E,-5,east,0.25               | the probabilities add up to 0.75, not 1: 0.5 for 'west'
            2,D,-5,west,0.5 2,E,-5,east,0.5 3,A,1,west,0.5 | scenario 'east' lacks period '3'
            2,D,-5,west,0.5 2,E,-5,east,                   | scenario 'east' has no probability
            2,D,-5,west,0.5 2,E,-5,West,0.25               | has the probability 0.25 here, but 0.5 above
            2,D,-5,west,75 2,E,-5,east,25                  | the probability '75' is out of range
            2,D,-5,,0.5                                    | the probability '0.5' has no scenario
            1,A,2,west,1                                   | client 'A' is listed twice in period '1' of scenario 'west'
            """)
    void flawedScenariosAreRefused(String rows, String message) throws IOException {
        assertRefused(Session.run("schedule", SchedulePools.withScenarios(folder, rows.replace(' ', '\n'))), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --horizon=3         | the horizon 3 is not between 1 and the 2 periods
            --horizon=0         | the horizon 0 is not between 1 and the 2 periods
            --seed=4            | --seed and --spread have no effect without --scenarios
            --scenarios=4       | the periods table has 2 scenarios of its own
            --shortage=pro-rata | a schedule cannot take them
            """)
    void optionsThatDoNotFitAreRefused(String option, String message) throws IOException {
        assertRefused(Session.run("schedule", SchedulePools.uncertain(folder), option), message);
    }

    @Test
    void aPoolWithoutPeriodsIsRefused() throws IOException {
        assertRefused(Session.run("schedule", TestPools.rhine(folder)), "the pool has no periods table");
    }

    @Test
    void aTreeThatIsTooLargeIsRefused() throws IOException {
        String rows = IntStream.rangeClosed(1, 500)
                .mapToObj(k -> "2,A," + k + ",s" + k + ",0.002\n")
                .collect(joining());

        assertRefused(
                Session.run("schedule", SchedulePools.withScenarios(folder, rows)),
                "the tree is too large: it may have 500 nodes");
    }

    @Test
    void scenariosThatDifferAtOnceHaveNoFirstPlan() throws IOException {
        Path pool = SchedulePools.withScenarios(folder, "1,D,-5,west,0.5\n1,E,-5,east,0.5\n");

        assertRefused(
                Session.run("schedule", pool, "--plan", folder.resolve("plan.json")),
                "the scenarios differ in the first period");
    }

    @Test
    void theReportSaysThatItIsInEnglishOnly() throws IOException {
        Path statements = folder.resolve("statements.html");
        Object[] command = {
            "schedule", SchedulePools.certain(folder), "--language=de", "--report", folder.resolve("weeks.html")
        };

        assertRefused(Session.run(command), "the report of a schedule is in English only");
        assertThat(Session.run(command, "--statements", statements).err()).contains("in English only");
        assertThat(statements).content().contains("lang=\"de\"");
    }
}
