package org.palletpool.model.result;

/** What stopped a solve before it was done. */
public enum Limit {
    /** The time limit passed. */
    TIME,
    /** The solving thread was interrupted. */
    INTERRUPT,
    /** The solver reached a limit that one of its own options set. */
    SOLVER
}
