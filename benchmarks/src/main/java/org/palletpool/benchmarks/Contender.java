package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.Optional;

/** A peer under a time cap. Once it has passed the cap, it is spared all pools of that size or more. */
final class Contender {
    private final Peer peer;
    private final int capSeconds;
    private int hopelessFrom = Integer.MAX_VALUE;

    Contender(Peer peer, int capSeconds) {
        this.peer = peer;
        this.capSeconds = capSeconds;
    }

    String name() {
        return peer.name();
    }

    Measurement measure(Sample sample, Bench bench) throws OutOfReach, IOException, InterruptedException {
        if (sample.pool().size() >= hopelessFrom) {
            throw new OutOfReach("not tried");
        }
        Optional<Measurement> run = peer.measure(sample, capSeconds, bench);
        if (run.isEmpty()) {
            hopelessFrom = sample.pool().size();
            throw new OutOfReach("over " + capSeconds + " s");
        }
        return run.get();
    }

    /** Whether a run was quick enough to afford another seed. */
    boolean hasTimeAfter(Measurement run) {
        return run.solve() < capSeconds / 4.0;
    }
}
