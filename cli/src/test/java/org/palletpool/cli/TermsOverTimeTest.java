package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Pool;
import tools.jackson.databind.JsonNode;

/** B needs 8 pallets but may receive only 5. They cost 10 km and a surcharge of 2 each, and the other 3 are bought at 30. */
class TermsOverTimeTest {
    private static final Object[] OPTIONS = {"--mu", "0", "--shortage-cost", "30"};

    @TempDir
    Path scratch;

    private Path pool;

    @BeforeEach
    void writePool() throws IOException {
        pool = Files.createDirectory(scratch.resolve("pool"));
        Files.writeString(pool.resolve("clients.csv"), "id,balance,x,y,max_received\nA,20,0,0,\nB,-8,10,0,5\n");
        Files.writeString(pool.resolve("contracts.csv"), "from,to,at_least,at_most,surcharge\nA,B,1,7,2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx", "plan.json"})
    void bookingAPlanBooksWhatItBuysAndKeepsTheTerms(String name) throws IOException {
        Path plan = scratch.resolve(name);
        Path added = Files.writeString(scratch.resolve("new.csv"), "id,balance,x,y\nC,4,5,5\n");
        Session.run("solve", pool, OPTIONS, "--out", plan);

        Session session = Session.run("book", pool, plan, "--add", added, "--out", scratch.resolve("next"));

        assertThat(session.status()).as(session.err()).isZero();
        assertThat(session.out()).contains("The plan buys 3 pallets.").doesNotContain("edited");
        Pool next = Pools.read(scratch.resolve("next"));
        assertThat(next.clients()).extracting(Client::balance).containsExactly(15L, 0L, 4L);
        assertThat(next.terms(1)).isEqualTo(ClientTerms.NONE.withMaxReceived(5));
        assertThat(next.terms(2)).isEqualTo(ClientTerms.NONE);
        assertThat(next.contracts()).isEqualTo(Pools.read(pool).contracts()).hasSize(1);
    }

    @Test
    void bookingAnotherTableLeavesPurchasesToTheUser() throws IOException {
        Path plan = scratch.resolve("plan");
        Path moved = Files.writeString(scratch.resolve("moved.csv"), "from,to,pallets\nA,B,4\n");
        Session.run("solve", pool, OPTIONS, "--out", plan);

        Session session = Session.run("book", pool, moved, "--plan", plan, "--out", scratch.resolve("next"));

        assertThat(session.out()).contains("The plan buys 3 pallets. They were not booked");
        assertThat(Pools.read(scratch.resolve("next")).clients())
                .extracting(Client::balance)
                .containsExactly(16L, -4L);
    }

    @Test
    void everyPeriodOfASimulationKeepsToTheTerms() throws IOException {
        Files.writeString(pool.resolve("periods.csv"), "period,id,balance\n1,A,20\n1,B,-8\n2,A,0\n2,B,-9\n");

        JsonNode policy =
                Session.run("simulate", pool, OPTIONS, "--json").json().at("/policies/0");

        assertThat(policy.at("/periods/0/bought").asLong()).isEqualTo(3);
        assertThat(policy.at("/periods/1/bought").asLong()).isEqualTo(4);
        assertThat(policy.at("/totals/unmet").asLong()).isZero();
        assertThat(policy.at("/totals/purchaseCost").asDouble()).isCloseTo(7 * 30, within(1e-9));
        assertThat(policy.at("/totals/surcharges").asDouble()).isCloseTo(10 * 2, within(1e-9));
    }

    @Test
    void contractsMayLieOutsideThePool() throws IOException {
        Path elsewhere = Files.move(pool.resolve("contracts.csv"), scratch.resolve("agreed.csv"));

        JsonNode plan = Session.run("solve", pool, OPTIONS, "--contracts", elsewhere, "--json")
                .json();

        assertThat(plan.get("objective").asDouble()).isCloseTo(5 * 12 + 3 * 30, within(1e-9));
    }
}
