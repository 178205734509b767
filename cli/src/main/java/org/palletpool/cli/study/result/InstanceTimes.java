package org.palletpool.cli.study.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.palletpool.cli.study.grid.Configuration;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.grid.StudyInstance;
import org.palletpool.cli.study.measure.Averages;

/**
 * The time of each backend on one instance, in the study's order of backends. It is the median over the repeats, and so
 * is infinite unless more than half of them solved the instance.
 */
record InstanceTimes(StudyInstance instance, List<Double> seconds) {
    static InstanceTimes of(StudyInstance instance, List<FinishedRun> runs, Study study) {
        List<Double> seconds = new ArrayList<>();
        for (Configuration backend : study.backends()) {
            List<FinishedRun> repeats = runs.stream()
                    .filter(run -> run.planned().backend().equals(backend))
                    .toList();
            seconds.add(Averages.median(repeats, run -> run.seconds(study.clock())));
        }
        return new InstanceTimes(instance, seconds);
    }

    boolean isSolvedBy(int backend) {
        return Double.isFinite(seconds.get(backend));
    }

    /** The backend's time over the best one's, and infinite if it has not solved the instance. */
    double ratio(int backend) {
        double own = seconds.get(backend);
        double best = Collections.min(seconds);
        if (!isSolvedBy(backend)) {
            return Double.POSITIVE_INFINITY;
        }
        return own > best ? own / best : 1;
    }
}
