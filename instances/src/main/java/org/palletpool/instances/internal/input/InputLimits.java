package org.palletpool.instances.internal.input;

import java.util.Locale;

/** Limits on the size of an input. Each lies far above real use, and is checked before memory is spent on it. */
public final class InputLimits {
    public static final long CLIENTS = 5_000_000;

    /** Of debts, bookings or shipments. */
    public static final long ENTRIES = 50_000_000;

    public static final long DISTANCES = 400_000_000;
    public static final long POSTCODES = 10_000_000;
    public static final long FILE_BYTES = 16_000_000_000L;
    public static final int COLUMNS = 20_001;

    /** As in Excel. */
    public static final int CELL_CHARACTERS = 32_767;

    public static final int LINE_CHARACTERS = 1_000_000;
    public static final int NESTING = 64;
    public static final long UNZIPPED_BYTES = 2_000_000_000;

    /** Of the parts of a workbook that are kept in memory, such as its shared text. */
    public static final long UNZIPPED_INDEX_BYTES = 200_000_000;

    /** Real sheets shrink to between a fifth and a fiftieth. */
    public static final long COMPRESSION = 300;

    private InputLimits() {}

    /** "more than 5,000,000 lines, which is the limit". */
    public static String exceeded(long limit, String things) {
        return String.format(Locale.ROOT, "more than %,d %s, which is the limit", limit, things);
    }
}
