package org.palletpool.solvers;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.problem.Plan;

/** How to solve, as opposed to what. Options are immutable. To cancel a solve, interrupt its thread. */
public final class SolveOptions {
    private @Nullable Duration timeLimit;
    private Consumer<Progress> listener = progress -> {};
    private double gap;
    private @Nullable Plan start;
    private boolean allLanes;
    private boolean diagnoses = true;
    private Map<String, String> solverOptions = Map.of();

    private SolveOptions() {}

    /** Solves to the end, quietly. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    /** Stops the search after this time. Finishing and verifying the best plan so far takes a moment more. */
    public SolveOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit " + limit + " is negative");
        }
        return changed(options -> options.timeLimit = limit);
    }

    /** The listener is called on the solving thread, up to ten times a second. */
    public SolveOptions withProgressListener(Consumer<Progress> listener) {
        return changed(options -> options.listener = listener);
    }

    /** Allows the search to end with a plan that is proved to be within this fraction of the optimum. */
    public SolveOptions withGap(double fraction) {
        Numbers.requireBetween("the gap", fraction, 0, 1);
        return changed(options -> options.gap = fraction);
    }

    /** Gives the solver all n² lanes from the start, in place of generating those that pay. */
    public SolveOptions withAllLanes() {
        return changed(options -> options.allLanes = true);
    }

    /** Passes an option on to the backend's solver, which refuses one that it does not know. */
    public SolveOptions withSolverOption(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(solverOptions);
        more.put(key, value);
        return changed(options -> options.solverOptions = Collections.unmodifiableMap(more));
    }

    /**
     * Sets out from the plan of an earlier solve, which is quicker if mu or the accounts have changed only a little. The
     * flow backend uses it under the linear penalty, and the others ignore it. Any plan leads to the optimum.
     */
    public SolveOptions withStart(Plan earlier) {
        return changed(options -> options.start = earlier);
    }

    /** Does not look for the conflict if added rules leave no plan. */
    @Internal
    public SolveOptions withoutDiagnosis() {
        return changed(options -> options.diagnoses = false);
    }

    boolean diagnoses() {
        return diagnoses;
    }

    public Optional<Plan> start() {
        return Optional.ofNullable(start);
    }

    public double gap() {
        return gap;
    }

    public boolean allLanes() {
        return allLanes;
    }

    /** In the order in which they were given. */
    public Map<String, String> solverOptions() {
        return solverOptions;
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    Consumer<Progress> listener() {
        return listener;
    }

    private SolveOptions changed(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.timeLimit = timeLimit;
        copy.listener = listener;
        copy.gap = gap;
        copy.start = start;
        copy.allLanes = allLanes;
        copy.diagnoses = diagnoses;
        copy.solverOptions = solverOptions;
        change.accept(copy);
        return copy;
    }
}
