package org.palletpool.cli.study.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.terminal.Formatting;

/**
 * A computational study: every backend runs on every pool under every model, as often as {@code repeats} says.
 *
 * @param checksum that of the study file
 * @param shift the seconds that are added to each time in a shifted geometric mean
 */
public record Study(
        Path file,
        String checksum,
        List<StudyInstance> instances,
        List<Configuration> backends,
        int repeats,
        Caps caps,
        Clock clock,
        double shift) {

    private static final int MOST_RUNS = 100_000;

    /** The time by which the backends are compared. */
    public enum Clock {
        /** From the start of the process to its end. */
        PROCESS,
        /** From the parsed pool to the finished plan. */
        SOLVE
    }

    static void requireManageable(double runs, StudyValue place) {
        if (runs > MOST_RUNS) {
            throw place.mistake("this makes " + Formatting.amount(runs) + " runs, and a study may have "
                    + Formatting.amount(MOST_RUNS) + "; split it into several files");
        }
    }

    /** The file's name without its extension. */
    public String name() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public List<PlannedRun> runs() {
        return runs(Shard.WHOLE);
    }

    /** The backends of one instance and repeat run in a row and in one shard, so they meet the same machine and load. */
    public List<PlannedRun> runs(Shard shard) {
        List<PlannedRun> runs = new ArrayList<>();
        int turn = 0;
        for (StudyInstance instance : instances) {
            for (int repeat = 1; repeat <= repeats; repeat++) {
                if (shard.takes(turn++)) {
                    for (Configuration backend : backends) {
                        runs.add(new PlannedRun(instance, backend, repeat, caps));
                    }
                }
            }
        }
        return runs;
    }
}
