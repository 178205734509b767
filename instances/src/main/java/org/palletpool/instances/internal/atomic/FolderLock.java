package org.palletpool.instances.internal.atomic;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * An exclusive lock on a folder, among threads and processes. It is the operating system's lock on a hidden file, so it
 * ends with a process that is killed. The holder deletes the file when it is done.
 */
public final class FolderLock {
    public static final String NAME = ".palletpool.lock";

    private static final long PAUSE_MILLIS = 10;

    /** Another user's lock file cannot be opened, nor on Windows one that is being deleted. Both usually pass. */
    private static final int MOST_DENIALS = 1000;

    private final Path file;

    /** An interrupt would close the channel, and the plan of an interrupted solve is still to be written. */
    private boolean interrupted = Thread.interrupted();

    private FolderLock(Path file) {
        this.file = file;
    }

    /** Waits for the lock, and runs the step. The lock is not reentrant. */
    public static void holding(Path folder, IoStep step) throws IOException {
        Path file = folder.toRealPath().resolve(NAME);
        // File locks do not part the threads of a process. An interned string does, even across class loaders.
        synchronized (file.toString().intern()) {
            FolderLock lock = new FolderLock(file);
            try {
                lock.run(step);
            } finally {
                if (lock.interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    /** Waits for the present holder, if there is one and the folder can be written. */
    public static void awaitRelease(Path folder) {
        if (Files.exists(folder.resolve(NAME)) && Files.isWritable(folder)) {
            try {
                holding(folder, () -> {});
            } catch (IOException cannotWait) {
                // The caller only reads, and judges the folder as it finds it.
            }
        }
    }

    private void run(IoStep step) throws IOException {
        boolean done = false;
        while (!done) {
            try (FileChannel channel = open()) {
                lock(channel);
                done = runIfStillNamed(channel, step);
            }
        }
    }

    private FileChannel open() throws IOException {
        AtomicFile.requireOrdinary(file);
        for (int denials = 0; ; denials++) {
            try {
                return FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
            } catch (AccessDeniedException denied) {
                if (denials == MOST_DENIALS) {
                    throw new IOException("cannot open " + file + "; delete it if no other run writes there", denied);
                }
                pause();
            }
        }
    }

    /** Locks a byte beyond the content, since Windows lets nobody read what is locked. */
    private void lock(FileChannel channel) {
        try {
            while (channel.tryLock(Integer.MAX_VALUE - 1, 1, false) == null) {
                pause();
            }
        } catch (IOException unsupported) {
            // Some network file systems have no locks, and a single run must still be able to write there.
        }
    }

    /** The last holder may have deleted the file that was waited for. A token read back by name tells. */
    private boolean runIfStillNamed(FileChannel locked, IoStep step) throws IOException {
        ByteBuffer token =
                US_ASCII.encode(Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE));
        locked.write(token.duplicate(), 0);
        FileChannel named;
        try {
            named = FileChannel.open(file, READ);
        } catch (NoSuchFileException | AccessDeniedException deleted) {
            return false;
        }
        // It stays open meanwhile: on POSIX, closing any channel to a file ends the process's lock on it.
        try (named) {
            ByteBuffer found = ByteBuffer.allocate(token.remaining());
            named.read(found, 0);
            if (!found.flip().equals(token)) {
                return false;
            }
            try {
                step.run();
            } finally {
                file.toFile().delete();
            }
            return true;
        }
    }

    private void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
    }
}
