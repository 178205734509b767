package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The suite that times whole processes under the quadratic penalty against the linear one. */
final class QuadraticSuite {
    private static final List<PoolKind> KINDS =
            List.of(PoolKind.CLUSTERED, PoolKind.DRIFT, PoolKind.WIDE, PoolKind.LINE);
    private static final Map<PoolKind, Integer> CLIENTS =
            Map.of(PoolKind.CLUSTERED, 20_000, PoolKind.WIDE, 1_000, PoolKind.LINE, 4_000);
    private static final int OTHER_CLIENTS = 10_000;

    private final BenchmarkContext bench;
    private final List<Long> seeds;

    QuadraticSuite(BenchmarkContext bench) {
        this.bench = bench;
        seeds = bench.selection().seedsOr(1L);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("The quadratic penalty");
        bench.page()
                .table(
                        "Whole processes, in whole pallets. The ratio is to the linear penalty with mu 50. "
                                + bench.selection().describe(seeds),
                        List.of("Pool", "Clients", "Mu", "Linear", "Quadratic", "Ratio", "Solve", "Verify", "Memory"));
        for (PoolKind kind : bench.selection().familiesOr(KINDS)) {
            for (int clients : bench.selection().clientsOr(kind, CLIENTS.getOrDefault(kind, OTHER_CLIENTS))) {
                Measurement linear = measure(kind, clients, List.of());
                for (String mu : List.of("1", "2")) {
                    print(
                            kind,
                            clients,
                            mu,
                            linear,
                            measure(kind, clients, List.of("--penalty", "quadratic", "--mu", mu)));
                }
            }
        }
    }

    private Measurement measure(PoolKind kind, int clients, List<String> options)
            throws IOException, InterruptedException {
        List<Measurement> runs = new ArrayList<>();
        for (long seed : seeds) {
            BenchmarkPool pool = BenchmarkPool.save(kind, seed, kind.generate(clients, seed), bench.scratch());
            runs.add(bench.measureSolve(pool, options, ""));
        }
        return Measurement.median(runs);
    }

    private void print(PoolKind kind, int clients, String mu, Measurement linear, Measurement quadratic) {
        bench.page()
                .row(List.of(
                        kind.label(),
                        CellText.count(clients),
                        mu,
                        CellText.seconds(linear.whole()),
                        CellText.seconds(quadratic.whole()),
                        CellText.ratio(quadratic.whole() / linear.whole()),
                        CellText.seconds(quadratic.solve()),
                        CellText.seconds(quadratic.verify()),
                        CellText.memory(quadratic.peakBytes())));
    }
}
