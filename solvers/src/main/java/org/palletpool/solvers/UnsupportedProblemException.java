package org.palletpool.solvers;

/** A backend cannot take a problem. The message says why, and what to try. */
public final class UnsupportedProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnsupportedProblemException(String message) {
        super(message);
    }
}
