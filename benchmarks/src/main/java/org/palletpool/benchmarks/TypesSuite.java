package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.List;
import org.palletpool.instances.Family;
import org.palletpool.model.pool.Pool;

/** The suite that times whole processes on a pool with three grades against the same pool without them. */
final class TypesSuite {
    private final BenchmarkContext bench;
    private final long seed;

    TypesSuite(BenchmarkContext bench) {
        this.bench = bench;
        seed = bench.selection().seedsOr(1L).get(0);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("Types");
        bench.page()
                .table(
                        "Whole processes on a clustered pool, with a heap of 2 GB. "
                                + bench.selection().describe(List.of(seed)),
                        List.of("Clients", "Plain", "Three grades", "Ratio", "Memory"));
        for (int clients : bench.selection().clientsOr(PoolKind.CLUSTERED, 1_000, 10_000)) {
            Pool pool = Family.CLUSTERED.generate(clients, seed);
            Measurement plain = measure(pool);
            Measurement typed = measure(Family.withTypes(pool, seed));
            bench.page()
                    .row(List.of(
                            CellText.count(clients),
                            CellText.seconds(plain.whole()),
                            CellText.seconds(typed.whole()),
                            CellText.ratio(typed.whole() / plain.whole()),
                            CellText.memory(typed.peakBytes())));
        }
    }

    private Measurement measure(Pool pool) throws IOException, InterruptedException {
        return bench.measureSolve(
                BenchmarkPool.save(PoolKind.CLUSTERED, seed, pool, bench.scratch()), List.of(), "-Xmx2g");
    }
}
