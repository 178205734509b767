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
import tools.jackson.databind.JsonNode;

class FrontierCommandTest {
    @TempDir
    Path scratch;

    private Path pool;

    /** A repays 5 pallets over 30 km and 3 over 70.5 km, each once mu passes the distance. */
    @BeforeEach
    void writePool() throws IOException {
        pool = Files.createDirectory(scratch.resolve("pool"));
        Files.writeString(pool.resolve("clients.csv"), "id,balance,x,y\nA,20,0,0\nB,0,30,0\nC,0,0,70.5\n");
        Files.writeString(pool.resolve("debts.csv"), "debtor,creditor,pallets\nA,B,5\nA,C,3\n");
    }

    @Test
    void printsTheRangesAndReadsTheCurve() {
        Session session = Session.run("frontier", pool, "--mu", 40);

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .contains("0 30 20 0.00 8 8 30 70.5 50 150.00 3 3 70.5 any 140 361.50 0 0")
                .contains("Status exact", "Objective 270.00 at mu 40", "Lower bound 270.00");
    }

    @Test
    void showsADozenPointsWithTheEndsAndTheOneThatIsRead() throws IOException {
        StringBuilder clients = new StringBuilder("id,balance,x,y\nA,99,0,0\n");
        StringBuilder debts = new StringBuilder("debtor,creditor,pallets\n");
        for (int k = 1; k <= 40; k++) {
            clients.append("c" + k + ",0," + 10 * k + ",0\n");
            debts.append("A,c" + k + ",1\n");
        }
        Files.writeString(pool.resolve("clients.csv"), clients);
        Files.writeString(pool.resolve("debts.csv"), debts);

        Session session = Session.run("frontier", pool, "--mu", 15);

        assertThat(session.out().lines().filter(line -> line.matches(" *\\d[\\d ,.any]+")))
                .hasSize(12);
        assertThat(session.prose()).contains("owed 0 10 ", " 10 20 15 10.00 39 39 ", " 400 any ", "12 of 41 points");
        assertThat(Session.run("frontier", pool, "--all-points")
                        .out()
                        .lines()
                        .filter(line -> line.matches(" *\\d[\\d ,.any]+")))
                .hasSize(41);
        assertThat(Session.run("frontier", pool, "--csv").out().lines()).hasSize(42);
        assertThat(Session.run("frontier", pool, "--json").json().get("points")).hasSize(41);
    }

    @Test
    void readsTheCurveInEuros() {
        Object[] costs = {"--km-cost", 0.1, "--debt-cost", 4};

        assertThat(Session.run("frontier", pool, costs).prose())
                .contains("3.00 7.05 15.00 3", "at mu 40", "In euros 27.00 EUR");
        assertThat(Session.run("frontier", pool, costs, "--json")
                        .json()
                        .at("/reading/euros/objective")
                        .doubleValue())
                .isEqualTo(27);
    }

    @Test
    void printsOneDocument() {
        JsonNode document = Session.run("frontier", pool, "--mu", 40, "--json").json();

        assertThat(document.get("status").asString()).isEqualTo("exact");
        assertThat(document.get("points")).hasSize(3);
        assertThat(document.at("/points/2"))
                .hasToString(
                        "{\"muFrom\":70.5,\"muTo\":null,\"mu\":140,\"transportCost\":361.5,\"debt\":0,\"palletsOwed\":0,\"gap\":0}");
        assertThat(document.get("reading")).hasToString("{\"mu\":40,\"point\":1,\"objective\":270,\"lowerBound\":270}");
    }

    @Test
    void writesTheSameCsvThatItPrints() {
        Path file = scratch.resolve("curve.csv");

        Session session = Session.run("frontier", pool, "--csv", "--out", file);

        assertThat(session.out()).isEqualTo("""
                mu_from,mu_to,mu,transport_cost,debt,pallets_owed,gap
                0,30,20,0,8,8,0
                30,70.5,50,150,3,3,0
                70.5,,140,361.5,0,0,0
                """);
        assertThat(file).hasContent(session.out());
        assertThat(Session.run("frontier", pool, "--csv", "--csv-style", "german")
                        .out())
                .contains("70,5;;140;361,5;");
    }

    @Test
    void aCapIsNoFailureAndStatesItsError() {
        Session session = Session.run("frontier", pool, "--points", 2);

        assertThat(session.status()).isZero();
        assertThat(session.prose()).contains("Status approximate").containsPattern("within \\d+% of the optimum");
    }

    @Test
    void anInfeasiblePoolHasNoCurve() throws IOException {
        Path file = scratch.resolve("curve.json");

        Session session = Session.run(
                "frontier", TestPools.shortOfPallets(scratch), "--shortage=refuse", "--json", "--out", file);

        assertThat(session.status()).isEqualTo(3);
        assertThat(session.json().get("status").asString()).isEqualTo("infeasible");
        assertThat(session.err()).contains("3 pallets");
        assertThat(file).doesNotExist();
    }

    @Test
    void aTimeLimitIsAStop() {
        assertThat(Session.run("frontier", pool, "--time-limit", "1e-9").status())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --points=1 | at least 2 points, not 1
            --backend=matching | does not seek the optimum
            --json --csv | both take standard output
            --out=curve.xlsx | must end in .csv or .json
            --out=debts.csv | would be taken for a pool's debts
            --csv-style=german | has no effect
            """)
    void refusesBadUsage(String options, String message) {
        Session session = Session.run("frontier", pool, options.split(" ", -1));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(message);
    }
}
