package org.palletpool.cli.options;

import java.util.function.Supplier;

/** A refusal of arguments that ask for something that cannot be done. The message is fit for the user. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    /** Hands the user's arguments to the library. An argument that is illegal anywhere else is a bug. */
    public static <T> T ifRefused(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()));
        }
    }
}
