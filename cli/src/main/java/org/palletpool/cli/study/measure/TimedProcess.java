package org.palletpool.cli.study.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A child process whose wall-clock time and peak resident memory are measured and capped. Memory is known on Linux only.
 * There it is sampled, and GNU time, if it is installed, adds the exact peak of the largest process.
 */
public final class TimedProcess {
    private static final long SAMPLE_MILLIS = 20;
    private static final List<String> GNU_TIME = List.of("time", "--quiet", "--format=%M");
    private static final boolean HAS_GNU_TIME = ProcessTree.hasKnownMemory() && hasGnuTime();

    private final Path output;
    private final Path errors;
    private final Path usage;
    private final long started;
    private final Process process;
    private final ProcessTree tree;

    private TimedProcess(ProcessBuilder program, Path scratch) throws IOException {
        output = scratch.resolve("output.json");
        errors = scratch.resolve("errors.txt");
        usage = scratch.resolve("usage.txt");
        Files.deleteIfExists(usage);
        if (HAS_GNU_TIME) {
            List<String> timed = new ArrayList<>(GNU_TIME);
            timed.add("--output=" + usage);
            timed.addAll(program.command());
            program.command(timed);
        }
        program.redirectOutput(output.toFile()).redirectError(errors.toFile());
        // GNU time counts hundredths of a second, which is too coarse for small pools.
        started = System.nanoTime();
        process = program.start();
        tree = new ProcessTree(process.toHandle());
    }

    /** Runs the program until it ends or passes a cap. None of its processes outlives this call, even if interrupted. */
    public static FinishedProcess run(ProcessBuilder program, Caps caps, Path scratch)
            throws IOException, InterruptedException {
        TimedProcess timed = new TimedProcess(program, scratch);
        boolean ended;
        double seconds;
        try {
            timed.process.getOutputStream().close();
            ended = timed.endsWithin(caps);
            seconds = timed.seconds();
        } finally {
            timed.kill();
        }
        return new FinishedProcess(
                timed.process.exitValue(),
                !ended,
                seconds,
                timed.peakBytes(),
                timed.output,
                new String(Files.readAllBytes(timed.errors), UTF_8));
    }

    /** Whether a cap on memory is enforced here. */
    public static boolean watchesMemory() {
        return ProcessTree.hasKnownMemory();
    }

    private boolean endsWithin(Caps caps) throws InterruptedException {
        if (HAS_GNU_TIME && caps.equals(Caps.NONE)) {
            // Sampling would only disturb the measurement.
            process.waitFor();
        }
        while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
            tree.sample();
            if (seconds() > caps.seconds() || tree.peakBytes() > caps.bytes()) {
                return false;
            }
        }
        return true;
    }

    private double seconds() {
        return (double) (System.nanoTime() - started) / 1e9;
    }

    private void kill() {
        // GNU time ends by itself after its child, whose memory is then free. It may not have started that child yet.
        do {
            tree.killDescendants();
            if (!HAS_GNU_TIME) {
                process.destroyForcibly();
            }
            process.onExit()
                    .completeOnTimeout(process, SAMPLE_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
        } while (process.isAlive());
    }

    private double peakBytes() throws IOException {
        String kibibytes = Files.exists(usage) ? Files.readString(usage).strip() : "";
        double peak = Math.max(tree.peakBytes(), kibibytes.matches("\\d+") ? 1024 * Double.parseDouble(kibibytes) : 0);
        return peak > 0 ? peak : Double.NaN;
    }

    private static boolean hasGnuTime() {
        List<String> probe = new ArrayList<>(GNU_TIME);
        probe.add("true");
        try {
            ProcessBuilder builder = new ProcessBuilder(probe).redirectError(Redirect.DISCARD);
            return builder.start().onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
