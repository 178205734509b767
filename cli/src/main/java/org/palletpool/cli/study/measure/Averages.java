package org.palletpool.cli.study.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Averages of a figure over one or more runs. */
public final class Averages {
    private Averages() {}

    /** One disturbed run does not move it. */
    public static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** {@code exp(mean(ln(x + shift))) - shift}. The shift keeps the smallest figures from dominating. */
    public static <T> double shiftedGeometricMean(List<T> runs, ToDoubleFunction<T> figure, double shift) {
        double meanLogarithm = runs.stream()
                .mapToDouble(run -> Math.log(figure.applyAsDouble(run) + shift))
                .average()
                .orElseThrow();
        return Math.exp(meanLogarithm) - shift;
    }
}
