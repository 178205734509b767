package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.study.measure.FinishedProcess;
import org.palletpool.cli.study.measure.TimedProcess;

/** The context of all suites: our launcher, a scratch folder, the chosen rows, and where figures and faults go. */
record BenchmarkContext(
        Path launcher, Path scratch, RowSelection selection, MarkdownPrinter page, AnswerChecks checks) {
    /** Runs {@code palletpool solve} once, as a user would. Its backend is flow, unless rules or types call for another. */
    Measurement solve(BenchmarkPool pool, List<String> options, String javaOptions)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(launcher.toString(), "solve", pool.folder().toString(), "--json"));
        command.addAll(options);
        return measure(subject(pool, options), command, javaOptions);
    }

    /** Runs a command that prints a JSON plan, and tells the checks if that is not optimal. */
    Measurement measure(String subject, List<String> command, String javaOptions)
            throws IOException, InterruptedException {
        FinishedProcess process = TimedProcess.run(Programs.of(command, javaOptions), Caps.NONE, scratch);
        SolverOutput plan = SolverOutput.of(process, subject);
        checks.requireOptimal(subject, plan.status());
        return new Measurement(
                plan.objective(),
                plan.seconds().read(),
                plan.seconds().solve(),
                plan.seconds().verify(),
                process.seconds(),
                process.peakBytes());
    }

    /** The median of the repeated runs. */
    Measurement measureSolve(BenchmarkPool pool, List<String> options, String javaOptions)
            throws IOException, InterruptedException {
        List<Measurement> runs = new ArrayList<>();
        for (int repeat = 0; repeat < selection.repeats(); repeat++) {
            runs.add(solve(pool, options, javaOptions));
            checks.requireAgreement(
                    subject(pool, options),
                    runs.get(repeat).objective(),
                    runs.get(0).objective());
        }
        return Measurement.median(runs);
    }

    private static String subject(BenchmarkPool pool, List<String> options) {
        return ("solve on " + pool.name() + " " + String.join(" ", options)).strip();
    }
}
