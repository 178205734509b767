package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A minimum-cost flow solver, whose driver reads the {@link CompleteNetwork}.
 *
 * @param bytesPerArc its peak memory, rounded up, so that it is not started where it would exhaust the machine
 */
record NetworkPeer(String name, List<String> driver, int bytesPerArc) implements Peer {
    static NetworkPeer lemon(Path driver, String pivotRule) {
        return new NetworkPeer("LEMON", List.of(driver.toString(), pivotRule), 62);
    }

    static NetworkPeer orTools() {
        return new NetworkPeer("OR-Tools", Job.java(OrToolsDriver.class), 100);
    }

    @Override
    public String version() throws IOException, InterruptedException {
        return Job.versionOf(driver);
    }

    @Override
    public Optional<Measurement> measure(Sample sample, int capSeconds, Bench bench)
            throws OutOfReach, IOException, InterruptedException {
        CompleteNetwork network = new CompleteNetwork(sample.problem());
        double bytes = (double) network.arcs() * bytesPerArc;
        if (bytes > Machine.availableBytes()) {
            throw new OutOfReach("needs " + Figures.memory(bytes));
        }
        try (Job job = new Job(driver, "", bench.scratch())) {
            job.feed(network);
            if (!job.endsWithin(capSeconds)) {
                return Optional.empty();
            }
            return Optional.of(job.measurement(name + " on " + sample.name(), bench.checks()));
        }
    }
}
