package org.palletpool.benchmarks;

import java.util.List;
import org.palletpool.cli.study.measure.Averages;

/** The figures of one process, or the median of several. Times are in seconds. */
record Measurement(double objective, double read, double solve, double verify, double whole, double peakBytes) {
    /** Each figure is a median of its own. */
    static Measurement median(List<Measurement> runs) {
        return new Measurement(
                Averages.median(runs, Measurement::objective),
                Averages.median(runs, Measurement::read),
                Averages.median(runs, Measurement::solve),
                Averages.median(runs, Measurement::verify),
                Averages.median(runs, Measurement::whole),
                Averages.median(runs, Measurement::peakBytes));
    }
}
