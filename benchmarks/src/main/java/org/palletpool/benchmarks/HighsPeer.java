package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.palletpool.solvers.Backends;

/** HiGHS behind our own lane generation, since it has no hope on all lanes. */
final class HighsPeer implements Peer {
    private static final String BACKEND = "highs";
    private static final int STOPPED_BY_LIMIT = 4;

    @Override
    public String name() {
        return "HiGHS";
    }

    @Override
    public String version() {
        return Backends.named(BACKEND).version();
    }

    @Override
    public Optional<Measurement> measure(Sample sample, int capSeconds, Bench bench)
            throws IOException, InterruptedException {
        try (Job job = bench.solve(sample, BACKEND, List.of("--time-limit", String.valueOf(capSeconds)), "")) {
            if (job.exitStatus() == STOPPED_BY_LIMIT) {
                return Optional.empty();
            }
            return Optional.of(job.measurement(name() + " on " + sample.name(), bench.checks()));
        }
    }
}
