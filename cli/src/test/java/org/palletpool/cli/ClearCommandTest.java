package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.instances.Pools;
import org.palletpool.instances.ReadOptions;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import tools.jackson.databind.JsonNode;

@SuppressWarnings("NullAway.Init") // JUnit sets the fields
class ClearCommandTest {
    private static final Debt[] LEFT = {
        Debt.of("A", "B", 3).aged(4).weighted(2), Debt.of("C", "A", 5).aged(2)
    };

    @TempDir
    private Path folder;

    private Path ring;

    @BeforeEach
    void writePool() throws IOException {
        ring = Files.createDirectory(folder.resolve("ring"));
        Files.writeString(ring.resolve("clients.csv"), "id,balance,x,y\nA,0,0,0\nB,0,3,0\nC,0,3,4\nD,0,9,9\n");
        debts("A,B,10,4,2\nB,C,7,1,1\nC,A,12,2,1\n");
    }

    private void debts(String rows) throws IOException {
        Files.writeString(ring.resolve("debts.csv"), "debtor,creditor,pallets,age,weight\n" + rows);
    }

    @Test
    void theSummaryListsTheNotices() {
        Session session = Session.run("clear", ring);

        assertThat(session.status()).isZero();
        assertThat(session.prose()).contains("cancels 21 of the 29 pallets owed", "A B 10 7 3 B C 7 7 0 C A 12 7 5");
    }

    @Test
    void aClientSeesOnlyItsOwnAccounts() {
        assertThat(Session.run("clear", ring, "--for", "B").prose())
                .contains("A B 10 7 3 B C 7 7 0", "Owes 7 7 0 Is owed 10 7 3")
                .doesNotContain("12");
        assertThat(Session.run("clear", ring, "--for", "D").prose()).contains("Notices None");
        assertThat(Session.run("clear", ring, "--for", "Z").err()).contains("no client 'Z'");
        assertThat(Session.run("clear", ring, "--for", "B", "--csv").status()).isEqualTo(ExitStatus.BAD_INPUT);
    }

    @Test
    void jsonAndCsvHoldEveryFigure() {
        JsonNode json = Session.run("clear", ring, "--json").json();

        assertThat(json.get("cancelled").asLong()).isEqualTo(21);
        assertThat(json.at("/notices/2/after").asLong()).isEqualTo(5);
        assertThat(json.at("/potentials/B").asLong() - json.at("/potentials/C").asLong())
                .isEqualTo(2);
        assertThat(Session.run("clear", ring, "--csv").out().lines())
                .containsExactly(
                        "debtor,creditor,before,cancelled,pallets,age,weight",
                        "A,B,10,7,3,4,2",
                        "B,C,7,7,0,1,1",
                        "C,A,12,7,5,2,1");
    }

    @Test
    void everyFormReadsBackAsTheDebtsThatAreLeft() {
        for (String name : new String[] {"cleared", "cleared.xlsx", "cleared.csv", "cleared.json"}) {
            Path out = folder.resolve(name);
            assertThat(Session.run("clear", ring, "--out", out).status()).isZero();

            Pool pool = name.endsWith("csv") || name.endsWith("json")
                    ? Pools.read(ring, ReadOptions.defaults().withTable("debts", out.toString()))
                    : Pools.read(out);

            assertThat(pool.debts()).as(name).containsExactly(LEFT);
            assertThat(pool.warnings()).as(name).noneMatch(warning -> warning.matches(".*(cleared|notices|before).*"));
        }
        assertThat(Session.run("clear", ring, "--out", ring).status()).isEqualTo(ExitStatus.BAD_INPUT);
    }

    @Test
    void clearingFirstSparesTheTripRoundTheRing() {
        Session session = Session.run("solve", ring, "--clear-first");
        JsonNode json = Session.run("solve", ring, "--clear-first", "--json").json();

        // Without it, 7 more pallets go round the ring of 12 km.
        assertThat(session.prose())
                .contains("Cancels 21 of the 29", "saves 84.00 pallet-km", "objective falls by 84.00");
        assertThat(json.at("/setOff/transportSaved").asDouble()).isEqualTo(84);
        assertThat(json.at("/setOff/statusWithout").asString()).isEqualTo("optimal");
    }

