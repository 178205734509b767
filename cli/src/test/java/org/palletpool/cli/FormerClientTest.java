package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import tools.jackson.databind.JsonNode;

/** A client without a place, among clients that have one. */
class FormerClientTest {
    @TempDir
    Path scratch;

    private Path pool;

    /** The former client comes first, and would be a cheap relay if it had lanes. */
    @BeforeEach
    void writePool() throws IOException {
        pool = Files.createDirectory(scratch.resolve("pool"));
        write("pool/clients.csv", "id,balance,x,y/Old,0,,/E,10,0,0/K,-6,30,40");
        write("pool/debts.csv", "debtor,creditor,pallets,age/E,Old,4,1/Old,K,3,1");
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(scratch.resolve(name), lines.replace('/', '\n') + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx"})
    void itKeepsItsDebtsThroughAPlan(String name) throws IOException {
        Path plan = scratch.resolve(name);
        Path report = scratch.resolve("plan.html");

        JsonNode solved = Session.run("solve", pool, "--out", plan, "--report", report, "--json")
                .json();

        assertThat(solved.get("status").asString()).isEqualTo("optimal");
        assertThat(solved.get("objective").asDouble()).isEqualTo(6 * 50 + 50 * (6 + 4 + 3));
        assertThat(solved.get("warnings").toString()).contains("former ones", "'Old'");
        assertThat(Session.run("verify", pool, plan).status()).isZero();
        assertThat(Pools.read(plan).debts())
                .contains(Debt.of("E", "Old", 4).aged(2), Debt.of("Old", "K", 3).aged(2));
        assertThat(Files.readString(report)).contains("\"placeless\":[0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.xlsx", "copy.json"})
    void everyFormHoldsIt(String name) {
        Session.run("convert", pool, "--out", scratch.resolve(name), "--detour", "1.5");

        Pool copy = Pools.read(scratch.resolve(name));
        assertThat(copy.distance(0, 1)).isEqualTo(Pool.CLOSED);
        assertThat(copy.distance(1, 2)).isEqualTo(75);
    }

    @Test
    void aPlanThatShipsToItIsRejected() throws IOException {
        assertThat(Session.run("verify", pool, write("plan.csv", "from,to,pallets/E,K,6/E,Old,4"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aClientWithABalanceStillNeedsAPlace() throws IOException {
        write("pool/clients.csv", "id,balance,x,y/Old,0,,/E,10,0,0/K,-6,,");

        assertThat(Session.run("solve", pool).err()).contains("line 4: client 'K' has no coordinates", "former client");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "quadratic"})
    void aLargePoolHasTheOptimumOfOneThatListsItsLanesAsClosed(String penalty) {
        Random random = new Random(3);
        Pool.Builder placeless = Pool.builder();
        Pool.Builder closed = Pool.builder();
        int size = 600;
        for (int i = 0; i < size; i++) {
            Client client = Client.of("c" + i, i % 20 == 0 ? 0 : random.nextInt(41) - 21);
            Client placed = client.atPoint(random.nextInt(500), random.nextInt(500));
            placeless.client(i % 20 == 0 ? client : placed);
            closed.client(placed);
        }
        for (int i = 0; i < size; i++) {
            Debt debt = Debt.of("c" + i, "c" + (i + 1 + random.nextInt(size - 1)) % size, 1 + random.nextInt(30));
            placeless.debt(debt);
            closed.debt(debt);
            for (int former = 0; former < size; former += 20) {
                closed.distance("c" + former, "c" + i, Pool.CLOSED);
            }
        }

        assertThat(optimum(placeless.build(), penalty))
                .isCloseTo(optimum(closed.build(), penalty), withinPercentage(1e-4));
    }

    private double optimum(Pool large, String penalty) {
        Pools.write(large, scratch.resolve("large.json"));
        JsonNode plan = Session.run("solve", scratch.resolve("large.json"), "--penalty", penalty, "--json")
                .json();
        assertThat(plan.get("status").asString()).isEqualTo("optimal");
        return plan.get("objective").asDouble();
    }
}
