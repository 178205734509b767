package org.palletpool.solvers.internal.loading;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The RPATH and RUNPATH of a Linux library: the folders in which its dependencies are sought before the system's.
 * HiGHS's has empty entries, and those stand for the working directory. The names below are those of elf(5).
 */
final class ElfSearchPath {
    /** The magic number, then 64 bits and little-endian, as all of OR-Tools' Linux builds are. */
    private static final byte[] IDENTITY = {0x7f, 'E', 'L', 'F', 2, 1};

    private static final int E_PHOFF = 32;
    private static final int E_PHENTSIZE = 54;
    private static final int E_PHNUM = 56;
    private static final int P_OFFSET = 8;
    private static final int P_FILESZ = 32;
    private static final int PT_DYNAMIC = 2;
    private static final int DT_RPATH = 15;
    private static final int DT_RUNPATH = 29;
    private static final int ENTRY_BYTES = 16;

    private ElfSearchPath() {}

    /** Removes both, in place. A library in another format stays as it is. */
    static void remove(byte[] library) {
        ByteBuffer elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        if (elf.mismatch(ByteBuffer.wrap(IDENTITY)) != IDENTITY.length) {
            return;
        }
        for (int k = 0; k < elf.getShort(E_PHNUM); k++) {
            int header = size(elf, E_PHOFF) + k * elf.getShort(E_PHENTSIZE);
            if (elf.getInt(header) == PT_DYNAMIC) {
                int start = size(elf, header + P_OFFSET);
                removeEntries(elf, start, start + size(elf, header + P_FILESZ));
            }
        }
    }

    /** The other entries move up, and zeros, which end the section, fill the rest. */
    private static void removeEntries(ByteBuffer elf, int start, int end) {
        int kept = start;
        for (int entry = start; entry < end; entry += ENTRY_BYTES) {
            long tag = elf.getLong(entry);
            if (tag != DT_RPATH && tag != DT_RUNPATH) {
                elf.put(kept, elf, entry, ENTRY_BYTES);
                kept += ENTRY_BYTES;
            }
        }
        elf.put(kept, new byte[end - kept]);
    }

    private static int size(ByteBuffer elf, int position) {
        return Math.toIntExact(elf.getLong(position));
    }
}
