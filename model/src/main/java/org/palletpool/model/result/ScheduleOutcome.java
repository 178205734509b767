package org.palletpool.model.result;

import java.util.Optional;
import org.palletpool.model.schedule.Drawing;

/**
 * A schedule's result, and all that is saved and shown beside it.
 *
 * @param drawing how its scenarios were drawn round the pool's periods, if they were
 */
public record ScheduleOutcome(ScheduleResult result, Optional<Foresight> foresight, Optional<Drawing> drawing) {
    /** That of a result alone. */
    public static ScheduleOutcome of(ScheduleResult result) {
        return new ScheduleOutcome(result, Optional.empty(), Optional.empty());
    }
}
