package org.palletpool.instances.internal.table;

/** Whether a table's rows have types. Only then are the columns for them read, so that "Typ" can mean other things elsewhere. */
public enum Typing {
    NONE,
    /** The clients of a pool without a balances table. They have types if they have a column for each, and no balance. */
    UNDECIDED,
    /** The clients of a pool with a balances table. */
    ELSEWHERE,
    TYPED
}
