package org.palletpool.solvers;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a general solver says about a program. The arrays belong to whoever holds the solution. */
public final class Solution {
    /** Why the solver returned. */
    public enum Ending {
        /** It reached the optimum, or the gap that was asked for. */
        OPTIMAL,
        INFEASIBLE,
        /** A limit stopped it: the run's, or one among the solver's own options. */
        STOPPED,
        FAILED
    }

    private final Ending ending;
    private final double @Nullable [] values;
    private final String reason;
    private double @Nullable [] duals;
    private @Nullable BitSet basis;
    private double bound = Double.NEGATIVE_INFINITY;
    private long iterations;

    private Solution(Ending ending, double @Nullable [] values, String reason) {
        this.ending = ending;
        this.values = values;
        this.reason = reason;
    }

    /** Takes a value for each column. */
    public static Solution optimal(double[] values) {
        return new Solution(Ending.OPTIMAL, values, "");
    }

    /** Takes the best values so far, if they are feasible. */
    public static Solution stopped(double @Nullable [] values) {
        return new Solution(Ending.STOPPED, values, "");
    }

    public static Solution infeasible() {
        return new Solution(Ending.INFEASIBLE, null, "it found the program infeasible");
    }

    /** For an unbounded program too. */
    public static Solution failed(String reason) {
        return new Solution(Ending.FAILED, null, reason);
    }

    /** Records for each row how much the optimum rises per unit that the row's bound rises. */
    public Solution withDuals(double[] rowDuals) {
        duals = rowDuals;
        return this;
    }

    /** Records which columns are basic, and after them which rows. The others are at a bound. */
    public Solution withBasis(BitSet basic) {
        basis = basic;
        return this;
    }

    /** Records the solver's lower bound on the objective, its constant included. */
    public Solution withBound(double lowerBound) {
        bound = lowerBound;
        return this;
    }

    /** Records the solver's steps, for progress reports. */
    public Solution withIterations(long steps) {
        iterations = steps;
        return this;
    }

    public Ending ending() {
        return ending;
    }

    public Optional<double[]> values() {
        return Optional.ofNullable(values);
    }

    public Optional<double[]> duals() {
        return Optional.ofNullable(duals);
    }

    public Optional<BitSet> basis() {
        return Optional.ofNullable(basis);
    }

    public double bound() {
        return bound;
    }

    public long iterations() {
        return iterations;
    }

    /** Why there are no values. */
    public String reason() {
        return reason;
    }
}
