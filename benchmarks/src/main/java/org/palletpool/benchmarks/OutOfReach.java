package org.palletpool.benchmarks;

/** A peer needs more time or memory than it may have. The message stands in the table in place of its time. */
final class OutOfReach extends Exception {
    OutOfReach(String message) {
        super(message);
    }
}
