package org.palletpool.instances.internal.atomic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Supplier;
import org.palletpool.instances.internal.input.BadInputException;

/** A reading of a folder that never mixes the files of two {@link AtomicFolder} commits. It takes no lock. */
public final class FolderSnapshot {
    private static final int MOST_TRIES = 5;

    private FolderSnapshot() {}

    /**
     * Reads again if the folder was replaced meanwhile.
     *
     * @param first the file that a commit removes first and adds last
     * @throws BadInputException if the reader throws it, or the folder keeps changing
     */
    public static <T> T read(Path folder, String first, Supplier<T> reader) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            List<Object> before = version(folder.resolve(first));
            try {
                T result = reader.get();
                if (before.equals(version(folder.resolve(first)))) {
                    return result;
                }
            } catch (BadInputException refusal) {
                FolderLock.awaitRelease(folder);
                if (before.equals(version(folder.resolve(first)))) {
                    throw refusal;
                }
            }
        }
        throw new BadInputException(folder + ": another run keeps replacing its tables; try again when that has ended");
    }

    private static List<Object> version(Path file) {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return found.isRegularFile()
                    ? List.of(String.valueOf(found.fileKey()), found.lastModifiedTime(), found.size())
                    : List.of();
        } catch (IOException absent) {
            return List.of();
        }
    }
}
