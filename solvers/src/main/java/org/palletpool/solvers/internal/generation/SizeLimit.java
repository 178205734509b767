package org.palletpool.solvers.internal.generation;

import java.util.Locale;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.UnsupportedProblemException;

/** The refusal of a model that is too large, before it is built and the memory runs out. */
public final class SizeLimit {
    public static final String WITHOUT_ALL_LANES = "try it without --all-lanes";

    private SizeLimit() {}

    public static void require(Backend backend, long columns, long rows, long mostColumns, boolean onAllLanes) {
        require(
                backend,
                columns,
                rows,
                mostColumns,
                onAllLanes ? "on all lanes " : "",
                onAllLanes ? WITHOUT_ALL_LANES : "try backend flow, or highs if there are rules");
    }

    public static void require(
            Backend backend, long columns, long rows, long mostColumns, String scope, String advice) {
        if (columns > mostColumns) {
            throw new UnsupportedProblemException(String.format(
                    Locale.ROOT,
                    "%s%s, but backend %s takes at most %,d columns with so many rows and this heap; %s",
                    scope,
                    WholeModel.size(columns, rows),
                    backend.name(),
                    Math.max(0, mostColumns),
                    advice));
        }
    }
}
