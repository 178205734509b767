package org.palletpool.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.study.measure.FinishedProcess;
import org.palletpool.cli.study.measure.TimedProcess;
import org.palletpool.instances.Pools;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Backends;
import picocli.CommandLine.Option;

/**
 * The suite that times whole processes with trucks or lots. For a pool without options of its own, it sets our plan beside the
 * flow optimum, rounded up, and the plain model in HiGHS.
 */
final class TrucksSuite {
    /** HiGHS cannot be stopped in presolve, so it gets this long to read the model and to overrun its limit. */
    private static final int GRACE_SECONDS = 120;

    @Option(
            names = "--pools",
            split = ",",
            paramLabel = "'PATH [OPTIONS]'",
            description =
                    "For trucks: the pools, each with any options of solve in place of the next two. It needs some.")
    private List<String> pools = List.of();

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
                        "Whole processes with a time limit of %d s, and %s."
                                .formatted(seconds, Backends.named("highs").version()),
                        List.of(
                                "Pool",
                                "Options",
                                "Status",
                                "Process",
                                "Ours",
                                "For trucks",
                                "Our bound",
                                "Gap",
                                "Flow, rounded up",
                                "Plain model"));
        for (String pool : pools) {
            String[] pathAndOptions = pool.split(" +(?=--)", 2);
            boolean hasOwnOptions = pathAndOptions.length > 1;
            measure(
                    Path.of(pathAndOptions[0]),
                    hasOwnOptions ? pathAndOptions[1] : usualOptions(),
                    !hasOwnOptions,
                    bench);
        }
    }

    private String usualOptions() {
        return "--truck-capacity " + capacity + " --truck-cost "
                + BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString();
    }

    private void measure(Path pool, String options, boolean compares, BenchmarkContext bench)
            throws IOException, InterruptedException {
        String name = String.valueOf(pool.getFileName());
        String limit = options.contains("--time-limit") ? "" : " --time-limit " + seconds;
        List<String> command =
                new ArrayList<>(List.of(bench.launcher().toString(), "solve", pool.toString(), "--json"));
        command.addAll(List.of((options + limit).split(" +", -1)));
        List<String> cells = new ArrayList<>(List.of("`" + name + "`", "`" + options + "`"));
        FinishedProcess process = TimedProcess.run(new ProcessBuilder(command), Caps.NONE, bench.scratch());
        SolverOutput ours = SolverOutput.of(process, name);
        if (!List.of(SolverOutput.OPTIMAL, "feasible").contains(ours.status())) {
            throw new IOException(name + " has the status " + ours.status());
        }
        double gap = (ours.objective() - ours.lowerBound()) / Math.max(1, ours.objective());
        cells.addAll(List.of(
                ours.status(),
                CellText.seconds(process.seconds()),
                CellText.cost(ours.objective()),
                CellText.cost(ours.truckCost()),
                CellText.cost(ours.lowerBound()),
                String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, gap))));
        cells.addAll(compares ? rivals(pool, ours.objective(), bench) : List.of("", ""));
        bench.page().row(cells);
    }

    /** The cells of the two simple ways, neither of which may beat us. */
    private List<String> rivals(Path pool, double ours, BenchmarkContext bench)
            throws IOException, InterruptedException {
        Problem network = Problem.of(Pools.read(pool), Objective.linear(Penalty.LINEAR.defaultMu()));
        Problem problem = network.withTrucks(capacity, cost);
        Plan flow = verdict(Backends.named("flow").solve(network)).plan();
        double rounded = Verifier.verify(problem, flow).objective();
        Optional<Double> plain = solvePlainly(problem, bench.scratch()).map(SolverOutput::objective);
        bench.checks().requireAtMost("our plan for " + pool, ours, Math.min(rounded, plain.orElse(rounded)));
        return List.of(CellText.cost(rounded), plain.map(CellText::cost).orElse("no plan"));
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
        ProcessBuilder driver =
                Programs.java(HighsDriver.class, model.toString(), String.valueOf(seconds), report.toString());
        FinishedProcess process = TimedProcess.run(driver, Caps.NONE.withSeconds(seconds + GRACE_SECONDS), scratch);
        if (process.killed()) {
            return Optional.empty();
        }
        if (process.exitStatus() != 0) {
            throw new IOException("HiGHS ended with status " + process.exitStatus() + " on the plain model");
        }
        return Optional.of(SolverOutput.read(report))
                .filter(found -> !found.status().equals(SolverOutput.UNKNOWN));
    }
}
