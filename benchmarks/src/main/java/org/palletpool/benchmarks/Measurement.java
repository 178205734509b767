package org.palletpool.benchmarks;

import java.util.List;

/** The figures of one process, or the median of several. Times are in seconds. */
record Measurement(double objective, double read, double solve, double verify, double whole, double peakBytes) {
    /** Each figure is a median of its own. */
    static Measurement median(List<Measurement> runs) {
        return new Measurement(
                Median.of(runs, Measurement::objective),
                Median.of(runs, Measurement::read),
                Median.of(runs, Measurement::solve),
                Median.of(runs, Measurement::verify),
                Median.of(runs, Measurement::whole),
                Median.of(runs, Measurement::peakBytes));
    }
}
