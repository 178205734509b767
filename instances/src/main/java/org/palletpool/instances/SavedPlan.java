package org.palletpool.instances;

import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.instances.internal.content.SavedSettings;
import org.palletpool.instances.internal.plan.StatedObjective;
import org.palletpool.instances.internal.plan.StatedPlan;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.SetOff;

/** A plan from a file, and what the file claims about it. Nothing here has been verified but its set-off. */
public final class SavedPlan {
    private final StatedPlan stated;

    SavedPlan(StatedPlan stated) {
        this.stated = stated;
    }

    /** The shipments and the unmet need, with prices if the file has any. */
    public Plan plan() {
        return stated.plan();
    }

    /** The set-off that the file records, if it holds. The plan is then for the pool after it. */
    public Optional<SetOff> setOff() {
        return stated.setOff();
    }

    StatedPlan stated() {
        return stated;
    }

    /** The objective that the file claims, if any. A solver may have rounded it, which an {@link Audit} allows for. */
    public OptionalDouble objective() {
        return stated.claims().objective.stream()
                .mapToDouble(StatedObjective::value)
                .findFirst();
    }

    /**
     * The conflict that the file gives for a problem without a plan, if its multipliers prove one for this problem. Such
     * a file has the {@link #status} infeasible, and an empty {@link #plan}.
     */
    public Optional<Conflict> conflict(Problem problem) {
        return Conflict.provedBy(problem, stated.claims().rules.conflict());
    }

    /** The status that the file claims, if any. */
    public Optional<Status> status() {
        return stated.claims().status;
    }

    /**
     * The problem that the plan was made for, after its {@link #setOff} if it has one. A setting that the file lacks has its
     * default. It has the rules that the file holds, or else those of the pool.
     *
     * @throws InputException if the settings are unknown, or do not fit the pool
     */
    public Problem problem(Pool pool) {
        try {
            Problem problem =
                    stated.claims().settings.orElseGet(SavedSettings::new).problem(stated.after(pool));
            return stated.claims()
                    .rules
                    .text()
                    .map(rules -> problem.withoutAddedRules().withRules(rules))
                    .orElse(problem);
        } catch (IllegalArgumentException refusal) {
            throw new InputException(stated.file() + ": " + refusal.getMessage());
        }
    }
}
