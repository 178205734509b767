package org.palletpool.solvers.highs;

/** The status with which a call of HiGHS ended. */
enum HighsStatus {
    OPTIMAL,
    INFEASIBLE,
    /** Or infeasible, where presolve cannot tell. */
    UNBOUNDED,
    OUT_OF_ITERATIONS,
    STOPPED,
    FAILED;

    /** Takes a model status of highs_c_api.h. */
    static HighsStatus of(int status) {
        return switch (status) {
            case 6, 7 -> OPTIMAL;
            case 8 -> INFEASIBLE;
            case 9, 10 -> UNBOUNDED;
            case 14 -> OUT_OF_ITERATIONS;
            case 11, 12, 13, 16, 17 -> STOPPED;
            default -> FAILED;
        };
    }
}
