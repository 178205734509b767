package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.instances.internal.atomic.FolderLock;
import org.palletpool.instances.internal.atomic.FolderSnapshot;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/** Several runs at one folder, and what a damaged folder tells its reader. */
class SharedFolderTest {
    private static final int WRITERS = 3;
    private static final int ROUNDS = 60;

    @TempDir
    Path scratch;

    /** Each writer has clients of its own, so every table tells who wrote it. */
    private static void write(int writer, Path folder) {
        String a = "A" + writer;
        String b = "B" + writer;
        Pool pool = Pool.builder()
                .client(Client.of(a, writer + 1))
                .client(Client.of(b, -writer - 1))
                .debt(Debt.of(a, b, 10))
                .distance(a, b, 5)
                .build();
        Plans.checkWritable(folder);
        Plan plan = Plan.builder(pool).ship(a, b, writer + 1).build();
        Plans.write(Samples.result(plan), Duration.ZERO, folder, CsvStyle.PLAIN);
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            contents.put(name, Files.readString(folder.resolve(name)));
        }
        return contents;
    }

    private List<Map<String, String>> wholePlans() throws IOException {
        List<Map<String, String>> plans = new ArrayList<>();
        for (int writer = 0; writer < WRITERS; writer++) {
            Path folder = scratch.resolve("alone-" + writer);
            write(writer, folder);
            plans.add(contents(folder));
        }
        return plans;
    }

    @Test
    void ofSeveralThreadsOneWholePlanWins() throws Exception {
        List<Map<String, String>> plans = wholePlans();
        ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
        try {
            for (int round = 0; round < ROUNDS; round++) {
                // The folder is new in one round, and holds a plan in the next.
                Path folder = scratch.resolve("shared-" + round / 2);
                CyclicBarrier start = new CyclicBarrier(WRITERS);
                AtomicInteger writers = new AtomicInteger();
                Callable<Void> writer = () -> {
                    start.await();
                    write(writers.getAndIncrement(), folder);
                    return null;
                };
                for (Future<Void> written : threads.invokeAll(List.of(writer, writer, writer))) {
                    written.get();
                }

                assertThat(contents(folder)).isIn(plans);
            }
        } finally {
            threads.shutdown();
        }
    }

    /** Takes the writer's number and a folder. Under the lock it also counts, which would lose steps without it. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        Path count = folder.resolveSibling("count");
        for (int round = 0; round < ROUNDS; round++) {
            write(Integer.parseInt(args[0]), folder);
            FolderLock.holding(folder, () -> Files.writeString(count, Files.readString(count) + "."));
        }
    }

    @Test
    void ofSeveralProcessesOneWholePlanWins() throws Exception {
        Path folder = scratch.resolve("shared");
        Path count = Files.createFile(scratch.resolve("count"));
        List<Process> processes = new ArrayList<>();
        for (int writer = 0; writer < WRITERS; writer++) {
            processes.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            SharedFolderTest.class.getName(),
                            Integer.toString(writer),
                            folder.toString())
                    .redirectErrorStream(true)
                    .start());
        }
        for (Process process : processes) {
            assertThat(process.getInputStream()).hasContent("");
            assertThat(process.waitFor()).isZero();
        }

        assertThat(contents(folder)).isIn(wholePlans());
        assertThat(count).hasSize(WRITERS * ROUNDS);
    }

    @Test
    void theLockFileOfAKilledRunIsNoObstacle() throws IOException {
        Path folder = scratch.resolve("plan");
        write(0, folder);
        Files.writeString(folder.resolve(FolderLock.NAME), "what the run that was killed had written");

        write(1, folder);

        assertThat(contents(folder)).isEqualTo(wholePlans().get(1));
    }

    @Test
    void anInterruptedThreadStillWritesAndStaysInterrupted() throws IOException {
        Path folder = scratch.resolve("plan");
        write(0, folder);

        Thread.currentThread().interrupt();
        try {
            write(1, folder);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(contents(folder)).isEqualTo(wholePlans().get(1));
    }

    @Test
    void aFolderThatIsReplacedWhileItIsReadIsReadAgain() {
        Path folder = scratch.resolve("plan");
        write(0, folder);
        AtomicInteger readings = new AtomicInteger();

        Pool pool = FolderSnapshot.read(folder, "clients.csv", () -> {
            Pool read = Pools.read(folder);
            if (readings.getAndIncrement() == 0) {
                write(1, folder);
            }
            return read;
        });

        assertThat(pool.clients()).extracting(Client::id).containsExactly("A1", "B1");
    }

    @Test
    void aFolderThatNeverRestsIsRefused() {
        Path folder = scratch.resolve("plan");
        AtomicInteger writer = new AtomicInteger();

        assertThatThrownBy(() -> InputException.call(() -> FolderSnapshot.read(folder, "clients.csv", () -> {
                    write(writer.incrementAndGet(), folder);
                    return "mixed";
                })))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(folder.toString(), "keeps replacing");
    }

    @Test
    void aTableThatTheChecksumsListIsMissed() throws IOException {
        Path folder = scratch.resolve("plan");
        write(0, folder);
        assertThat(Pools.read(folder).warnings()).noneMatch(warning -> warning.contains("lacks"));

        Files.delete(folder.resolve("debts.csv"));

        assertThat(Pools.read(folder).warnings()).anyMatch(warning -> warning.contains("lacks debts.csv"));
    }

    @Test
    void aPoolWrittenOverACopyMissesNoneOfItsTables() {
        Path folder = scratch.resolve("pool");
        Pools.writeCopy(Samples.pool(), folder, CsvStyle.PLAIN);

        Pools.write(Family.UNIFORM.generate(1, 1), folder);

        assertThat(Pools.read(folder).warnings()).noneMatch(warning -> warning.contains("lacks"));
    }
}
