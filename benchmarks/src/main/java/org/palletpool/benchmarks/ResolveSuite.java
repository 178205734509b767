package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.palletpool.cli.study.measure.Averages;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;

/** The suite that measures what an earlier plan saves after a small change, through the library in this JVM. */
final class ResolveSuite {
    private enum Change {
        MU("mu up by 10%"),
        BALANCES("1% of the balances");

        private final String label;

        Change(String label) {
            this.label = label;
        }
    }

    private record Seconds(double cold, double warm) {}

    private static final double USUAL_MU = Penalty.LINEAR.defaultMu();
    private static final int WARM_UP_ROUNDS = 3;

    /** As large as a typical balance. */
    private static final int LARGEST_SWING = 60;

    private final Backend flow = Backends.named("flow");
    private final BenchmarkContext bench;
    private final List<Long> seeds;

    ResolveSuite(BenchmarkContext bench) {
        this.bench = bench;
        seeds = bench.selection().seedsOr(1L);
    }

    void run() throws IOException {
        bench.page().section("Solving again");
        bench.page()
                .table(
                        "Solve time of the changed problem, in one warmed-up JVM. "
                                + bench.selection().describe(seeds),
                        List.of("Pool", "Clients", "Change", "Cold", "From the earlier plan", "Ratio"));
        for (PoolKind kind : bench.selection().familiesOr(PoolKind.FAMILIES)) {
            for (int clients : bench.selection().clientsOr(kind, 10_000)) {
                for (Change change : Change.values()) {
                    List<Seconds> runs = new ArrayList<>();
                    for (long seed : seeds) {
                        runs.addAll(measure(kind, clients, seed, change));
                    }
                    bench.page()
                            .row(List.of(
                                    kind.label(),
                                    CellText.count(clients),
                                    change.label,
                                    CellText.seconds(Averages.median(runs, Seconds::cold)),
                                    CellText.seconds(Averages.median(runs, Seconds::warm)),
                                    CellText.ratio(Averages.median(runs, run -> run.cold() / run.warm()))));
                }
            }
        }
    }

    private List<Seconds> measure(PoolKind kind, int clients, long seed, Change change) throws IOException {
        BenchmarkPool saved = BenchmarkPool.save(kind, seed, kind.generate(clients, seed), bench.scratch());
        Pool pool = Pools.read(saved.folder());
        String subject = "flow on " + saved.name();
        Plan earlier =
                solve(subject, pool, USUAL_MU, SolveOptions.defaults()).plan().orElseThrow();
        Pool changed = change == Change.BALANCES ? withSwings(pool, new Random(seed)) : pool;
        double mu = change == Change.MU ? 1.1 * USUAL_MU : USUAL_MU;
        String again = subject + ", solved again for " + change.label + ",";

        List<Seconds> runs = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + bench.selection().repeats(); round++) {
            Result cold = solve(subject, changed, mu, SolveOptions.defaults());
            Result warm = solve(again, changed, mu, SolveOptions.defaults().withStart(earlier));
            bench.checks().requireAgreement(again, objective(warm), objective(cold));
            runs.add(new Seconds(seconds(cold), seconds(warm)));
        }
        return runs.subList(WARM_UP_ROUNDS, runs.size());
    }

    private Result solve(String subject, Pool pool, double mu, SolveOptions options) {
        Result result = flow.solve(Problem.of(pool, Objective.linear(mu)), options);
        bench.checks().requireOptimal(subject, result.status().name().toLowerCase(Locale.ROOT));
        return result;
    }

    private static Pool withSwings(Pool pool, Random random) {
        long[] balances = pool.clients().stream().mapToLong(Client::balance).toArray();
        int[] chosen = random.ints(0, pool.size())
                .distinct()
                .limit(Math.max(1, pool.size() / 100))
                .toArray();
        for (int client : chosen) {
            balances[client] += (random.nextBoolean() ? 1 : -1) * random.nextLong(1, LARGEST_SWING + 1);
        }
        return pool.withBalances(balances);
    }

    private static double objective(Result result) {
        return result.verdict().map(Verdict::objective).orElse(Double.NaN);
    }

    private static double seconds(Result result) {
        return (double) result.solveTime().toNanos() / 1e9;
    }
}
