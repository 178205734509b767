package org.palletpool.instances.internal.atomic;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.palletpool.instances.internal.input.FileNames;

/** A step of writing, which may fail. */
public interface IoStep {
    void run() throws IOException;

    /** Runs the step, and names what was being written if it fails. */
    static void writing(String what, IoStep step) {
        try {
            step.run();
        } catch (IOException cause) {
            throw new UncheckedIOException("cannot write " + what + ": " + FileNames.reason(cause), cause);
        }
    }
}
