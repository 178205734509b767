package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.solvers.Backends;
import tools.jackson.databind.JsonNode;

class SimulateCommandTest {
    private static final String WESTFALEN = "../instances/data/westfalen";

    @TempDir
    Path scratch;

    private Path pool;

    /** A supplies B over 100 km, and is 4 pallets short in the second period. */
    @BeforeEach
    void writePool() throws IOException {
        pool = Files.createDirectory(scratch.resolve("pool"));
        Files.writeString(pool.resolve("clients.csv"), "id,balance,x,y\nA,0,0,0\nB,0,100,0\n");
        Files.writeString(pool.resolve("debts.csv"), "debtor,creditor,pallets,age\nA,B,4,2\n");
        Files.writeString(pool.resolve("periods.csv"), "period,id,balance\n1,A,5\n1,B,-3\n2,B,-6\n3,A,9\n");
    }

    @Test
    void printsThePeriodsAndTheirTotals() {
        Session session = Session.run("simulate", pool);

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .contains("1 300.00 1 1 3 0 2 200.00 1 1 1 4 3 400.00 5 5 2 0", "default 3 900.00 5 5 3 4")
                .contains("Status optimal The verifier checked every period's plan, 3 in all.")
                .contains("3 periods from the periods table", "In period 2: The pool lacks 4 pallets.");
    }

    @Test
    void writesTheSameCsvThatItPrints() {
        Path file = scratch.resolve("weeks.csv");

        Session session = Session.run("simulate", pool, "--periods", 2, "--csv", "--out", file);

        assertThat(session.out()).isEqualTo("""
                policy,period,status,transport_cost,total_debt,largest_debt,oldest_debt,mean_debt_age,unmet,stock,\
                pallets_moved,objective,gap,transport_cost_so_far,unmet_so_far,trucks,truck_cost,policy_status,policy_periods
                default,1,optimal,300,1,1,3,3,0,2,3,350,0,300,0,,,optimal,2
                default,2,optimal,200,1,1,1,1,4,0,2,250,0,500,4,,,optimal,2
                """);
        assertThat(file).hasContent(session.out());
    }

