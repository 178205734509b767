package org.palletpool.solvers.flow.network;

/** A hash set of lanes in one flat array, since there may be ten million. Threads may share it while none adds. */
final class LaneSet {
    private static final long FREE = 0;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] slots = new long[16];
    private int size;

    /** Returns whether the lane is new. */
    boolean add(int from, int to) {
        if (contains(from, to)) {
            return false;
        }
        if (2 * ++size > slots.length) {
            grow();
        }
        put(key(from, to));
        return true;
    }

    boolean contains(int from, int to) {
        return size > 0 && slots[slotOf(key(from, to))] != FREE;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long key : old) {
            if (key != FREE) {
                put(key);
            }
        }
    }

    private void put(long key) {
        slots[slotOf(key)] = key;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != FREE && slots[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static long key(int from, int to) {
        return ((from + 1L) << 32) | to;
    }
}
