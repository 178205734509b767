package org.palletpool.instances.internal.input;

/** Input that cannot be used. The public classes hand it on as an {@code InputException}, with the same message. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }
}
