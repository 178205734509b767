package org.palletpool.instances;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Violation;

/** A plan from a file, and what the file claims about it. Nothing here has been verified but its set-off. */
public final class SavedPlan {
    private final Path file;
    private final Plan plan;
    private final Optional<StatedObjective> objective;
    private final Optional<Status> status;
    private final List<String> warnings;

    /** Empty for a solver's solution. */
    private final Optional<Settings> settings;

    private final SetOffReader.Stated stated;
    private final StatedTrucks trucks;

    SavedPlan(
            Path file,
            Plan plan,
            Optional<StatedObjective> objective,
            Optional<Status> status,
            Optional<Settings> settings,
            SetOffReader.Stated stated,
            StatedTrucks trucks,
            List<String> warnings) {
        this.file = file;
        this.plan = plan;
        this.objective = objective;
        this.status = status;
        this.settings = settings;
        this.stated = stated;
        this.trucks = trucks;
        this.warnings = warnings;
    }

    /** The shipments and the unmet need, with prices if the file has any. */
    public Plan plan() {
        return plan;
    }

    /** The set-off that the file records, if it holds. The plan is then for the pool after it. */
    public Optional<SetOff> setOff() {
        return stated.setOff();
    }

    List<Violation> setOffViolations() {
        return stated.violations();
    }

    StatedTrucks trucks() {
        return trucks;
    }

    /** The pool that the plan is for, given the one that it was read with. */
    Pool after(Pool pool) {
        return setOff().filter(setOff -> setOff.before().equals(pool))
                .map(SetOff::after)
                .orElse(pool);
    }

    /** The objective that the file claims, if any. A solver may have rounded it, which an {@link Audit} allows for. */
    public OptionalDouble objective() {
        return objective.stream().mapToDouble(StatedObjective::value).findFirst();
    }

    Optional<StatedObjective> statedObjective() {
        return objective;
    }

    /** What was skipped or guessed in the file. */
    List<String> warnings() {
        return warnings;
    }

    boolean isFromSolver() {
        return settings.isEmpty();
    }

    /** The status that the file claims, if any. */
    public Optional<Status> status() {
        return status;
    }

    /**
     * The problem that the plan was made for, after its {@link #setOff} if it has one. A setting that the file lacks has its default.
     *
     * @throws InputException if the settings are unknown, or do not fit the pool
     */
    public Problem problem(Pool pool) {
        try {
            return settings.orElseGet(Settings::new).problem(after(pool));
        } catch (IllegalArgumentException refusal) {
            throw new InputException(file + ": " + refusal.getMessage());
        }
    }
}
