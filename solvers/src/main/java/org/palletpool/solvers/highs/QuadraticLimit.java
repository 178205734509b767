package org.palletpool.solvers.highs;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.palletpool.solvers.UnsupportedProblemException;

/**
 * Refuses a QP that HiGHS would not finish. It keeps a dense matrix over the directions in which a point is free to
 * move, and nothing interrupts it while it factors that. How many there are only shows on the way.
 */
final class QuadraticLimit {
    static final String OPTION = "qp_nullspace_limit";

    private static final int USUAL_MOST_DIRECTIONS = 3000;

    /** Few optima have less, so a program with many rows is refused at once. */
    private static final int DIRECTIONS_PER_ROW = 2;

    private QuadraticLimit() {}

    static void require(Iterate point, Map<String, String> userOptions) {
        String chosen = userOptions.get(OPTION);
        long most = chosen == null ? USUAL_MOST_DIRECTIONS : Long.parseLong(chosen.strip());
        long rows = point.matrix.rows;
        long free = IntStream.range(0, point.columns)
                .filter(j -> point.roomBelow(j) > 0 && point.roomAbove(j) > 0)
                .count();
        long directions = Math.max(free - rows, DIRECTIONS_PER_ROW * rows);
        if (directions > most) {
            throw new UnsupportedProblemException(String.format(
                    Locale.ROOT,
                    "this quadratic program has %,d rows and about %,d free directions or more, but backend highs"
                            + " takes at most %,d; try backend flow, whole pallets, or a higher solver option %s",
                    rows,
                    directions,
                    most,
                    OPTION));
        }
    }
}
