package org.palletpool.instances;

/** Input that cannot be used. The message is fit for the user, and has one line per error. */
public final class InputException extends RuntimeException {
    /** The message says where the error is, shows the offending value, and says what to try. */
    public InputException(String message) {
        super(message);
    }
}
