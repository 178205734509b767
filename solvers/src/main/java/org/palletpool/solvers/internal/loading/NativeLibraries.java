package org.palletpool.solvers.internal.loading;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The native libraries that are taken from OR-Tools' jar for this platform. Each is loaded by the absolute path of a
 * verified copy, so that neither JNA nor the system seeks it, or what it needs, in the working directory.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
public enum NativeLibraries {
    HIGHS(List.of("libhighs.so.1"), List.of("libhighs.1.dylib"), List.of("highs.dll")),
    SCIP(
            List.of("libz.so.1", "libscip.so.10.0"),
            List.of("libz.1.dylib", "libscip.10.0.dylib"),
            List.of("zlib1.dll", "libscip.dll"));

    private static final int RTLD_LAZY = 1;
    private static final int LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR = 0x100;

    /** Java's own folder and the system's, without the working directory and the PATH. */
    private static final int LOAD_LIBRARY_SEARCH_DEFAULT_DIRS = 0x1000;

    // Each file comes after those that it needs.
    private final List<String> linux;
    private final List<String> mac;
    private final List<String> windows;

    NativeLibraries(List<String> linux, List<String> mac, List<String> windows) {
        this.linux = linux;
        this.mac = mac;
        this.windows = windows;
    }

    /** Whether the jar is on the class path. Throws {@link LinkageError} if JNA is not. */
    public boolean isInstalled() {
        return names().stream().allMatch(name -> resource(name) != null);
    }

    /**
     * Unpacks the library unless the cache has it, and loads it.
     *
     * @throws LinkageError if that fails
     */
    public NativeLibrary load() {
        try {
            List<LibraryFile> files = new ArrayList<>();
            for (String name : names()) {
                files.add(read(name));
            }
            return LibraryCache.ofUser().load(files, NativeLibraries::open);
        } catch (IOException cause) {
            throw new LinkageError("cannot unpack the library: " + cause, cause);
        }
    }

    private List<String> names() {
        return Platform.isWindows() ? windows : Platform.isMac() ? mac : linux;
    }

    private static @Nullable URL resource(String name) {
        return NativeLibraries.class.getClassLoader().getResource(path(name));
    }

    private static String path(String name) {
        return "ortools-" + Platform.RESOURCE_PREFIX + "/" + name;
    }

    private static LibraryFile read(String name) throws IOException {
        URL resource = resource(name);
        if (resource == null) {
            throw new UnsatisfiedLinkError(path(name) + " is not on the class path");
        }
        URLConnection connection = resource.openConnection();
        try (DataInputStream in = new DataInputStream(connection.getInputStream())) {
            // readAllBytes takes twice the heap.
            int size = connection.getContentLength();
            byte[] content = size < 0 ? in.readAllBytes() : new byte[size];
            in.readFully(content, 0, Math.max(0, size));
            ElfSearchPath.remove(content);
            return new LibraryFile(name, content);
        }
    }

    private static NativeLibrary open(List<Path> files) {
        int flags =
                Platform.isWindows() ? LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_DEFAULT_DIRS : RTLD_LAZY;
        Map<String, Object> options = Map.of(Library.OPTION_OPEN_FLAGS, flags);
        // JNA closes a library that nothing refers to, so all are held until the last has bound the others.
        List<NativeLibrary> opened = new ArrayList<>();
        for (Path file : files) {
            opened.add(NativeLibrary.getInstance(file.toString(), options));
        }
        return opened.get(opened.size() - 1);
    }
}
