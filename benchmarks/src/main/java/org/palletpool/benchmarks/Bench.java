package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What all suites work with: our launcher, a scratch folder, the chosen rows, and where figures and faults go. */
record Bench(Path launcher, Path scratch, Selection selection, Markdown page, Checks checks) {
    /** Starts {@code palletpool solve} as a user would. */
    Job solve(Sample sample, String backend, List<String> options, String javaOptions) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(launcher.toString(), "solve", sample.folder().toString()));
        command.addAll(List.of(
                "--backend",
                backend,
                "--json",
                "--out",
                scratch.resolve("plan.json").toString()));
        command.addAll(options);
        return new Job(command, javaOptions, scratch);
    }

    /** The median of the repeated runs of the flow backend. */
    Measurement measureFlow(Sample sample, List<String> options, String javaOptions)
            throws IOException, InterruptedException {
        String subject = ("flow on " + sample.name() + " " + String.join(" ", options)).strip();
        List<Measurement> runs = new ArrayList<>();
        for (int repeat = 0; repeat < selection.repeats(); repeat++) {
            try (Job job = solve(sample, "flow", options, javaOptions)) {
                runs.add(job.measurement(subject, checks));
            }
            checks.requireAgreement(
                    subject, runs.get(repeat).objective(), runs.get(0).objective());
        }
        return Measurement.median(runs);
    }
}
