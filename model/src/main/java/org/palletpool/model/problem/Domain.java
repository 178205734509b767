package org.palletpool.model.problem;

/** Whether pallets can be split. The optima differ only under the quadratic penalty. */
public enum Domain {
    /** Whole pallets. */
    INTEGER,
    /** The relaxation to fractions of pallets. */
    CONTINUOUS
}
