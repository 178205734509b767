package org.palletpool.cli;

import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** How a command ends. Scripts rely on these numbers. */
final class ExitStatus {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int STOPPED = 4;

    /** What shells report for a program that Ctrl-C ended. */
    static final int ABORTED = 130;

    private ExitStatus() {}

    static int of(Result result) {
        if (result.isUnconfirmed()) {
            return CHECK_FAILED;
        }
        if (result.limit().isPresent()) {
            return STOPPED;
        }
        return result.status() == Status.INFEASIBLE ? INFEASIBLE : DONE;
    }
}
