package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"uniform, folder", "clustered, pool.json", "drift, folder", "hubs, pool.json"})
    void writesAPoolThatSolves(String family, String name) {
        Path pool = scratch.resolve(name);

        Session session = Session.run("generate", family, "--clients", 80, "--out", pool);

        assertThat(session.status()).isZero();
        assertThat(session.out()).startsWith("Wrote 80 clients and ");
        assertThat(Session.run("solve", pool).prose()).startsWith("Status optimal");
    }

    @Test
    void replacesItsOwnTablesButNotAUsers() throws IOException {
        Path pool = scratch.resolve("pools/one");
        Session.run("generate", "hubs", "--clients", 30, "--out", pool);
        assertThat(Session.run("generate", "hubs", "--clients", 1, "--out", pool)
                        .status())
                .isZero();
        Path mine = Files.writeString(pool.resolve("clients.csv"), "mine");

        assertThat(Session.run("generate", "hubs", "--clients", 30, "--out", pool)
                        .status())
                .isEqualTo(2);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void theSeedDecidesThePool() throws IOException {
        assertThat(generate(7)).isEqualTo(generate(7)).isNotEqualTo(generate(8));
    }

    private String generate(long seed) throws IOException {
        Path file = scratch.resolve("pool.json");
        Session.run("generate", "hubs", "--clients", 30, "--seed", seed, "--out", file);
        return Files.readString(file);
    }
}
