package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.instances.internal.atomic.AtomicFolder;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

class PoolWritingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pool", "pool.json"})
    void aPoolReadsBackUnchanged(String name) {
        for (Pool pool : List.of(Samples.pool(), Family.HUBS.generate(300, 1), awkwardPool())) {
            Pools.write(pool, folder.resolve(name));

            Samples.assertSame(Pools.read(folder.resolve(name)), pool);
        }
    }

    private static Pool awkwardPool() {
        List<String> ids = List.of("#1", "A", " A ", "a,b", "\"", "two\nlines", "null", "closed", "1e3", "東京🚚");
        Random random = new Random(1);
        Pool.Builder pool = Pool.builder();
        ids.forEach(id -> pool.client(Client.of(id, random.nextLong() >> 17)));
        for (String from : ids) {
            for (String to : ids) {
                pool.distance(from, to, Math.scalb(random.nextDouble(), 45 - random.nextInt(100)));
            }
        }
        return pool.debt(Debt.of("A", " A ", 1200))
                .debt(Debt.of("#1", "null", 1).aged(0).weighted(0))
                .build();
    }

    @Test
    void aJsonPoolFitsItsSchema() throws IOException {
        Path file = folder.resolve("pool.json");
        for (Pool pool : List.of(Samples.pool(), Family.DRIFT.generate(20, 1), awkwardPool())) {
            Pools.write(pool, file);

            assertThat(Samples.schemaViolations("pool", file)).isEmpty();
        }
    }

    @Test
    void staleTablesGoAndOtherFilesStay() throws IOException {
        Files.writeString(folder.resolve("notes.md"), "mine");
        Pools.write(Samples.pool(), folder);
        Pools.write(Family.UNIFORM.generate(1, 1), folder);

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("clients.csv", "notes.md");
    }

    @Test
    void aFailedWriteChangesNoTableAndLeavesNoDraft() throws IOException {
        Files.writeString(folder.resolve("clients.csv"), "before");
        Files.createDirectory(folder.resolve("distances.csv"));

        assertThatThrownBy(() -> Pools.write(Samples.pool(), folder))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("cannot write", "distances.csv");
        assertThat(folder.resolve("clients.csv")).hasContent("before");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("clients.csv", "distances.csv");
    }

    @Test
    void aSwapThatFailsHalfwayIsUndone() throws IOException {
        Files.writeString(folder.resolve("clients.csv"), "old clients");
        Files.writeString(folder.resolve("debts.csv"), "old debts");

        try (AtomicFolder swap = new AtomicFolder(folder)) {
            swap.draft("clients.csv", out -> out.write('c'));
            swap.draft("debts.csv", out -> out.write('d'));
            Files.delete(swap.drafts().resolve("clients.csv"));

            assertThatThrownBy(() -> swap.commit(() -> List.of("clients.csv", "debts.csv")))
                    .isInstanceOf(IOException.class);
        }

        assertThat(folder.resolve("clients.csv")).hasContent("old clients");
        assertThat(folder.resolve("debts.csv")).hasContent("old debts");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("clients.csv", "debts.csv");
    }

    @Test
    void aFileIsNotReplacedByAFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("pool"), "mine");

        assertThatThrownBy(() -> Pools.write(Samples.pool(), file))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("in the way");
        assertThat(file).hasContent("mine");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWrittenFileHasOrdinaryPermissionsAndALinkToItStays() throws IOException {
        Path file = Files.createFile(folder.resolve("pool.json"));
        var ordinary = Files.getPosixFilePermissions(file);
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        Pools.write(Samples.pool(), link);

        assertThat(link).isSymbolicLink();
        assertThat(file).isNotEmptyFile();
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(ordinary);
    }
}
