package org.palletpool.cli.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.measure.Averages;

/** A row of the table of means: some instances, and the score of each backend on them. */
record MeansRow(String pools, String model, int instances, List<Score> scores) {
    /** The mean is a shifted geometric one, in which an unsolved instance counts as the time cap. */
    record Score(int solved, double meanSeconds) {}

    /** One for each group of pools under each model. */
    static List<MeansRow> byGroup(List<InstanceTimes> all, Study study) {
        Map<List<String>, List<InstanceTimes>> groups = all.stream()
                .collect(Collectors.groupingBy(
                        times -> List.of(
                                times.instance().pool().group(),
                                times.instance().model().name()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> of(group.getKey().get(0), group.getKey().get(1), group.getValue(), study))
                .toList();
    }

    static MeansRow of(String pools, String model, List<InstanceTimes> instances, Study study) {
        List<Score> scores = IntStream.range(0, study.backends().size())
                .mapToObj(backend -> score(instances, backend, study))
                .toList();
        return new MeansRow(pools, model, instances.size(), scores);
    }

    private static Score score(List<InstanceTimes> instances, int backend, Study study) {
        return new Score(
                (int) instances.stream()
                        .filter(times -> times.isSolvedBy(backend))
                        .count(),
                Averages.shiftedGeometricMean(
                        instances,
                        times -> Math.min(
                                times.seconds().get(backend), study.caps().seconds()),
                        study.shift()));
    }
}
