package org.palletpool.solvers.internal.simplex;

import static org.palletpool.solvers.internal.simplex.SpanningTree.NONE;

/** A tree of blocks, each with an offset that counts for all its nodes' {@link Potentials}. */
final class PotentialBlocks {
    static final int ROOT = 0;

    final long[] offset;

    /** NONE for the root and for a block that is not in use. */
    private final int[] above;

    private final int[] firstBelow;
    private final int[] nextBeside;
    private final int[] previousBeside;
    private final int[] waiting;

    /** Blocks that were given up are chained through {@link #nextBeside}. */
    private int firstUnused;

    private int everUsed;

    PotentialBlocks(int most) {
        offset = new long[most];
        above = new int[most];
        firstBelow = new int[most];
        nextBeside = new int[most];
        previousBeside = new int[most];
        waiting = new int[most];
        clear();
    }

    /** Leaves only the root, whose offset is always 0. */
    void clear() {
        above[ROOT] = firstBelow[ROOT] = firstUnused = NONE;
        everUsed = 1;
    }

    /** A new block below another, with the same offset. */
    int addBelow(int parent) {
        int block = firstUnused;
        if (block == NONE) {
            block = everUsed++;
        } else {
            firstUnused = nextBeside[block];
        }
        offset[block] = offset[parent];
        firstBelow[block] = NONE;
        attach(block, parent);
        return block;
    }

    /** Gives up a block, if that has not been done yet. Its offset can be read until the next one is added. */
    void remove(int block) {
        if (above[block] != NONE) {
            detach(block);
            above[block] = NONE;
            nextBeside[block] = firstUnused;
            firstUnused = block;
        }
    }

    void moveBelow(int block, int parent) {
        detach(block);
        attach(block, parent);
    }

    /** Changes the offset of a block and of all below it. Returns how many they are. */
    int shift(int top, long change) {
        int count = 1;
        waiting[0] = top;
        for (int k = 0; k < count; k++) {
            offset[waiting[k]] += change;
            for (int below = firstBelow[waiting[k]]; below != NONE; below = nextBeside[below]) {
                waiting[count++] = below;
            }
        }
        return count;
    }

    private void attach(int block, int parent) {
        int beside = firstBelow[parent];
        above[block] = parent;
        previousBeside[block] = NONE;
        nextBeside[block] = beside;
        firstBelow[parent] = block;
        if (beside != NONE) {
            previousBeside[beside] = block;
        }
    }

    private void detach(int block) {
        int previous = previousBeside[block];
        int next = nextBeside[block];
        if (previous == NONE) {
            firstBelow[above[block]] = next;
        } else {
            nextBeside[previous] = next;
        }
        if (next != NONE) {
            previousBeside[next] = previous;
        }
    }
}