    @Test
    void aSetOffThatCostsMoreSaysSo() throws IOException {
        // The direct lane of 60 km beat the 2 km by way of D only because it repaid a debt. Then that debt is
        // cancelled.
        Files.writeString(ring.resolve("clients.csv"), "id,balance\nA,1\nB,-1\nC,0\nD,0\n");
        Files.writeString(ring.resolve("distances.csv"), "from,to,distance\nA,B,60\nA,D,1\nD,B,1\n");
        debts("A,B,1,1,1\nB,C,1,1,0\nC,A,1,1,0\n");
        assertThat(Session.run("solve", ring, "--clear-first").prose())
                .contains("saves 58.00 pallet-km, and the objective rises by 42.00");

        // Now it is the short lane that loses its debt, and a weighty repayment makes the long way pay.
        Files.writeString(ring.resolve("clients.csv"), "id,balance\nA,1\nB,-1\nC,0\nD,0\n");
        Files.writeString(ring.resolve("distances.csv"), "from,to,distance\nA,B,10\nA,D,40\nD,B,40\n");
        debts("A,B,1,1,1\nB,C,1,1,1\nC,A,1,1,1\nA,D,1,1,2\n");
        assertThat(Session.run("solve", ring, "--clear-first").prose())
                .contains("takes 70.00 pallet-km more, and the objective falls by 80.00");
    }

    @Test
    void aSetOffThatLeavesNoPlanIsNamedAsTheCause() throws IOException {
        Files.writeString(ring.resolve("clients.csv"), "id,balance,x,y\nA,5,0,0\nB,-5,3,0\nC,0,3,4\nD,0,9,9\n");
        Session session = Session.run("solve", ring, "--clear-first", "--credit-limit", 0, "--json");

        assertThat(session.status()).isEqualTo(ExitStatus.INFEASIBLE);
        assertThat(session.err()).contains("The pool has a plan without the set-off");

        Files.writeString(ring.resolve("clients.csv"), "id,balance,x,y\nA,5,0,0\nB,0,3,0\nC,0,3,4\nD,-5,9,9\n");
        Session hopeless = Session.run("solve", ring, "--clear-first", "--credit-limit", 0, "--json");

        assertThat(hopeless.status()).isEqualTo(ExitStatus.INFEASIBLE);
        assertThat(hopeless.err()).doesNotContain("set-off");
    }

    @Test
    void aSavedPlanVerifiesAgainstThePoolAsItWas() {
        for (String name : new String[] {"plan.json", "plan.xlsx", "plan", "plan.csv"}) {
            Path plan = folder.resolve(name);
            Session.run("solve", ring, "--clear-first", "--out", plan);

            Session told = Session.run("verify", ring, plan, "--clear-first");
            Session untold = Session.run("verify", ring, plan);

            assertThat(told.prose()).as(name).contains("Verdict optimal");
            assertThat(untold.status()).as(name).isZero();
            assertThat(untold.prose()).contains(name.endsWith("csv") ? "Verdict feasible" : "set-off of 21 pallets");
        }
    }

    @Test
    void theNextPeriodStartsFromTheDebtsThatAreLeft() {
        Session.run("solve", ring, "--clear-first", "--mu", 0, "--out", folder.resolve("next"));

        Pool next = Pools.read(folder.resolve("next"));

        assertThat(next.debts()).containsExactly(LEFT[0].aged(5), LEFT[1].aged(3));
        assertThat(next.warnings()).noneMatch(warning -> warning.contains("notices"));
    }

    @Test
    void aPlanWhoseSetOffDoesNotHoldIsRejected() throws IOException {
        String plan = Session.run("solve", ring, "--clear-first", "--json").out();

        Session unfair = verify(plan.replace("\"cancelled\": 7, \"after\": 3", "\"cancelled\": 8, \"after\": 2"));
        Session unproved = verify(plan.replaceFirst("(\"potentials\": \\{\\s*\"A\": )\\d+", "$199"));
        Session miscounted = verify(plan.replace("\"after\": 3", "\"after\": 2"));

        assertThat(unfair.status()).isEqualTo(ExitStatus.CHECK_FAILED);
        assertThat(unfair.prose()).contains("position[A]: gains 1 pallet");
        assertThat(unproved.status()).isEqualTo(ExitStatus.CHECK_FAILED);
        assertThat(unproved.prose()).contains("not proved the greatest");
        assertThat(miscounted.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(miscounted.err()).contains("after is 2, but 10 less 7 is 3");
    }

    @Test
    void aPoolWithoutRingsStaysAsItIs() throws IOException {
        debts("A,B,10,4,2\n");
        Path plan = folder.resolve("plan.xlsx");

        assertThat(Session.run("clear", ring).prose()).contains("none can be set off");
        assertThat(Session.run("solve", ring, "--clear-first", "--out", plan).prose())
                .contains("nothing to cancel");
        assertThat(Session.run("verify", ring, plan).prose()).contains("Verdict optimal");
    }

    private Session verify(String plan) throws IOException {
        return Session.run("verify", ring, Files.writeString(folder.resolve("edited.json"), plan));
    }
}
