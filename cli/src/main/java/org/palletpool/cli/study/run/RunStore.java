package org.palletpool.cli.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.instances.Outputs;

/**
 * The folder of finished runs, with one file for each under its key. A file appears by a rename and is written by one
 * shard only, so shards need no lock, and folders are merged by copying.
 */
public final class RunStore {
    private static final Pattern RECORD = Pattern.compile("([0-9a-f]{16})\\.json");

    private final Path folder;

    public RunStore(Path results) {
        folder = results.resolve("runs");
    }

    /** By key. A damaged file, as after a power failure, counts as a run that has not been made. */
    public Map<String, RunRecord> read() throws IOException {
        Map<String, RunRecord> records = new HashMap<>();
        if (!Files.isDirectory(folder)) {
            return records;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Matcher name = RECORD.matcher(String.valueOf(file.getFileName()));
                if (name.matches()) {
                    RunRecord.read(file).ifPresent(found -> records.put(name.group(1), found));
                }
            }
        }
        return records;
    }

    public void create() throws IOException {
        Files.createDirectories(folder);
        Outputs.checkWritable(folder.resolve("run.json"));
    }

    /** Keeps what the run wrote to standard error too, if it wrote anything. */
    void save(PlannedRun run, RunRecord result, String errors) throws IOException {
        Path log = folder.resolve(run.key() + ".log");
        if (errors.isEmpty()) {
            Files.deleteIfExists(log);
        } else {
            Files.writeString(log, errors);
        }
        Outputs.write(folder.resolve(run.key() + ".json"), stream -> result.write(run.name(), stream));
    }
}
