package org.palletpool.cli.study.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fact that is recorded of each run. In lower case it is a member of the run's file and a column of the CSV. */
public enum RunField {
    OUTCOME,
    STATUS("status"),
    OBJECTIVE("objective"),
    LOWER_BOUND("lowerBound"),
    GAP,
    BOUND_SOURCE("boundSource"),
    PROCESS_SECONDS,
    READ_SECONDS("seconds.read"),
    SOLVE_SECONDS("seconds.solve"),
    VERIFY_SECONDS("seconds.verify"),
    PEAK_MEGABYTES,
    ROUNDS("search.rounds"),
    LANES("search.lanes"),
    ITERATIONS("search.iterations"),
    EXIT_STATUS,
    MESSAGE,
    SOLVER("backend"),
    SOLVER_VERSION,
    VERSION,
    BUILD,
    STUDY_CHECKSUM,
    HOST,
    MACHINE,
    SYSTEM,
    STARTED;

    private final @Nullable String inPlan;

    RunField() {
        this(null);
    }

    RunField(@Nullable String inPlan) {
        this.inPlan = inPlan;
    }

    /** The member of a JSON plan that it is copied from. */
    Optional<String> inPlan() {
        return Optional.ofNullable(inPlan);
    }
}
