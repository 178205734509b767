package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.Optional;

/** Another solver of the linear problem. */
interface Peer {
    String name();

    String version() throws IOException, InterruptedException;

    /** Solves once, in a fresh process. The result is empty if the cap has passed. */
    Optional<Measurement> measure(Sample sample, int capSeconds, Bench bench)
            throws OutOfReach, IOException, InterruptedException;
}