    @Test
    void aPolicyRunsAsItsOptionsWouldAloneAndBeginsAsSolveDoes() {
        Object[] common = {"simulate", WESTFALEN, "--periods", 4, "--seed", 5, "--json", "--class-weight", "depot=2"};

        Session both = Session.run(
                common,
                "--mu",
                20,
                "--new-debt-age",
                1,
                "--ageing",
                "cyclic:3",
                "--policy",
                "plain:no-age-weighted",
                "--policy",
                "mu=30, accounting=net");
        JsonNode plain = Session.run(common, "--mu", 20).json();
        JsonNode aged = Session.run(
                        common, "--mu", 30, "--new-debt-age", 1, "--ageing", "cyclic:3", "--accounting", "net")
                .json();
        JsonNode solved = Session.run("solve", WESTFALEN, "--mu", 20, "--class-weight", "depot=2", "--json")
                .json();

        assertThat(both.err()).doesNotContain("no effect");
        assertThat(both.json().at("/policies/0/periods")).hasSize(4).isEqualTo(plain.at("/policies/0/periods"));
        assertThat(both.json().at("/policies/1/periods"))
                .isEqualTo(aged.at("/policies/0/periods"))
                .isNotEqualTo(plain.at("/policies/0/periods"));
        assertThat(aged.at("/policies/0/settings/ageWeighted").asBoolean()).isTrue();
        assertThat(plain.at("/policies/0/periods/0/objective")).isEqualTo(solved.get("objective"));
        assertThat(plain.get("balances")).hasToString("{\"source\":\"draws\",\"periods\":4,\"spread\":0.5,\"seed\":5}");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            shortage=refuse, 1
            credit-limit=1,  2
            """)
    void anInfeasiblePeriodKeepsThoseBeforeIt(String policy, int periods) {
        Session session = Session.run("simulate", pool, "--policy", policy, "--policy", "plain:", "--json");

        assertThat(session.status()).isEqualTo(ExitStatus.INFEASIBLE);
        assertThat(session.err()).contains("Policy '" + policy + "' ended at period " + (periods + 1) + ".");
        assertThat(session.json().findValuesAsString("status")).startsWith("infeasible", "infeasible", "optimal");
        assertThat(session.json().at("/policies/0/periods")).hasSize(periods);
        assertThat(session.json().at("/policies/1/totals"))
                .hasToString(
                        "{\"periods\":3,\"transportCost\":900,\"finalDebt\":5,\"largestDebt\":5,\"oldestDebt\":3,\"unmet\":4}");
    }

    @Test
    void totalsAreComparedOverTheSamePeriods() {
        Object[] command = {"simulate", WESTFALEN, "--policy", "plain:", "--policy", "tight:credit-limit=60"};

        Session session = Session.run(command, "--periods", 20);
        JsonNode policies =
                Session.run(command, "--periods", 20, "--json").json().get("policies");
        Session first4 = Session.run(command, "--periods", 4);
        JsonNode policiesOf4 =
                Session.run(command, "--periods", 4, "--json").json().get("policies");

        String tableOf4 = first4.prose().replaceAll(".*of any period (.*?) Status.*", "$1");
        assertThat(tableOf4).containsPattern("^Policy Periods .* plain 4 .* tight 4 ");
        assertThat(session.prose())
                .contains("tight ended after 4 - - - - - Totals of only the first 4 of 20 periods " + tableOf4)
                .contains("Policy 'tight' ended after 4 periods, so its totals cannot be compared");
        assertThat(policies.at("/0/totalsToCompare"))
                .containsExactly(policies.at("/0/totals"), policiesOf4.at("/0/totals"));
        assertThat(policies.at("/1/totalsToCompare")).containsExactly(policiesOf4.at("/1/totals"));
        assertThat(first4.prose()).doesNotContain("cannot be compared", "only the first");
    }

    @Test
    void eachEarlyEndHasItsTableAndShowsInTheCsv() {
        Object[] command = {
            "simulate", pool, "--policy", "one:shortage=refuse", "--policy", "two:credit-limit=1", "--policy", "all:"
        };

        Session csv = Session.run(command, "--csv");

        assertThat(Session.run(command).prose())
                .containsSubsequence(
                        "one ended after 1 - - - - - two ended after 2 - - - - - all 3 900.00",
                        "first 2 of 3 periods",
                        "one ended after 1 - - - - - two 2 500.00 1 1 3 4 all 2 500.00 1 1 3 4",
                        "first 1 of 3 periods",
                        "one 1 300.00 1 1 3 0 two 1 300.00 1 1 3 0 all 1 300.00 1 1 3 0");
        assertThat(csv.out()
                        .lines()
                        .skip(1)
                        .map(row -> row.replaceAll(",.*,,,", " "))
                        .distinct())
                .containsExactly("one infeasible,1", "two infeasible,2", "all optimal,3");
        assertThat(csv.err()).contains("'one' ended after 1 period, so", "'two' ended after 2 periods, so");
    }

    @Test
    void aPolicyWithoutAnyPeriodHasNoTotalsToCompare() throws IOException {
        Files.writeString(pool.resolve("periods.csv"), "period,id,balance\n1,A,1\n1,B,-3\n");
        Object[] command = {"simulate", pool, "--policy", "none:shortage=refuse", "--policy", "all:"};

        assertThat(Session.run(command).prose())
                .contains("none ended after 0 - - - - - all 1 100.00")
                .doesNotContain("only the first");
        assertThat(Session.run(command, "--json").json().at("/policies/0/totalsToCompare"))
                .hasToString("[]");
    }

    @Test
    void trucksAndLotsHoldInEveryPeriod() {
        JsonNode document = Session.run(
                        "simulate",
                        pool,
                        "--json",
                        "--policy",
                        "truck-capacity=2,truck-cost=1",
                        "--policy",
                        "min-lot=4")
                .json();

        assertThat(document.at("/policies/0/periods").findValuesAsString("trucks"))
                .containsExactly("2", "1", "2");
        assertThat(document.at("/policies/0/totals/truckCost").asInt()).isEqualTo(500);
        // The one pallet left for period 2 can only travel with a lot that comes back.
        assertThat(document.at("/policies/1/periods").findValuesAsString("palletsMoved"))
                .containsExactly("4", "9", "4");
    }

    @Test
    void aLimitEndsTheRunOnlyIfThereIsNoPlan() throws IOException {
        Session without = inPeriod3(problem -> Claim.stopped(Limit.TIME, null), new CtrlC(() -> {}));
        Session with = inPeriod3(
                problem -> Claim.stopped(
                        Limit.TIME,
                        Plan.builder(problem.pool()).ship("A", "B", 5).build()),
                new CtrlC(() -> {}));

        assertThat(without.status()).isEqualTo(ExitStatus.STOPPED);
        assertThat(without.prose())
                .contains("default 2 500.00", "Status stopped The run ended at period 3. The time limit passed.");
        assertThat(with.status()).isEqualTo(ExitStatus.STOPPED);
        assertThat(with.prose())
                .contains("default 3 1,000.00", "Status feasible", "1 is feasible but not proved optimal");
    }

    @Test
    void ctrlCKeepsThePeriodsSoFar() throws IOException {
        CtrlC ctrlC = new CtrlC(() -> {});

        Session session = inPeriod3(
                problem -> {
                    ctrlC.press();
                    return Claim.stopped(Limit.INTERRUPT, null);
                },
                ctrlC);

        assertThat(session.status()).isEqualTo(ExitStatus.STOPPED);
        assertThat(session.prose()).contains("default 2 500.00", "ended at period 3. It was interrupted.");
    }

    @Test
    void aPlanThatFailsTheVerifierIsNotCarriedOut() throws IOException {
        Session session =
                inPeriod3(problem -> Claim.optimal(Plan.builder(problem.pool()).build()), new CtrlC(() -> {}));

        assertThat(session.status()).isEqualTo(ExitStatus.CHECK_FAILED);
        assertThat(session.prose()).contains("default 2 500.00", "Status unknown", "The verifier rejected");
    }

    private Session inPeriod3(Function<Problem, Claim> claim, CtrlC ctrlC) throws IOException {
        return ScriptedBackend.during(
                scratch,
                (problem, run) -> problem.pool().client(0).balance() == 9
                        ? claim.apply(problem)
                        : Claim.optimal(
                                Backends.named("flow").solve(problem).plan().orElseThrow()),
                () -> Session.at(ctrlC, "simulate", pool, "--backend", "scripted"));
    }

    @Test
    void convertKeepsThePeriodsThatAnOptionNames() throws IOException {
        Path weeks = Files.move(pool.resolve("periods.csv"), scratch.resolve("weeks.csv"));
        Path copy = scratch.resolve("copy.xlsx");

        assertThat(Session.run("convert", pool, "--periods", weeks, "--out", copy)
                        .out())
                .contains("with 3 periods");

        assertThat(Session.run("simulate", copy, "--csv").out())
                .hasLineCount(4)
                .isEqualTo(Session.run("simulate", pool, "--periods", weeks, "--csv")
                        .out());
        assertThat(Session.run("simulate", pool, "--periods", weeks, "--out", weeks)
                        .err())
                .contains("is read with it");
    }

    @Test
    void drawsOnlyIfAskedWhenThereIsATable() {
        assertThat(Session.run("simulate", pool, "--seed", 2).prose()).contains("--seed and --spread have no effect");
        Session drawn = Session.run("simulate", pool, "--draw", "--csv");
        assertThat(drawn.out()).hasLineCount(53);
        assertThat(drawn.err()).contains("The pool has no surplus or no need");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --ageing cyclic:0               | is not linear, capped:N or cyclic:N
            --policy capped:4               | a policy has no option '4'
            --policy a:seed=2               | a policy has no option 'seed'
            --policy a:mu=much              | is not a number
            --policy a: --policy a:mu=1     | two policies are named 'a'
            --horizon 0                     | a horizon needs at least 1 period, not 0
            --sees truth                    | --sees needs --horizon
            --policy a:scenarios=3          | --scenarios needs --horizon
            --horizon 2 --sees all          | forecast
            --horizon 2 --scenarios -1      | the number of scenarios -1 is not between
            --horizon 2 --sees truth --scenarios 2 | not around the true future
            --horizon 2 --accounting gross  | it needs net accounting
            --horizon 2 --shortage pro-rata | a schedule cannot take them
            --horizon 2 --backend flow      | plans one period at a time; try highs
            --periods 0                     | --periods 0 is out of range
            --periods 4                     | is more than the periods table's 3
            --periods nowhere.csv           | no such file
            --draw --spread 11              | the spread 11 is not between 0 and 10
            --penalty quadratic --domain continuous --mu 99 | splits a pallet
            """)
    void refusesBadUsage(String options, String complaint) {
        Session session = Session.run("simulate", pool, options.split(" ", -1));

        assertThat(session.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(session.err()).contains(complaint);
    }
}
