package org.palletpool.instances.internal.atomic;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.FileNames;

/** A file that is written under another name and then renamed, so that nobody ever sees half of it. */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    private final TemporaryPath draft;

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        default void writeToNew(Path file) throws IOException {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
                writeTo(out);
            } catch (UncheckedIOException wrapped) {
                throw wrapped.getCause();
            }
        }
    }

    /** A symbolic link stays, and the file behind it is replaced. */
    public AtomicFile(Path file) throws IOException {
        requireOrdinary(file);
        target = Files.exists(file) ? file.toRealPath() : file;
        draft = new TemporaryPath(target.resolveSibling(""), "." + FileNames.extension(file));
    }

    static void requireOrdinary(Path file) throws IOException {
        BasicFileAttributes found;
        try {
            // One look, since another run may move the file between two.
            found = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (IOException absent) {
            return;
        }
        if (!found.isRegularFile()) {
            throw new FileSystemException(file.toString(), null, file.getFileName() + " is not an ordinary file");
        }
    }

    /** Refuses a file that cannot be created, as far as that shows before long work. */
    public static void requireCreatable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder; choose another name");
        }
        requireWritableParent(file);
    }

    public static void requireWritableParent(Path file) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(file + ": there is no folder " + folder + "; create it first");
        }
        if (!Files.isWritable(folder)) {
            throw new BadInputException(file + ": the folder " + folder + " is read-only; choose another");
        }
    }

    /** Drafts and commits in one step. */
    public static void write(Path file, Content content) {
        IoStep.writing(file.toString(), () -> {
            try (AtomicFile atomic = new AtomicFile(file)) {
                atomic.draft(content);
                atomic.commit();
            }
        });
    }

    /** Returns the draft, which has the file's extension so that it can be read back. */
    public Path draft(Content content) throws IOException {
        content.writeToNew(draft.path());
        return draft.path();
    }

    public void commit() throws IOException {
        Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Discards a draft that was not committed. */
    @Override
    public void close() {
        draft.close();
    }
}
