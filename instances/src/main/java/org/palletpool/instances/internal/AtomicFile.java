package org.palletpool.instances.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under another name and then renamed, so that nobody ever sees half of it. */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    private final Path draft;

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A symbolic link stays, and the file behind it is replaced. */
    public AtomicFile(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, file.getFileName() + " is not an ordinary file");
        }
        target = Files.exists(file) ? file.toRealPath() : file;
        // Files.createTempFile would leave the file readable by its owner alone.
        draft = target.resolveSibling(
                ".palletpool-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Drafts and commits in one step. */
    public static void write(Path file, Content content) {
        try (AtomicFile atomic = new AtomicFile(file)) {
            atomic.draft(content);
            atomic.commit();
        } catch (IOException cause) {
            throw failure(file.toString(), cause);
        }
    }

    public static UncheckedIOException failure(String what, IOException cause) {
        return new UncheckedIOException("cannot write " + what + ": " + FileNames.reason(cause), cause);
    }

    public void draft(Content content) throws IOException {
        try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
            content.writeTo(out);
        } catch (UncheckedIOException wrapped) {
            throw wrapped.getCause();
        }
    }

    public void commit() throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Discards a draft that was not committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
