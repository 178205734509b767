package org.palletpool.solvers.internal.loading;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * A folder that no other user can change, so that a file in it stays as it was verified. On Windows that is left to the
 * rights which it inherits from the user's profile.
 */
final class PrivateFolder {
    private static final int WRITABLE_BY_OTHERS = 0b010_010;

    /** As on /tmp, where others may add entries but not replace ours. */
    private static final int STICKY = 1 << 9;

    private PrivateFolder() {}

    /** Creates it if need be, and returns its real path. Throws if another user could change it or one above it. */
    static Path create(Path folder) throws IOException {
        if (!hasModes(folder)) {
            return Files.createDirectories(folder).toRealPath();
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        Path real = folder.toRealPath();
        boolean isPrivate = isOwn(folder) && (mode(real) & WRITABLE_BY_OTHERS) == 0;
        for (Path above = real.getParent(); isPrivate && above != null; above = above.getParent()) {
            int mode = mode(above);
            isPrivate = (isOwn(above) || Files.getAttribute(above, "unix:uid").equals(0))
                    && ((mode & WRITABLE_BY_OTHERS) == 0 || (mode & STICKY) != 0);
        }
        if (!isPrivate) {
            throw new FileSystemException(folder.toString(), null, "other users can change it");
        }
        return real;
    }

    /** Whether it is a folder of this user's, and not a link to one. */
    static boolean isOwn(Path folder) {
        try {
            return Files.isDirectory(folder, NOFOLLOW_LINKS)
                    && (!hasModes(folder)
                            || Files.getOwner(folder, NOFOLLOW_LINKS)
                                    .getName()
                                    .equals(System.getProperty("user.name")));
        } catch (IOException gone) {
            return false;
        }
    }

    private static boolean hasModes(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static int mode(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:mode");
    }
}
