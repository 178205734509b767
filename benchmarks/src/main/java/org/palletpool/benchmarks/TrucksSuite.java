package org.palletpool.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.palletpool.instances.Pools;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import picocli.CommandLine.Option;

/** The suite that sets our plan in whole trucks beside the flow optimum, rounded up, and the plain model in HiGHS. */
final class TrucksSuite {
    /** HiGHS cannot be stopped in presolve, so it gets this long to read the model and to overrun its limit. */
    private static final int GRACE_SECONDS = 120;

    @Option(names = "--pools", split = ",", paramLabel = "PATH", description = "For trucks: the pools. It needs some.")
    private List<Path> pools = List.of();

    @Option(names = "--truck-capacity", paramLabel = "Q", description = "For trucks. Default: ${DEFAULT-VALUE}.")
    private long capacity = 500;

    @Option(names = "--truck-cost", paramLabel = "C", description = "For trucks. Default: ${DEFAULT-VALUE}.")
    private double cost = 200;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For trucks. Default: ${DEFAULT-VALUE}.")
    private int seconds = 60;

    boolean hasPools() {
        return !pools.isEmpty();
    }

    void run(BenchmarkContext bench) throws IOException, InterruptedException {
        bench.page().section("Trucks");
        bench.page()
                .table(
                        "Objectives with trucks of %d at %s per km, after %d s in %s."
                                .formatted(
                                        capacity,
                                        BigDecimal.valueOf(cost)
                                                .stripTrailingZeros()
                                                .toPlainString(),
                                        seconds,
                                        Backends.named("highs").version()),
                        List.of("Pool", "Clients", "Flow, rounded up", "Plain model", "Ours", "Our bound", "Gap"));
        for (Path pool : pools) {
            measure(pool, bench);
        }
    }

    private void measure(Path pool, BenchmarkContext bench) throws IOException, InterruptedException {
        Problem network = Problem.of(Pools.read(pool), Objective.linear(Penalty.LINEAR.defaultMu()));
        Problem problem = network.withTrucks(capacity, cost);
        Plan flow = verdict(Backends.named("flow").solve(network)).plan();
        double rounded = Verifier.verify(problem, flow).objective();
        Optional<SolverOutput> plain = solvePlainly(problem, bench.scratch());
        Verdict ours = verdict(Backends.named("highs")
                .solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(seconds))));

        String name = String.valueOf(pool.getFileName());
        bench.checks().requireAtMost("our plan for " + name, ours.objective(), rounded);
        plain.ifPresent(
                report -> bench.checks().requireAtMost("our plan for " + name, ours.objective(), report.objective()));
        bench.page()
                .row(List.of(
                        "`" + name + "`",
                        CellText.count(problem.pool().size()),
                        CellText.cost(rounded),
                        plain.map(report -> CellText.cost(report.objective())).orElse("no plan"),
                        CellText.cost(ours.objective()),
                        CellText.cost(ours.lowerBound()),
                        String.format(Locale.ROOT, "%.1f%%", 100 * ours.gap())));
    }

    private static Verdict verdict(Result result) throws IOException {
        return result.verdict().orElseThrow(() -> new IOException(result.explanation()));
    }

    /** Empty if HiGHS has no plan in time. */
    private Optional<SolverOutput> solvePlainly(Problem problem, Path scratch)
            throws IOException, InterruptedException {
        Path model = scratch.resolve("plain.lp");
        Path report = scratch.resolve("plain.json");
        try (Writer out = Files.newBufferedWriter(model)) {
            PlainTruckModel.write(problem, out);
        }
        List<String> command =
                TimedProcess.java(HighsDriver.class, model.toString(), String.valueOf(seconds), report.toString());
        try (TimedProcess process = new TimedProcess(command, "", scratch)) {
            if (!process.endsWithin(seconds + GRACE_SECONDS)) {
                return Optional.empty();
            }
            if (process.exitStatus() != 0) {
                throw new IOException("HiGHS ended with status " + process.exitStatus() + " on the plain model");
            }
        }
        return Optional.of(SolverOutput.read(report))
                .filter(found -> !found.status().equals(SolverOutput.UNKNOWN));
    }
}
