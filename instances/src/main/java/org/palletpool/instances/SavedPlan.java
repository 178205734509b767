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

/** A plan from a file, and what the file claims about it. Nothing here has been verified but its set-off. */
public final class SavedPlan {
    private final Path file;
    private final Plan plan;
    private final Claims claims;
    private final List<String> warnings;

    SavedPlan(Path file, Plan plan, Claims claims, List<String> warnings) {
        this.file = file;
        this.plan = plan;
        this.claims = claims;
        this.warnings = warnings;
    }

    /** The shipments and the unmet need, with prices if the file has any. */
    public Plan plan() {
        return plan;
    }

    /** The set-off that the file records, if it holds. The plan is then for the pool after it. */
    public Optional<SetOff> setOff() {
        return claims.setOff.setOff();
    }

    Claims claims() {
        return claims;
    }

    /** The same shipments and set-off, for judging them under other settings than they were saved with. */
    SavedPlan withoutClaims() {
        Claims few = new Claims();
        few.settings = claims.settings;
        few.setOff = claims.setOff;
        claims.truckRows.forEach(row -> few.truckRows.add(row.withoutFill()));
        return new SavedPlan(file, plan.toBuilder().build(), few, warnings);
    }

    /** The pool that the plan is for, given the one that it was read with. */
    Pool after(Pool pool) {
        return setOff().filter(setOff -> setOff.before().equals(pool))
                .map(SetOff::after)
                .orElse(pool);
    }

    /** The objective that the file claims, if any. A solver may have rounded it, which an {@link Audit} allows for. */
    public OptionalDouble objective() {
        return claims.objective.stream().mapToDouble(StatedObjective::value).findFirst();
    }

    /** What was skipped or guessed in the file. */
    List<String> warnings() {
        return warnings;
    }

    /** The status that the file claims, if any. */
    public Optional<Status> status() {
        return claims.status;
    }

    /**
     * The problem that the plan was made for, after its {@link #setOff} if it has one. A setting that the file lacks has its default.
     *
     * @throws InputException if the settings are unknown, or do not fit the pool
     */
    public Problem problem(Pool pool) {
        try {
            return claims.settings.orElseGet(Settings::new).problem(after(pool));
        } catch (IllegalArgumentException refusal) {
            throw new InputException(file + ": " + refusal.getMessage());
        }
    }
}
