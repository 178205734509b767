package org.palletpool.cli.study.measure;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for the files of child processes. It goes when it is closed or the program ends, even by a signal. */
public final class ScratchFolder implements AutoCloseable {
    private final Path path;
    private final Thread onExit = new Thread(this::abandon);
    private volatile boolean abandoned;

    public ScratchFolder() throws IOException {
        path = Files.createTempDirectory("palletpool-runs").toAbsolutePath();
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Path path() {
        return path;
    }

    /** Whether the program is ending, and has killed its child processes. */
    public boolean isAbandoned() {
        return abandoned;
    }

    private void abandon() {
        abandoned = true;
        // A solver that is still running would go on writing there.
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        delete(path);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            return;
        }
        delete(path);
    }

    /** Deletes a folder with all in it, as far as it can. */
    public static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // What stays behind is in the system's folder for temporary files.
        }
    }
}
