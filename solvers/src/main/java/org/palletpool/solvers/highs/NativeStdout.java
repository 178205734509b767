package org.palletpool.solvers.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * C's standard output stream, which can be pointed at the null device during a native call. HiGHS 1.12 prints lines of
 * debugging there, whatever its options, while standard output may hold a JSON document. Java does not print through
 * C's stream. Windows has no such pointer to change.
 */
final class NativeStdout {
    private static int callsUnderWay;
    private static @Nullable Pointer nullDevice;
    private static @Nullable Pointer original;

    private NativeStdout() {}

    /** Threads may overlap: the last one out restores the stream. */
    static void discardDuring(Runnable nativeCall) {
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
        if (callsUnderWay++ == 0) {
            original = stdout.getPointer(0);
            stdout.setPointer(0, nullDevice == null ? original : nullDevice);
        }
    }

    private static synchronized void leave(Pointer stdout) {
        if (--callsUnderWay == 0) {
            stdout.setPointer(0, original);
        }
    }
}
