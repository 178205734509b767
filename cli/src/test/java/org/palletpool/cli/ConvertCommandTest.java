package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"clean, plain", "pool.json, plain"})
    void theCopyHasTheSameOptimumAndMayBeWrittenAgain(String name, String style) throws IOException {
        Object[] convert = {"convert", TestPools.rhine(scratch), "--out", scratch.resolve(name), "--csv-style", style};
        Session.run(convert);

        Session session = Session.run(convert);

        assertThat(session.status()).isZero();
        assertThat(session.out()).startsWith("Wrote 3 clients and 1 debt to ");
        assertThat(Session.run("solve", scratch.resolve(name), "--json")
                        .json()
                        .get("objective")
                        .asInt())
                .isEqualTo(610);
    }

    @Test
    void saysWhatWasNetted() throws IOException {
        Path pool = TestPools.rhine(scratch);
        Files.writeString(pool.resolve("debts.csv"), "pallets,debtor,creditor\n5,E,K\n7,K,E\n");

        Session session = Session.run("convert", pool, "--out", scratch.resolve("clean"));

        assertThat(session.err()).contains("netted");
        assertThat(scratch.resolve("clean/debts.csv")).hasContent("debtor,creditor,pallets\nK,E,2");
    }

    @Test
    void refusesAnIdThatCsvCannotHold() throws IOException {
        Path pool = Files.writeString(scratch.resolve("pool.json"), """
                {"format": "palletpool-pool", "version": 1, "clients": [{"id": "A\\uD800B", "balance": 1}]}
                """);

        Session session = Session.run("convert", pool, "--out", scratch.resolve("clean"));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("would not read back").doesNotContain(".tmp");
        assertThat(scratch.toFile().list()).containsExactly("pool.json");
    }

    @ParameterizedTest
    @CsvSource({
        "rhine-10, is the pool itself",
        "rhine-5, 'clients.csv' is not part of a pool that was written there",
        "pool.csv, one CSV file cannot hold a pool",
        "pool.ods, cannot write .ods files"
    })
    void refusesAPathThatWouldLoseSomething(String name, String message) throws IOException {
        Path other = TestPools.shortOfPallets(scratch);

        Session session = Session.run("convert", TestPools.rhine(scratch), "--out", scratch.resolve(name));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(name, message);
        assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("rhine-10", "rhine-5");
        assertThat(other.resolve("clients.csv")).content().contains("depot,5,");
    }
}
