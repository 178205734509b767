package org.palletpool.instances;

import java.util.function.Supplier;
import org.palletpool.instances.internal.input.BadInputException;

/** Input that cannot be used. The message is fit for the user, and has one line per error. */
public final class InputException extends RuntimeException {
    /** The message says where the error is, shows the offending value, and says what to try. */
    public InputException(String message) {
        super(message);
    }

    /** The internal packages cannot throw this class without a cycle, so each public method calls them through here. */
    static <T> T call(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException refusal) {
            InputException exception = new InputException(String.valueOf(refusal.getMessage()));
            exception.setStackTrace(refusal.getStackTrace());
            if (refusal.getCause() != null) {
                exception.initCause(refusal.getCause());
            }
            throw exception;
        }
    }

    static void run(Runnable step) {
        call(() -> {
            step.run();
            return true;
        });
    }
}
