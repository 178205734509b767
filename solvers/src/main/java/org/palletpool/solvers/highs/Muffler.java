package org.palletpool.solvers.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps C's {@code printf} off standard output, which may hold a JSON document. HiGHS 1.12 prints a line of debugging
 * there, whatever its options, when it mends a solution while branching. Java does not print through C's stream, so that
 * can point at the null device meanwhile. Windows has no such pointer to change.
 */
final class Muffler {
    private static int muffled;
    private static @Nullable Pointer nullDevice;
    private static @Nullable Pointer original;

    private Muffler() {}

    /** Threads may overlap: the last one out restores the stream. */
    static void around(Runnable nativeCall) {
        if (Platform.isWindows()) {
            nativeCall.run();
            return;
        }
        NativeLibrary c = NativeLibrary.getProcess();
        Pointer stdout = c.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
        enter(c, stdout);
        try {
            nativeCall.run();
        } finally {
            leave(stdout);
        }
    }

    private static synchronized void enter(NativeLibrary c, Pointer stdout) {
        if (nullDevice == null) {
            nullDevice = c.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
        }
        if (muffled++ == 0) {
            original = stdout.getPointer(0);
            stdout.setPointer(0, nullDevice == null ? original : nullDevice);
        }
    }

    private static synchronized void leave(Pointer stdout) {
        if (--muffled == 0) {
            stdout.setPointer(0, original);
        }
    }
}
