package org.palletpool.solvers.internal.loading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.Checksum;

/** The name and content of a native library's file. */
final class LibraryFile {
    static final String DRAFT_PREFIX = "draft-";

    private static final int BUFFER = 1 << 16;

    private final String name;
    private final byte[] content;

    LibraryFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    void addTo(Checksum checksum) {
        checksum.update(content);
    }

    /** Returns its copy in the folder. One that is absent or differs in any byte is replaced, by a single rename. */
    Path copyInto(Path folder) throws IOException {
        Path copy = folder.resolve(name);
        if (!isAt(copy)) {
            Path draft = Files.createTempFile(folder, DRAFT_PREFIX, null);
            try {
                Files.write(draft, content);
                Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                // Windows refuses to replace a copy that a quicker run has loaded.
                if (!isAt(copy)) {
                    throw failure;
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        }
        return copy;
    }

    private boolean isAt(Path copy) throws IOException {
        if (!Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS) || Files.size(copy) != content.length) {
            return false;
        }
        try (InputStream in = Files.newInputStream(copy)) {
            byte[] buffer = new byte[BUFFER];
            for (int start = 0; start < content.length; start += BUFFER) {
                int read = in.readNBytes(buffer, 0, BUFFER);
                if (!Arrays.equals(buffer, 0, read, content, start, Math.min(start + BUFFER, content.length))) {
                    return false;
                }
            }
        }
        return true;
    }
}
