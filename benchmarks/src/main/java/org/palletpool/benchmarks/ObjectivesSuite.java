package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.pool.Pool;

/** The suite that times each objective against the linear solve of the same pool. */
final class ObjectivesSuite {
    private record Variant(String name, List<String> options) {}

    private static final List<String> CLASSES = List.of("key", "regular", "occasional");
    private static final List<Variant> VARIANTS = List.of(
            new Variant("Age weights", List.of("--age-weighted")),
            new Variant("Class weights", List.of("--class-weight", "key=3", "--class-weight", "occasional=0.5")),
            new Variant("Quadratic, whole pallets", List.of("--penalty", "quadratic", "--mu", "1")),
            new Variant(
                    "Quadratic, continuous", List.of("--penalty", "quadratic", "--mu", "1", "--domain", "continuous")));

    private final BenchmarkContext bench;
    private final List<Long> seeds;

    ObjectivesSuite(BenchmarkContext bench) {
        this.bench = bench;
        seeds = bench.selection().seedsOr(1L);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("Objectives");
        bench.page()
                .table(
                        "The ratio is to the linear solve of the same pools. "
                                + bench.selection().describe(seeds),
                        List.of("Pool", "Clients", "Objective", "Solve", "Ratio", "Verify", "Memory"));
        for (PoolKind kind : bench.selection().familiesOr(List.of(PoolKind.CLUSTERED))) {
            for (int clients : bench.selection().clientsOr(kind, 10_000)) {
                Measurement linear = measure(kind, clients, List.of());
                print(kind, clients, "Linear", linear, linear);
                for (Variant variant : VARIANTS) {
                    print(kind, clients, variant.name(), measure(kind, clients, variant.options()), linear);
                }
            }
        }
    }

    private Measurement measure(PoolKind kind, int clients, List<String> options)
            throws IOException, InterruptedException {
        List<Measurement> runs = new ArrayList<>();
        for (long seed : seeds) {
            BenchmarkPool pool =
                    BenchmarkPool.save(kind, seed, withClasses(kind.generate(clients, seed)), bench.scratch());
            runs.add(bench.measureSolve(pool, options, ""));
        }
        return Measurement.median(runs);
    }

    private static Pool withClasses(Pool pool) {
        return PoolKind.copy(pool, client -> client.inClass(CLASSES.get(pool.indexOf(client.id()) % CLASSES.size())));
    }

    private void print(PoolKind kind, int clients, String objective, Measurement run, Measurement linear) {
        bench.page()
                .row(List.of(
                        kind.label(),
                        CellText.count(clients),
                        objective,
                        CellText.seconds(run.solve()),
                        CellText.ratio(run.solve() / linear.solve()),
                        CellText.seconds(run.verify()),
                        CellText.memory(run.peakBytes())));
    }
}
