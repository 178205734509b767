package org.palletpool.model.result;

/** What the verifier could establish. */
public enum Status {
    /** The plan is feasible, and meets the lower bound. */
    OPTIMAL,
    /** The plan is feasible, but a cheaper one may exist. */
    FEASIBLE,
    /** No plan exists, and a bottleneck proves it. For added rules, the solver's word is taken. */
    INFEASIBLE,
    /** There is no feasible plan to show, and no proof that none exists. */
    UNKNOWN
}
