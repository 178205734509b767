package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest {
    @TempDir
    Path scratch;

    private String statements(Path pool, Object... options) throws IOException {
        Path file = scratch.resolve("clients.html");
        assertThat(Session.run("solve", pool, "--statements", file, "--date", "2027-03-01", options)
                        .status())
                .isZero();
        return Files.readString(file).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    @Test
    void eachClientLearnsItsLoadsAndAccounts() throws IOException {
        assertThat(statements(TestPools.rhine(scratch)))
                .contains("1 March 2027 Essen E Your surplus 10 You send 8 You receive 0 Spare afterwards 2")
                .contains("Please send To Wave Pallets Köln K 1 6 Bonn Bö 1 2 Please expect Nothing.")
                .contains("Köln K you owe 5 6 – you are owed 1 Bonn Bö settled 2 – you are owed 2")
                .contains("Essen E you are owed 5 – 6 you owe 1", "You owe in all 5 0 You are owed in all 0 3");
    }

    @Test
    void aSetOffLeadsFromTheOldAccountToTheNew() throws IOException {
        assertThat(statements(TestPools.ring(scratch, 0), "--clear-first"))
                .contains(
                        "Before Set off You send You receive After B you owe 5 5 – – settled C you are owed 5 5 – – settled");
    }

    @Test
    void germanHasItsOwnNumbersAndDatesAndNamesStayText() throws IOException {
        Path pool = Files.writeString(
                scratch.resolve("pool.csv"), "id,name,balance,x,y\nA,<i>Need</i>,1200,0,0\nB,B,-1500,1,0\n");

        assertThat(statements(pool, "--language", "de"))
                .contains("1. März 2027 &lt;i&gt;Need&lt;/i&gt; A Ihr Überschuss 1.200", "Ihre Fehlmenge 300");
    }

    @Test
    void withoutAPlanNothingIsWritten() throws IOException {
        Path file = scratch.resolve("clients.html");

        Session session =
                Session.run("solve", TestPools.shortOfPallets(scratch), "--shortage=refuse", "--statements", file);

        assertThat(session.err()).contains("was not written");
        assertThat(file).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --statements=a.pdf | must end in .html
            --statements=a.html --report=a.html | its own file
            --language=fr | de
            --language=de | has no effect
            --date=2027-03-01 | has no effect
            """)
    void refusesBadUsage(String options, String message) throws IOException {
        Session session = Session.run("solve", TestPools.rhine(scratch), options.split(" ", -1));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(message);
    }
}
