package org.palletpool.solvers.internal.loading;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The folders into which native libraries are unpacked: the user's cache, or failing that a temporary folder. Windows
 * cannot delete a library while it is loaded, so there a temporary copy outlasts its run.
 *
 * @param cache null if there is none
 */
record LibraryCache(@Nullable Path cache, Path temporary) {
    private static final String CACHED = "palletpool-native-";
    private static final String TEMPORARY = "palletpool-unpacked-";

    /** What is older than this is not being unpacked any more. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    static LibraryCache ofUser() {
        return of(System.getenv(), System.getProperties());
    }

    static LibraryCache of(Map<String, String> environment, Properties system) {
        // Users whose temporary folder forbids running code have told JNA of another.
        String temporary = system.getProperty("jna.tmpdir", system.getProperty("java.io.tmpdir"));
        return new LibraryCache(
                cache(environment, system).orElse(null), Path.of(temporary).toAbsolutePath());
    }

    private static Optional<Path> cache(Map<String, String> environment, Properties system) {
        String chosen = environment.get("PALLETPOOL_CACHE");
        if (chosen != null) {
            return absolute(chosen);
        }
        boolean windows = system.getProperty("os.name", "").startsWith("Windows");
        return absolute(environment.get(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME"))
                .or(() -> absolute(system.getProperty("user.home")).map(home -> home.resolve(".cache")))
                .map(caches -> caches.resolve("palletpool"));
    }

    /** A relative path would lead into the working directory. */
    private static Optional<Path> absolute(@Nullable String path) {
        try {
            return Optional.ofNullable(path).map(Path::of).filter(Path::isAbsolute);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    /** Hands the loader the absolute paths of verified copies of the files, in their order. */
    <T> T load(List<LibraryFile> files, Function<List<Path>, T> loader) throws IOException {
        if (cache != null) {
            try {
                Path folder = PrivateFolder.create(cache.resolve(CACHED + checksum(files)));
                abandoned(folder, LibraryFile.DRAFT_PREFIX).forEach(File::delete);
                return loader.apply(copies(files, folder));
            } catch (IOException | UnsatisfiedLinkError unusable) {
                // The cache is read-only, full or open to others, or its file system forbids running code.
            }
        }
        Files.createDirectories(temporary);
        for (File earlier : abandoned(temporary, TEMPORARY)) {
            if (PrivateFolder.isOwn(earlier.toPath())) {
                remove(earlier);
            }
        }
        Path folder = Files.createTempDirectory(temporary, TEMPORARY);
        try {
            return loader.apply(copies(files, folder));
        } finally {
            remove(folder.toFile());
        }
    }

    /** It only keeps versions apart. A copy is verified by its bytes. */
    private static String checksum(List<LibraryFile> files) {
        CRC32 checksum = new CRC32();
        files.forEach(file -> file.addTo(checksum));
        return Long.toHexString(checksum.getValue());
    }

    private static List<Path> copies(List<LibraryFile> files, Path folder) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (LibraryFile file : files) {
            copies.add(file.copyInto(folder));
        }
        return copies;
    }

    private static List<File> abandoned(Path folder, String prefix) {
        long before = System.currentTimeMillis() - ABANDONED.toMillis();
        File[] found =
                folder.toFile().listFiles(file -> file.getName().startsWith(prefix) && file.lastModified() < before);
        return found == null ? List.of() : List.of(found);
    }

    /** As far as it can. */
    private static void remove(File folder) {
        File[] files = folder.listFiles();
        if (files != null) {
            List.of(files).forEach(File::delete);
        }
        folder.delete();
    }
}
