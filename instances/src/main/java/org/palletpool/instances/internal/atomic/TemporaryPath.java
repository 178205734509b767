package org.palletpool.instances.internal.atomic;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden name for an unfinished file, or folder of files. Whatever still has that name at the end is removed. */
final class TemporaryPath implements AutoCloseable {
    private final Path path;
    private final Thread discardOnExit;

    /** Creates nothing: Files.createTempFile would leave the file readable by its owner alone. */
    TemporaryPath(Path folder, String extension) {
        path = folder.resolve(
                ".palletpool-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp" + extension);
        // Ctrl-C during a long export would otherwise leave a large hidden file.
        discardOnExit = new Thread(this::discard);
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(discardOnExit));
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(discardOnExit));
        discard();
    }

    private void discard() {
        remove(path);
    }

    /** Removes a file, or a folder of files, as far as it can. */
    static void remove(Path path) {
        File[] files = path.toFile().listFiles();
        if (files != null) {
            for (File file : files) {
                file.delete();
            }
        }
        path.toFile().delete();
    }

    private static void unlessExiting(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException exiting) {
            // The hooks are fixed by now, and a file may still be written from one of them.
        }
    }
}
