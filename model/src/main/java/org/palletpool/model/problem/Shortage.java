package org.palletpool.model.problem;

/** What happens when the balances add up to less than zero. Exactly that many pallets of need then stay unmet. */
public enum Shortage {
    /** No client goes short by more than its own need, so nobody ships pallets that they lack. */
    RATION,
    /** The paper's dummy node, which may supply any client with any amount. */
    DUMMY,
    /** The paper's reversal of all signs. It has the same optimum as {@link #DUMMY}, and is reported like it. */
    REVERSE,
    /** The problem is infeasible. */
    REFUSE,
    /** Like {@link #RATION}, but no client goes short by more than its share of all needs, rounded up. */
    PRO_RATA
}
