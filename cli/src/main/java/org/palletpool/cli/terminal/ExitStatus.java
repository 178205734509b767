package org.palletpool.cli.terminal;

import org.palletpool.model.result.Result;
import org.palletpool.model.result.ScheduleResult;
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
        return of(result.isUnconfirmed(), result.limit().isPresent(), result.status());
    }

    public static int of(ScheduleResult result) {
        return of(result.isUnconfirmed(), result.limit().isPresent(), result.status());
    }

    private static int of(boolean isUnconfirmed, boolean isStopped, Status status) {
        if (isUnconfirmed) {
            return CHECK_FAILED;
        }
        if (isStopped) {
            return STOPPED;
        }
        return status == Status.INFEASIBLE ? INFEASIBLE : DONE;
    }
}
