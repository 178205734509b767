package org.palletpool.cli.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.cli.study.grid.Shard;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.grid.StudyInstance;
import org.palletpool.cli.study.grid.StudyPool;
import org.palletpool.cli.study.measure.TimedProcess;
import org.palletpool.cli.study.result.ResultFile;
import org.palletpool.cli.study.result.StudyResults;
import org.palletpool.cli.study.run.Installation;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.study.run.RunOutcome;
import org.palletpool.cli.study.run.RunRecord;
import org.palletpool.cli.study.run.RunStore;
import org.palletpool.cli.study.run.StudyRunner;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.cli.terminal.TerminalText;

/** One call's work on a study's folder of results, which may hold earlier runs and gain those of other shards meanwhile. */
final class StudySession {
    private static final int PROGRESS_WIDTH = 78;

    private final Study study;
    private final Path folder;
    private final Terminal terminal;
    private final RunStore store;
    private final Map<String, RunRecord> earlier;

    StudySession(Study study, Path folder, Terminal terminal) throws IOException {
        this.study = study;
        this.folder = folder;
        this.terminal = terminal;
        requireOwnFolder();
        store = new RunStore(folder);
        earlier = store.read();
    }

    private void requireOwnFolder() throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new UsageException(folder + " is a file, but the results need a folder; give --out another name");
        }
        for (StudyInstance instance : study.instances()) {
            if (instance.pool().source() instanceof StudyPool.Saved pool && Files.isSameFile(pool.path(), folder)) {
                throw new UsageException(folder + " is one of the pools; give --out another name");
            }
        }
    }

    StudyResults earlierResults() {
        return new StudyResults(study, earlier);
    }

    /** The shard's runs that are not finished, or have one of these outcomes. */
    List<PlannedRun> pending(Shard shard, Set<RunOutcome> retried) {
        return study.runs(shard).stream()
                .filter(run -> {
                    RunRecord result = earlier.get(run.key());
                    return result == null || retried.contains(result.outcome());
                })
                .toList();
    }

    /** Makes the runs until Ctrl-C, and returns how many are finished. */
    int run(List<PlannedRun> pending, Installation installation, boolean mixBuilds) throws IOException {
        noticeChanges(pending, installation, mixBuilds);
        store.create();
        if (!TimedProcess.watchesMemory()) {
            terminal.warn("On this system the memory cap covers only Java's heap, and peak memory is not known.");
        }
        try (StudyRunner runner = new StudyRunner(study, installation, store)) {
            return terminal.ctrlC().mayInterrupt(() -> runUntilInterrupted(pending, runner));
        }
    }

    private void noticeChanges(List<PlannedRun> pending, Installation installation, boolean mixBuilds) {
        Map<String, RunRecord> kept = new HashMap<>(earlier);
        pending.forEach(run -> kept.remove(run.key()));
        StudyResults results = new StudyResults(study, kept);
        if (!mixBuilds
                && results.distinct(RunField.BUILD).stream().anyMatch(build -> !build.equals(installation.build()))) {
            throw new UsageException(folder + " has runs of " + String.join(" and ", results.distinct(RunField.VERSION))
                    + " (build " + String.join(", ", results.distinct(RunField.BUILD)) + "), but this is "
                    + installation.version() + " (build " + installation.build()
                    + "); start afresh with another --out, or go on with --mix-builds");
        }
        if (earlier.values().stream()
                .anyMatch(result -> !result.text(RunField.STUDY_CHECKSUM).equals(study.checksum()))) {
            terminal.warn(study.file() + " has changed since earlier runs. Those that it still asks for are kept.");
        }
    }

    private int runUntilInterrupted(List<PlannedRun> pending, StudyRunner runner) {
        int made = 0;
        try {
            for (PlannedRun run : pending) {
                runAndTell(run, "[" + (made + 1) + "/" + pending.size() + "] " + run.name(), runner);
                made++;
            }
        } catch (InterruptedException ctrlC) {
            terminal.error("stopped; the same command goes on from here");
        } catch (IOException cause) {
            throw new UncheckedIOException("cannot make or save a run: " + cause, cause);
        }
        return made;
    }

    /** A line for each run stays on standard error, since that is all that a cluster's log gets to see. */
    private void runAndTell(PlannedRun run, String label, StudyRunner runner) throws IOException, InterruptedException {
        RunRecord result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            progress.show(TerminalText.shorten("Running " + label, PROGRESS_WIDTH));
            result = runner.run(run);
        }
        Duration time = Duration.ofMillis(Math.round(1000 * result.number(RunField.PROCESS_SECONDS)));
        terminal.error(label + ": " + Formatting.word(result.outcome()) + ", " + Formatting.seconds(time));
    }

    /**
     * Writes the files from the runs of all shards. If another shard has finished meanwhile, its fuller files may just
     * have been replaced, so they are written again.
     */
    StudyResults writeResults() throws IOException {
        store.create();
        Map<String, RunRecord> records = store.read();
        while (true) {
            StudyResults results = new StudyResults(study, records);
            for (ResultFile file : ResultFile.values()) {
                file.write(results, folder);
            }
            Map<String, RunRecord> latest = store.read();
            if (latest.equals(records)) {
                return results;
            }
            records = latest;
        }
    }
}
