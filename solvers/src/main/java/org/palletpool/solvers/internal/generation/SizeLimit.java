package org.palletpool.solvers.internal.generation;

import java.util.Locale;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.UnsupportedProblemException;

/** The refusal of a model that is too large, before it is built and the memory runs out. */
public final class SizeLimit {
    private SizeLimit() {}

    public static void require(Backend backend, long columns, long rows, long mostColumns, boolean onAllLanes) {
        if (columns > mostColumns) {
            throw new UnsupportedProblemException(String.format(
                    Locale.ROOT,
                    "%s%s, but backend %s takes at most %,d columns with so many rows and this heap; %s",
                    onAllLanes ? "on all lanes " : "",
                    WholeModel.size(columns, rows),
                    backend.name(),
                    Math.max(0, mostColumns),
                    onAllLanes ? "try it without --all-lanes" : "try backend flow, or highs if there are rules"));
        }
    }
}
