package org.palletpool.cli.study.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The performance profile of Dolan and Moré, "Benchmarking optimization software with performance profiles" (2002): for
 * each ratio, the share of the instances that a backend solves within that multiple of the best backend's time.
 * Instances that no backend solves count too.
 *
 * @param steps one for 1, and one for each greater ratio at which a share rises
 */
record PerformanceProfile(List<Step> steps) {
    /** The shares run from 0 to 1, and are in the study's order of backends. */
    record Step(double ratio, List<Double> shares) {}

    static PerformanceProfile of(List<InstanceTimes> instances, int backends) {
        if (instances.isEmpty()) {
            return new PerformanceProfile(List.of());
        }
        Map<Double, int[]> rises = new TreeMap<>(Map.of(1.0, new int[backends]));
        for (InstanceTimes times : instances) {
            for (int backend = 0; backend < backends; backend++) {
                if (times.isSolvedBy(backend)) {
                    rises.computeIfAbsent(times.ratio(backend), ratio -> new int[backends])[backend]++;
                }
            }
        }
        List<Step> steps = new ArrayList<>();
        int[] within = new int[backends];
        rises.forEach((ratio, rise) -> {
            Arrays.setAll(within, backend -> within[backend] + rise[backend]);
            steps.add(new Step(
                    ratio,
                    IntStream.of(within)
                            .mapToObj(count -> (double) count / instances.size())
                            .toList()));
        });
        return new PerformanceProfile(steps);
    }
}
