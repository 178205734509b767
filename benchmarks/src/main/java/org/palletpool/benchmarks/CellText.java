package org.palletpool.benchmarks;

import java.util.Locale;

/** The text of numbers in the tables' cells. */
final class CellText {
    private CellText() {}

    static String count(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String cost(double cost) {
        return String.format(Locale.ROOT, "%,.0f", cost);
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : seconds < 10 ? "%.2f s" : "%,.1f s", seconds);
    }

    static String ratio(double ratio) {
        return String.format(Locale.ROOT, ratio < 1 ? "%.2f" : "%,.1f", ratio);
    }

    static String memory(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }
}
