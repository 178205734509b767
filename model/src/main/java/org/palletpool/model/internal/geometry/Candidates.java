package org.palletpool.model.internal.geometry;

/** The receiver of the lanes that a search finds, which also says how good they must be. */
public interface Candidates {
    /** Only lanes that gain more than this are wanted. It may rise during a search, which then prunes more. */
    double floor();

    /** The lane with this partner gains this much on its first pallet. */
    void offer(int partner, double gain);

    /** Whether a search that tries the promising lanes first may stop. */
    default boolean hasEnough() {
        return false;
    }
}
