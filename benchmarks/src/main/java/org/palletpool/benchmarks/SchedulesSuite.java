package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.study.measure.FinishedProcess;
import org.palletpool.cli.study.measure.TimedProcess;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.Family;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.solvers.analysis.Draws;
import tools.jackson.databind.json.JsonMapper;

/** The suite that gives large schedules a minute each, and prints the gap that their prices prove. */
final class SchedulesSuite {
    private static final double SPREAD = 0.4;

    private record Row(int clients, int periods, int scenarios, String penalty) {}

    private static final List<Row> ROWS = List.of(
            new Row(300, 8, 1, "linear"),
            new Row(1_000, 8, 1, "linear"),
            new Row(200, 3, 8, "linear"),
            new Row(300, 8, 1, "quadratic"));

    private final BenchmarkContext bench;
    private final long seed;

    SchedulesSuite(BenchmarkContext bench) {
        this.bench = bench;
        seed = bench.selection().seedsOr(1L).get(0);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("Schedules");
        bench.page()
                .table(
                        "One process each on a clustered pool with seed " + seed
                                + ", a time limit of 60 s and a heap of 2 GB.",
                        List.of(
                                "Clients",
                                "Periods",
                                "Scenarios",
                                "Penalty",
                                "Status",
                                "Proved gap",
                                "Saving",
                                "Process",
                                "Memory"));
        for (Row row : ROWS) {
            for (int clients : bench.selection().clientsOr(PoolKind.CLUSTERED, row.clients())) {
                measure(new Row(clients, row.periods(), row.scenarios(), row.penalty()));
            }
        }
    }

    private void measure(Row row) throws IOException, InterruptedException {
        Path file = bench.scratch().resolve("pool.json");
        Pools.writeCopy(scenario(row), file, CsvStyle.PLAIN);
        List<String> command = List.of(
                bench.launcher().toString(),
                "schedule",
                file.toString(),
                "--json",
                "--time-limit",
                "60",
                "--no-foresight",
                "--penalty",
                row.penalty(),
                "--mu",
                row.penalty().equals("linear") ? "50" : "1");
        FinishedProcess process = TimedProcess.run(Programs.of(command, "-Xmx2g"), Caps.NONE, bench.scratch());
        SolverOutput schedule = SolverOutput.of(process, row.toString());
        double blind = JsonMapper.shared()
                .readTree(process.output())
                .path("foresight")
                .path("periodByPeriod")
                .asDouble();
        bench.checks().requireAtMost(row.toString(), schedule.objective(), blind);
        bench.page()
                .row(List.of(
                        CellText.count(row.clients()),
                        CellText.count(row.periods()),
                        CellText.count(row.scenarios()),
                        row.penalty(),
                        schedule.status(),
                        String.format(Locale.ROOT, "%.4f%%", 100 * (1 - schedule.lowerBound() / schedule.objective())),
                        String.format(Locale.ROOT, "%.1f%%", 100 * (1 - schedule.objective() / blind)),
                        CellText.seconds(process.seconds()),
                        CellText.memory(process.peakBytes())));
    }

    private Scenario scenario(Row row) {
        Pool pool = Family.CLUSTERED.generate(row.clients(), seed);
        List<String> names = IntStream.rangeClosed(1, row.periods())
                .mapToObj(Integer::toString)
                .toList();
        return Scenario.of(Draws.futures(
                Scenario.of(pool, names, period -> swinging(pool, period)), row.scenarios(), SPREAD, seed));
    }

    /** Every other client changes sides in every other period. All share the difference, so that the sum stays. */
    private static long[] swinging(Pool pool, int period) {
        long[] balances = IntStream.range(0, pool.size())
                .mapToLong(i -> (period % 2 == 1 && i % 2 == 1 ? -1 : 1)
                        * pool.client(i).balance())
                .toArray();
        long missing = pool.totalBalance() - Arrays.stream(balances).sum();
        Arrays.setAll(balances, i -> balances[i] + Math.floorDiv(missing + i, balances.length));
        return balances;
    }
}
