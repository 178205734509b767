package org.palletpool.instances.internal.ledger;

/**
 * Pallets that one row of a ledger says went from one client to another, less those exchanged on the spot.
 *
 * @param pallets negative if they went the other way
 * @param keeper the client on whose account the row stands, or {@link #NOBODY}
 */
public record Movement(int from, int to, long pallets, int keeper) {
    public static final int NOBODY = -1;

    /** The same movement however a row puts it. */
    Movement normalised() {
        return pallets < 0 ? new Movement(to, from, -pallets, NOBODY) : new Movement(from, to, pallets, NOBODY);
    }

    Movement reversed() {
        return new Movement(to, from, pallets, keeper);
    }
}
