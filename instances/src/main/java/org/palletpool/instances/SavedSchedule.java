package org.palletpool.instances;

import java.util.List;
import java.util.Optional;
import org.palletpool.instances.internal.schedule.StatedSchedule;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.schedule.Drawing;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.Violation;

/** A schedule from a file, and what the file claims about it. Nothing here has been verified. */
public final class SavedSchedule {
    private final StatedSchedule stated;

    SavedSchedule(StatedSchedule stated) {
        this.stated = stated;
    }

    /** How many periods it plans. */
    public int horizon() {
        return stated.horizon();
    }

    /** Present if its scenarios were drawn round the pool's periods. */
    public Optional<Drawing> drawing() {
        return stated.drawing();
    }

    /**
     * The settings and rules that it was made with.
     *
     * @throws InputException if they are unknown, or do not fit the pool
     */
    public Problem settings() {
        return InputException.call(stated::settings);
    }

    /**
     * Its plans and prices, for the verifier.
     *
     * @throws InputException if its periods are not the nodes of the problem's tree
     */
    public Schedule schedule(ScheduleProblem problem) {
        return InputException.call(() -> stated.schedule(problem));
    }

    /** The file's figures and status, where the verdict on its {@link #schedule} does not bear them out. */
    public List<Violation> falseClaims(ScheduleVerdict verdict) {
        return InputException.call(() -> stated.falseClaims(verdict));
    }
}
