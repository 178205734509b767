package org.palletpool.model.problem;

/** How shipments in opposite directions count against a debt. */
public enum Accounting {
    /** The paper's formula: each lane is penalised by itself, {@code phi(p_ij - x_ij)}. It can reward round trips. */
    GROSS,
    /** Each pair is penalised once for the debt that really remains, {@code phi(p_ij - p_ji - x_ij + x_ji)}. */
    NET
}
