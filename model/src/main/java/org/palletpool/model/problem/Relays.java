package org.palletpool.model.problem;

/** Which clients pass on pallets that are not their own surplus, unless their terms say otherwise. */
public enum Relays {
    ALL,
    NONE
}
