package org.palletpool.solvers.internal.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.UnsupportedProblemException;

/** A library is loaded once in a process, so each test starts a library user's program of its own. */
@EnabledOnOs(OS.LINUX)
class NativeLibrariesTest {
    @TempDir
    Path data;

    @TempDir
    Path cache;

    @TempDir
    Path temporary;

    /** Solves with each backend named. */
    public static void main(String[] backends) {
        Pool pool = Pool.builder()
                .client(Client.of("A", 5).atPoint(0, 0))
                .client(Client.of("B", -5).atPoint(3, 4))
                .build();
        for (String backend : backends) {
            try {
                System.out.println(backend + " "
                        + Backends.named(backend)
                                .solve(Problem.of(pool, Objective.quadratic(1)))
                                .status());
            } catch (UnsupportedProblemException refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }

    private String run(String cacheSetting, String... backends) throws IOException, InterruptedException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + temporary,
                "-Djava.library.path=.", // as on Windows
                "-cp",
                System.getProperty("java.class.path"),
                NativeLibrariesTest.class.getName());
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(java, Stream.of(backends)).toList())
                .directory(data.toFile())
                .redirectErrorStream(true);
        builder.environment().put("PALLETPOOL_CACHE", cacheSetting);
        builder.environment().remove("LD_LIBRARY_PATH");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private List<String> cached() throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }

    @Test
    void nothingIsLoadedFromTheWorkingDirectory() throws Exception {
        for (String library : List.of(
                "libpthread.so.0",
                "libstdc++.so.6",
                "libm.so.6",
                "libgcc_s.so.1",
                "libz.so.1",
                "libhighs.so.1",
                "libscip.so.10.0",
                "libjniortools.so",
                "libjnidispatch.so")) {
            Files.writeString(data.resolve(library), "x");
        }

        // In either order, since the first brings in the system's libraries for both.
        assertThat(run(cache.toString(), "highs", "scip")).isEqualTo("highs OPTIMAL\nscip OPTIMAL\n");
        assertThat(run("", "scip", "highs")).isEqualTo("scip OPTIMAL\nhighs OPTIMAL\n");

        assertThat(cached()).containsExactlyInAnyOrder("libhighs.so.1", "libscip.so.10.0", "libz.so.1");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aLibraryIsUnpackedOnlyForItsOwnBackend() throws Exception {
        assertThat(run(cache.toString(), "flow", "matching", "highs")).contains("try flow or highs or scip");

        assertThat(cached()).containsExactly("libhighs.so.1");
    }
}
