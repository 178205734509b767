package org.palletpool.solvers.internal.loading;

/** A backend that must unpack and load a native library to tell for certain whether it is available. */
public interface NativeBackend {
    /** Whether its jars are on the class path. This unpacks nothing. */
    boolean isInstalled();
}
