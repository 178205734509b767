package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.cli.terminal.ExitStatus;
import tools.jackson.databind.JsonNode;

class RollingHorizonTest {
    @TempDir
    Path pool;

    /** Who knows that the port is next serves the shop from the farm, and keeps the mill's pallets. */
    @BeforeEach
    void writePool() throws IOException {
        Files.writeString(
                pool.resolve("clients.csv"), "id,balance,x,y\nfarm,6,0,0\nshop,-6,30,0\nmill,6,50,0\nport,0,220,0\n");
        Files.writeString(pool.resolve("periods.csv"), "period,id,balance\n1,farm,6\n1,shop,-6\n1,mill,6\n2,port,-6\n");
    }

    private Object[] policies() {
        return new Object[] {
            "simulate",
            pool,
            "--mu",
            1,
            "--horizon",
            2,
            "--seed",
            4,
            "--policy",
            "blind:horizon=1",
            "--policy",
            "oracle:sees=truth",
            "--policy",
            "drawn:scenarios=3"
        };
    }

    @Test
    void theSummaryAndTheReportSayWhatEachPolicySaw(@TempDir Path scratch) {
        Path report = scratch.resolve("report.html");
        String[] sights = {
            "plans each period blind to the next",
            "plans 2 periods and carries out the first; it sees the true future",
            "it sees only 3 scenarios, drawn independently of the true future with spread 0.5 round a forecast: the mean of the periods so far"
        };

        Session session = Session.run(policies(), "--report", report);

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .contains(sights)
                .contains("blind 2 1,440.00", "oracle 2 1,200.00", "objective sums to 1,218.00 in 2 periods")
                .contains("Status optimal", "begins a schedule that is optimal for what its policy saw")
                .doesNotContain("have no effect");
        assertThat(report).content().contains(sights);
    }

    @Test
    void theJsonSaysWhatEachPolicySaw() {
        JsonNode listed = Session.run(policies(), "--json").json();
        JsonNode drawn = Session.run("simulate", pool, "--draw", "--periods", 3, "--horizon", 2, "--json")
                .json();

        assertThat(listed.at("/policies/1/lookahead")).hasToString("{\"horizon\":2,\"sees\":\"truth\"}");
        assertThat(listed.at("/policies/1/totals/objective").asInt()).isEqualTo(1218);
        assertThat(listed.at("/policies/2/lookahead"))
                .hasToString(
                        "{\"horizon\":2,\"sees\":\"forecast\",\"forecast\":\"past-mean\",\"scenarios\":3,\"spread\":0.5,\"seed\":4}");
        assertThat(drawn.at("/policies/0/lookahead/forecast").asString()).isEqualTo("own-balances");
        assertThat(drawn.at("/policies/0/settings/accounting").asString()).isEqualTo("net");
    }

    @Test
    void aHorizonOfOneIsTheBlindNetPolicy() {
        Object[] common = {"simulate", "../instances/data/westfalen", "--periods", 3, "--csv"};

        assertThat(Session.run(common, "--horizon", 1).out())
                .hasLineCount(4)
                .isEqualTo(Session.run(common, "--accounting", "net").out());
    }

    @Test
    void aPolicyWithoutAHorizonKeepsItsAccountingWithAWarning() {
        Session session = Session.run(
                "simulate", pool, "--sees", "truth", "--policy", "plain:", "--policy", "aged:horizon=2,ageing=linear");

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .contains("net under a horizon, but gross for 'plain'", "does not foresee that they age");
    }

    @Test
    void theTimeLimitHoldsForEachSchedule() {
        Session session = Session.run(
                "simulate", "../instances/data/westfalen", "--periods", 3, "--horizon", 3, "--time-limit", "0.001");

        assertThat(session.status()).isEqualTo(ExitStatus.STOPPED);
        assertThat(session.prose()).containsAnyOf("A limit ended the search", "The time limit passed");
    }

    @Test
    void theShellCompletesWhatAPolicySees() {
        assertThat(CompletionScript.script()).contains("--horizon", "--scenarios", "\"forecast\" \"truth\"");
    }
}
