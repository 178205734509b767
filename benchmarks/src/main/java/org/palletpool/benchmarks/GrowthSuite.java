package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The suite that measures how the flow backend's time and memory grow with the pool. */
final class GrowthSuite {
    private static final int MILLION = 1_000_000;

    private final BenchmarkContext bench;
    private final List<Long> seeds;

    GrowthSuite(BenchmarkContext bench) {
        this.bench = bench;
        seeds = bench.selection().seedsOr(1L);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("Growth");
        bench.page()
                .table(
                        "Growth is the ratio to the size before. A million clients have a heap of 4 GB. "
                                + bench.selection().describe(seeds),
                        List.of(
                                "Pool",
                                "Clients",
                                "Read",
                                "Solve",
                                "Verify",
                                "Process",
                                "Memory",
                                "Solve growth",
                                "Process growth",
                                "Verify / solve"));
        for (PoolKind kind : bench.selection().familiesOr(PoolKind.FAMILIES)) {
            Measurement before = null;
            for (int clients : sizes(kind)) {
                Measurement now = measure(kind, clients);
                bench.page()
                        .row(List.of(
                                kind.label(),
                                CellText.count(clients),
                                CellText.seconds(now.read()),
                                CellText.seconds(now.solve()),
                                CellText.seconds(now.verify()),
                                CellText.seconds(now.whole()),
                                CellText.memory(now.peakBytes()),
                                before == null ? "" : CellText.ratio(now.solve() / before.solve()),
                                before == null ? "" : CellText.ratio(now.whole() / before.whole()),
                                CellText.ratio(now.verify() / now.solve())));
                before = now;
            }
        }
    }

    private List<Integer> sizes(PoolKind kind) {
        return kind == PoolKind.CLUSTERED
                ? bench.selection().clientsOr(kind, 1_000, 10_000, 100_000, MILLION)
                : bench.selection().clientsOr(kind, 1_000, 10_000, 100_000);
    }

    private Measurement measure(PoolKind kind, int clients) throws IOException, InterruptedException {
        List<Measurement> runs = new ArrayList<>();
        for (long seed : seeds) {
            BenchmarkPool pool = BenchmarkPool.save(kind, seed, kind.generate(clients, seed), bench.scratch());
            runs.add(bench.measureSolve(pool, List.of(), clients >= MILLION ? "-Xmx4g" : ""));
        }
        return Measurement.median(runs);
    }
}
