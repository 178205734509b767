package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.Family;
import org.palletpool.model.pool.Pool;

/** The suite that times whole processes on pools with terms against the same pools without. */
final class TermsSuite {
    private record Variant(String name, boolean hasTerms, List<String> options) {}

    private static final Variant PLAIN = new Variant("None", false, List.of());
    private static final List<Variant> VARIANTS = List.of(
            new Variant("Limits, risks and contracts", true, List.of()),
            new Variant("No relaying", false, List.of("--relays", "none")),
            new Variant("Both", true, List.of("--relays", "none")));

    private final BenchmarkContext bench;
    private final List<Long> seeds;

    TermsSuite(BenchmarkContext bench) {
        this.bench = bench;
        seeds = bench.selection().seedsOr(1L);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("Terms");
        bench.page()
                .table(
                        "Whole processes on clustered pools, with a heap of 2 GB. The ratio is to the plain pool. "
                                + bench.selection().describe(seeds),
                        List.of("Clients", "Terms", "Process", "Ratio", "Solve", "Verify", "Memory"));
        for (int clients : bench.selection().clientsOr(PoolKind.CLUSTERED, 10_000, 100_000)) {
            Measurement plain = measure(clients, PLAIN);
            print(clients, PLAIN, plain, plain);
            for (Variant variant : VARIANTS) {
                print(clients, variant, measure(clients, variant), plain);
            }
        }
    }

    private Measurement measure(int clients, Variant variant) throws IOException, InterruptedException {
        List<Measurement> runs = new ArrayList<>();
        for (long seed : seeds) {
            Pool pool = variant.hasTerms()
                    ? Family.CLUSTERED.generateWithTerms(clients, seed)
                    : Family.CLUSTERED.generate(clients, seed);
            BenchmarkPool saved = BenchmarkPool.save(PoolKind.CLUSTERED, seed, pool, bench.scratch());
            runs.add(bench.measureSolve(saved, variant.options(), "-Xmx2g"));
        }
        return Measurement.median(runs);
    }

    private void print(int clients, Variant variant, Measurement run, Measurement plain) {
        bench.page()
                .row(List.of(
                        CellText.count(clients),
                        variant.name(),
                        CellText.seconds(run.whole()),
                        CellText.ratio(run.whole() / plain.whole()),
                        CellText.seconds(run.solve()),
                        CellText.seconds(run.verify()),
                        CellText.memory(run.peakBytes())));
    }
}
