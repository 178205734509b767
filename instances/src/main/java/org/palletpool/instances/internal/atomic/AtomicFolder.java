package org.palletpool.instances.internal.atomic;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.palletpool.instances.internal.atomic.AtomicFile.Content;
import org.palletpool.instances.internal.input.FileNames;

/**
 * Files that are all drafted before any takes its place in a folder, so that a full disk cannot mix old and new. Of
 * several that are committed to one folder at once, the last replaces the others as a whole.
 */
public final class AtomicFolder implements AutoCloseable {
    private final Path target;
    private final boolean isNew;
    private final TemporaryPath draft;
    private final List<String> names = new ArrayList<>();

    /** Names the files that a commit replaces. It is asked while no other commit can change the folder. */
    public interface OldFiles {
        List<String> list() throws IOException;
    }

    /** Creates the folders above it, if need be. */
    public AtomicFolder(Path folder) throws IOException {
        target = folder.toAbsolutePath();
        isNew = !Files.exists(folder);
        if (!isNew && !Files.isDirectory(folder)) {
            throw new FileAlreadyExistsException(folder.toString());
        }
        draft = new TemporaryPath(isNew ? target.resolveSibling("") : target, "");
        Files.createDirectories(draft.path());
    }

    /** Where the files are until the commit. */
    public Path drafts() {
        return draft.path();
    }

    public void draft(String name, Content content) throws IOException {
        AtomicFile.requireOrdinary(target.resolve(name));
        content.writeToNew(draft.path().resolve(name));
        names.add(name);
    }

    /**
     * A new folder appears in one step. In an existing one the old files go first, in the given order, and the drafts
     * follow in the reverse of theirs. So if the first is the one that a reader needs, half a swap cannot be read.
     * The old files are only set aside until the end, and come back if a step fails.
     */
    public void commit(OldFiles old) throws IOException {
        if (!isNew || !create()) {
            FolderLock.holding(target, () -> swap(old.list()));
        }
    }

    /** False if another run has created the folder meanwhile. */
    private boolean create() throws IOException {
        try {
            Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException failure) {
            if (Files.isDirectory(target)) {
                return false;
            }
            throw failure;
        }
    }

    private void swap(List<String> old) throws IOException {
        for (String name : old) {
            AtomicFile.requireOrdinary(target.resolve(name));
        }
        // Not a Draft, which Ctrl-C would remove with the only copy of the old files in it.
        Path aside = Files.createDirectory(target.resolve(draft.path().getFileName() + ".old"));
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (String name : old) {
                if (Files.exists(target.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    done.push(move(target.resolve(name), aside.resolve(name)));
                }
            }
            for (int k = names.size() - 1; k >= 0; k--) {
                done.push(move(draft.path().resolve(names.get(k)), target.resolve(names.get(k))));
            }
        } catch (IOException failure) {
            undo(done, aside, failure);
            TemporaryPath.remove(aside);
            throw failure;
        }
        TemporaryPath.remove(aside);
    }

    private record Move(Path from, Path to) {}

    private static Move move(Path from, Path to) throws IOException {
        Files.move(from, to);
        return new Move(from, to);
    }

    private static void undo(Deque<Move> latestFirst, Path aside, IOException failure) throws IOException {
        try {
            for (Move move : latestFirst) {
                Files.move(move.to(), move.from());
            }
        } catch (IOException stuck) {
            stuck.addSuppressed(failure);
            throw new IOException(
                    FileNames.reason(failure) + "; the earlier files that are missing are in " + aside, stuck);
        }
    }

    /** Discards drafts that were not committed. */
    @Override
    public void close() {
        draft.close();
    }
}
