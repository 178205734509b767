package org.palletpool.solvers.highs;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Arrays from formulas. */
final class Vectors {
    private Vectors() {}

    static double[] doubles(int size, IntToDoubleFunction entry) {
        return IntStream.range(0, size).mapToDouble(entry).toArray();
    }

    static int[] ints(int size, IntUnaryOperator entry) {
        return IntStream.range(0, size).map(entry).toArray();
    }

    /** The largest absolute value, or 0 if there is none. */
    static double largest(int size, IntToDoubleFunction entry) {
        return IntStream.range(0, size).mapToDouble(entry).map(Math::abs).reduce(0, Math::max);
    }
}
