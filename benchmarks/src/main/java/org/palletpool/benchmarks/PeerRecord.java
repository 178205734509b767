package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one peer fares on the pools of one row. Once it is slow or out of reach, it is not tried on the rest. */
final class PeerRecord {
    private final Contender peer;
    private final List<Measurement> runs = new ArrayList<>();
    private final List<Double> ratios = new ArrayList<>();
    private @Nullable OutOfReach outOfReach;

    PeerRecord(Contender peer) {
        this.peer = peer;
    }

    void race(Sample sample, Measurement flow, Bench bench) throws IOException, InterruptedException {
        if (outOfReach != null || !runs.stream().allMatch(peer::hasTimeAfter)) {
            return;
        }
        try {
            Measurement run = peer.measure(sample, bench);
            bench.checks().requireAgreement(peer.name() + " on " + sample.name(), run.objective(), flow.objective());
            runs.add(run);
            ratios.add(run.solve() / flow.solve());
        } catch (OutOfReach reason) {
            outOfReach = reason;
        }
    }

    /** Its solve time, and the ratio to ours with the range over the pools. */
    List<String> timeCells() {
        if (outOfReach != null) {
            return List.of(String.valueOf(outOfReach.getMessage()), "");
        }
        DoubleSummaryStatistics all =
                ratios.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        String range = all.getCount() == 1
                ? ""
                : " (%s to %s)".formatted(Figures.ratio(all.getMin()), Figures.ratio(all.getMax()));
        return List.of(
                Figures.seconds(Median.of(runs, Measurement::solve)),
                Figures.ratio(Median.of(ratios, Double::doubleValue)) + range);
    }

    /** Empty if any pool was out of reach. */
    List<Measurement> runs() {
        return outOfReach == null ? runs : List.of();
    }
}
