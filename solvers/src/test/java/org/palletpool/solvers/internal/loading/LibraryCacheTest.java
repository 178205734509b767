package org.palletpool.solvers.internal.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "sets POSIX modes")
class LibraryCacheTest {
    private static final String CODE = "code".repeat(50_000);
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

    private Path cache;
    private Path temporary;

    @BeforeEach
    void nameTheFolders(@TempDir Path scratch) throws IOException {
        cache = scratch.toRealPath().resolve("cache");
        temporary = scratch.toRealPath().resolve("temporary");
    }

    private static List<LibraryFile> files(String code) {
        return List.of(new LibraryFile("library", code.getBytes(UTF_8)));
    }

    /** Returns the copy, which was whole when it was loaded. */
    private Path load(String code) throws IOException {
        return new LibraryCache(cache, temporary).load(files(code), copies -> {
            assertThat(copies.get(0)).hasContent(code);
            return copies.get(0);
        });
    }

    private void assertLoadsATemporaryCopy() throws IOException {
        assertThat(load(CODE)).startsWithRaw(temporary);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aLibraryIsUnpackedOnce() throws IOException {
        Path copy = Files.setLastModifiedTime(load(CODE), LONG_AGO);

        assertThat(load(CODE)).isEqualTo(copy).startsWith(cache);
        assertThat(Files.getLastModifiedTime(copy)).isEqualTo(LONG_AGO);
        assertThat(Files.getPosixFilePermissions(copy.getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(temporary).doesNotExist();
    }

    @Test
    void versionsAreKeptApart() throws IOException {
        assertThat(load(CODE)).isNotEqualTo(load("other code")).hasContent(CODE);
    }

    @Test
    void aDamagedCopyIsReplaced() throws IOException {
        Path copy = load(CODE);
        for (String damaged : List.of("", CODE.substring(0, CODE.length() - 1) + "!", CODE + "!")) {
            Files.writeString(copy, damaged);

            assertThat(load(CODE)).isEqualTo(copy);
        }
    }

    @Test
    void runsThatStartAtOnceShareOneCopy() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        Callable<Path> run = () -> load(CODE);
        List<Future<Path>> copies = threads.invokeAll(Collections.nCopies(8, run));
        threads.shutdown();

        Path copy = load(CODE);
        for (Future<Path> loaded : copies) {
            assertThat(loaded.get()).isEqualTo(copy);
        }
        assertThat(copy.getParent().toFile().list()).containsExactly("library");
    }

    @Test
    void aCacheThatCannotBeWrittenIsPassedOver() throws IOException {
        Files.createFile(cache);

        assertLoadsATemporaryCopy();
    }

    @Test
    void aCacheThatOthersCanChangeIsPassedOver() throws IOException {
        Path copy = load(CODE);
        for (Path folder : List.of(copy.getParent(), cache)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
            assertLoadsATemporaryCopy();
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    @Test
    void aCacheThatCannotRunCodeIsPassedOver() throws IOException {
        Path copy = new LibraryCache(cache, temporary).load(files(CODE), copies -> {
            if (copies.get(0).startsWith(cache)) {
                throw new UnsatisfiedLinkError("failed to map segment from shared object");
            }
            return copies.get(0);
        });

        assertThat(copy).startsWithRaw(temporary);
    }

    @Test
    void whatEarlierRunsLeftIsRemoved() throws IOException {
        Path draft = Files.createFile(load(CODE).resolveSibling("draft-1.tmp"));
        Files.setLastModifiedTime(draft, LONG_AGO);
        load(CODE);
        assertThat(draft).doesNotExist();

        Path old = Files.createDirectories(temporary.resolve("palletpool-unpacked-1"));
        Files.createFile(old.resolve("library"));
        Files.setLastModifiedTime(old, LONG_AGO);
        Files.setLastModifiedTime(Files.createDirectory(temporary.resolve("not-ours")), LONG_AGO);
        Files.createDirectory(temporary.resolve("palletpool-unpacked-just-now"));
        new LibraryCache(null, temporary).load(files(CODE), List::size);
        assertThat(temporary.toFile().list()).containsExactlyInAnyOrder("not-ours", "palletpool-unpacked-just-now");
    }

    private static Path cacheOn(String os, String home, Map<String, String> environment) {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", os, "user.home", home, "java.io.tmpdir", "/tmp"));
        return LibraryCache.of(environment, system).cache();
    }

    @Test
    void theCacheIsTheUsersOwnAndNeverInTheWorkingDirectory() {
        Map<String, String> both = Map.of("LOCALAPPDATA", "/local", "XDG_CACHE_HOME", "/xdg");

        assertThat(cacheOn("Windows 11", "/home", both)).hasToString("/local/palletpool");
        assertThat(cacheOn("Linux", "/home", both)).hasToString("/xdg/palletpool");
        assertThat(cacheOn("Linux", "/home", Map.of("XDG_CACHE_HOME", "here"))).hasToString("/home/.cache/palletpool");
        assertThat(cacheOn("Linux", "/home", Map.of("PALLETPOOL_CACHE", "/chosen")))
                .hasToString("/chosen");
        assertThat(cacheOn("Linux", "/home", Map.of("PALLETPOOL_CACHE", ""))).isNull();
        assertThat(cacheOn("Linux", "/home", Map.of("PALLETPOOL_CACHE", "here")))
                .isNull();
        assertThat(cacheOn("Linux", "?", Map.of())).isNull();
    }
}
