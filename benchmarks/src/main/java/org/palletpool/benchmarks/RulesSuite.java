package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.palletpool.instances.Family;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backends;

/** The suite that times whole processes under one rule against the same pool without it. */
final class RulesSuite {
    private final BenchmarkContext bench;
    private final long seed;

    RulesSuite(BenchmarkContext bench) {
        this.bench = bench;
        seed = bench.selection().seedsOr(1L).get(0);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("Rules");
        bench.page()
                .table(
                        "Whole processes on a clustered pool, with a heap of 2 GB. The ratio is to the run without a rule. "
                                + bench.selection().describe(List.of(seed)),
                        List.of("Clients", "Rule", "Process", "Ratio", "Memory"));
        for (int clients : bench.selection().clientsOr(PoolKind.CLUSTERED, 10_000)) {
            Pool pool = Family.CLUSTERED.generate(clients, seed);
            BenchmarkPool saved = BenchmarkPool.save(PoolKind.CLUSTERED, seed, pool, bench.scratch());
            Measurement plain = bench.measureSolve(saved, List.of(), "-Xmx2g");
            print(clients, "None", plain, plain);
            for (Map.Entry<String, String> rule : rulesFor(pool).entrySet()) {
                Path file = Files.writeString(bench.scratch().resolve("rule.txt"), rule.getValue());
                print(
                        clients,
                        rule.getKey(),
                        bench.measureSolve(saved, List.of("--rules", file.toString()), "-Xmx2g"),
                        plain);
            }
        }
    }

    /** On the two clients that send most in the plain optimum. */
    private static Map<String, String> rulesFor(Pool pool) {
        double[] sent = Backends.named("flow")
                .solve(Problem.of(pool, Objective.linear(50)))
                .plan()
                .orElseThrow()
                .sent();
        List<Integer> busiest = IntStream.range(0, sent.length)
                .boxed()
                .sorted(Comparator.comparingDouble(client -> -sent[client]))
                .toList();
        String one = "sent(" + pool.client(busiest.get(0)).id() + ")";
        String two = one + " + sent(" + pool.client(busiest.get(1)).id() + ")";
        long most = (long) sent[busiest.get(0)];
        long surplusOfOne = pool.client(busiest.get(0)).balance();
        long surplusOfTwo = surplusOfOne + pool.client(busiest.get(1)).balance();
        // A small pool has too few pallets to spare for half, and would have no plan.
        long capOfOne = Math.max(most / 2, surplusOfOne - pool.totalBalance());
        long capOfTwo = Math.max(most, surplusOfTwo - pool.totalBalance());
        Map<String, String> rules = new LinkedHashMap<>();
        rules.put("An idle cap on one client", one + " <= " + 2 * most);
        rules.put("A cap that halves what it sends", one + " <= " + capOfOne);
        rules.put("An idle cap on two together", two + " <= " + 4 * most);
        rules.put("A cap that halves what two send", two + " <= " + capOfTwo);
        rules.put(
                "A cap that whole shifts raise",
                "integer shifts\nminimise 700 * shifts\n" + one + " <= " + most / 2 + " + 90 * shifts");
        return rules;
    }

    private void print(int clients, String rule, Measurement run, Measurement plain) {
        bench.page()
                .row(List.of(
                        CellText.count(clients),
                        rule,
                        CellText.seconds(run.whole()),
                        CellText.ratio(run.whole() / plain.whole()),
                        CellText.memory(run.peakBytes())));
    }
}
