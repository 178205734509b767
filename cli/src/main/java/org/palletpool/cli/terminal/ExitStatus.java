package org.palletpool.cli.terminal;

import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** The exit statuses of the commands. Scripts rely on these numbers. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int INFEASIBLE = 3;
    public static final int STOPPED = 4;

    /** What shells report for a program that Ctrl-C ended. */
    public static final int ABORTED = 130;

    private ExitStatus() {}

    public static int of(Result result) {
        if (result.isUnconfirmed()) {
            return CHECK_FAILED;
        }
        if (result.limit().isPresent()) {
            return STOPPED;
        }
        return result.status() == Status.INFEASIBLE ? INFEASIBLE : DONE;
    }
}
