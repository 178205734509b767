package org.palletpool.solvers.highs;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.UnsupportedProblemException;

/**
 * The size limit on a QP for HiGHS. It keeps a dense matrix over the directions in which a point is free to move, and
 * nothing interrupts it while it factors that. How many there are only shows from round to round.
 */
final class NullspaceLimit {
    private static final String OPTION = "qp_nullspace_limit";

    private static final int USUAL_MOST_DIRECTIONS = 3000;

    /** Few optima have less, so a program with many rows is refused at once. */
    private static final int DIRECTIONS_PER_ROW = 2;

    private NullspaceLimit() {}

    static void require(Program program, double[] values, Map<String, String> userOptions) {
        String chosen = userOptions.get(OPTION);
        long most = chosen == null ? USUAL_MOST_DIRECTIONS : Long.parseLong(chosen.strip());
        long rows = program.rows();
        long free = IntStream.range(0, program.columns())
                .filter(j -> program.lower(j) < values[j] && values[j] < program.upper(j))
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
