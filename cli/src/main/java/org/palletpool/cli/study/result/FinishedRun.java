package org.palletpool.cli.study.result;

import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.study.run.RunOutcome;
import org.palletpool.cli.study.run.RunRecord;

/** A run of the grid with its record. */
record FinishedRun(PlannedRun planned, RunRecord result) {
    RunOutcome outcome() {
        return result.outcome();
    }

    double objective() {
        return result.number(RunField.OBJECTIVE);
    }

    /** Infinite if it has not solved its instance. */
    double seconds(Study.Clock clock) {
        RunField field = clock == Study.Clock.SOLVE ? RunField.SOLVE_SECONDS : RunField.PROCESS_SECONDS;
        return outcome().isSolved() ? result.number(field) : Double.POSITIVE_INFINITY;
    }
}
