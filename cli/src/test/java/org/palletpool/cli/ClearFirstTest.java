package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.instances.Pools;
import org.palletpool.instances.ReadOptions;
import org.palletpool.model.pool.Scenario;
import tools.jackson.databind.JsonNode;

/** The set-off on the commands other than solve and verify. The pool's ring of debts cancels 9 of 11 pallets. */
class ClearFirstTest {
    @TempDir
    Path scratch;

    private Path pool;
    private Path cleared;

    @BeforeEach
    void clear() throws IOException {
        pool = TestPools.rhine(scratch);
        write("rhine-10/debts.csv", "debtor,creditor,pallets/E,K,5/K,Bö,3/Bö,E,3");
        write("rhine-10/periods.csv", "period,id,balance/1,E,4/2,K,-4");
        cleared = scratch.resolve("cleared");
        Session.run("clear", pool, "--out", cleared);
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(scratch.resolve(name), lines.replace('/', '\n') + "\n");
    }

    @Test
    void clearKeepsThePeriods() {
        Scenario scenario = Pools.readScenario(cleared, ReadOptions.defaults());

        assertThat(scenario.pool().totalDebt()).isEqualTo(2);
        assertThat(scenario.periods()).containsExactly("1", "2");
        assertThat(scenario.balances(1)).containsExactly(0, -4, 0);
    }

    @ParameterizedTest
    @CsvSource({"frontier, points, --backend", "compare, lowerBound, --backends"})
    void theProblemIsThatOfTheClearedPool(String command, String member, String backend) {
        JsonNode first = Session.run(command, pool, backend, "flow", "--clear-first", "--json")
                .json();

        assertThat(first.get(member))
                .isEqualTo(Session.run(command, cleared, backend, "flow", "--json")
                        .json()
                        .get(member))
                .isNotEqualTo(Session.run(command, pool, backend, "flow", "--json")
                        .json()
                        .get(member));
        assertThat(first.get("warnings").toString()).contains("cancelled 9 of the 11 pallets");
    }

    @Test
    void soIsTheExport() {
        Session session = Session.run("export", pool, "--clear-first", "--out", scratch.resolve("first.lp"));
        Session.run("export", cleared, "--out", scratch.resolve("cleared.lp"));

        assertThat(scratch.resolve("first.lp")).hasSameBinaryContentAs(scratch.resolve("cleared.lp"));
        assertThat(session.prose()).contains("cancelled 9 of the 11 pallets");
    }

    @ParameterizedTest
    @CsvSource({"--clear-first, on:, off:no-clear-first", "--no-clear-first, on:clear-first, off:"})
    void policiesMayDifferInIt(String shared, String on, String off) {
        JsonNode policies = Session.run(
                        "simulate", pool, shared, "--mu", "1", "--policy", on, "--policy", off, "--json")
                .json()
                .get("policies");

        assertThat(policies.at("/0/clearFirst").asBoolean()).isTrue();
        assertThat(policies.at("/0/periods/0/totalDebt").asLong()).isEqualTo(2);
        assertThat(policies.at("/1/periods/0/totalDebt").asLong()).isEqualTo(11);
    }
}
