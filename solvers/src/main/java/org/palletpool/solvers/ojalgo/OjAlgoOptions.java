package org.palletpool.solvers.ojalgo;

import java.time.Duration;
import org.ojalgo.optimisation.Optimisation;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.UnsupportedProblemException;

/** A run's limits and solver options, in ojAlgo's terms. The limits among the options hold for one program. */
final class OjAlgoOptions {
    private final Run run;
    private final Duration start;
    private long mostMillis = Long.MAX_VALUE;
    private int mostIterations = Integer.MAX_VALUE;
    private int equilibration;
    private boolean sparse = true;

    OjAlgoOptions(Run run) {
        this.run = run;
        this.start = run.elapsed();
        run.options().solverOptions().forEach(this::set);
    }

    private void set(String key, String value) {
        switch (key) {
            case "time_abort" -> mostMillis = count(key, value);
            case "iterations_abort" -> mostIterations = count(key, value);
            case "equilibration" -> equilibration = count(key, value);
            case "sparse" -> sparse = flag(key, value);
            default ->
                throw refusal(key, value, "its options are time_abort, iterations_abort, equilibration and sparse");
        }
    }

    private static int count(String key, String value) {
        if (!value.matches("[0-9]{1,9}")) {
            throw refusal(key, value, "try a whole number from 0 to 999999999");
        }
        return Integer.parseInt(value);
    }

    private static boolean flag(String key, String value) {
        if (!value.matches("true|false")) {
            throw refusal(key, value, "try true or false");
        }
        return Boolean.parseBoolean(value);
    }

    static UnsupportedProblemException refusal(String key, String value, String advice) {
        return new UnsupportedProblemException("ojAlgo does not take the option " + key + "=" + value + "; " + advice);
    }

    /** Options for a solver that starts now. ojAlgo watches the thread's interrupt flag by itself, and leaves it set. */
    Optimisation.Options forSolver() {
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = millisLeft();
        options.time_suffice = Long.MAX_VALUE;
        options.iterations_abort = mostIterations;
        options.sparse = sparse;
        // The other simplex method ignores the columns' bounds.
        options.linear().dual().equilibration(equilibration);
        return options;
    }

    boolean isSparse() {
        return sparse;
    }

    boolean mustStop(long iterations) {
        return run.mustStop() || millisLeft() <= 0 || iterations >= mostIterations;
    }

    /** Rounded up, so that the run's time is over when ojAlgo's is. */
    private long millisLeft() {
        long own = mostMillis - run.elapsed().minus(start).toMillis();
        return Math.min(own, run.remaining().map(left -> left.toMillis() + 1).orElse(own));
    }
}
