package org.palletpool.instances;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Status;

/** A plan from a file, and what the file claims about it. Nothing here has been verified. */
public final class SavedPlan {
    private final Path file;
    private final Plan plan;
    private final OptionalDouble objective;
    private final Optional<Status> status;
    private final Settings settings;

    SavedPlan(Path file, Plan plan, OptionalDouble objective, Optional<Status> status, Settings settings) {
        this.file = file;
        this.plan = plan;
        this.objective = objective;
        this.status = status;
        this.settings = settings;
    }

    /** The shipments and the unmet need, with prices if the file has any. */
    public Plan plan() {
        return plan;
    }

    /** The objective that the file claims, if any. */
    public OptionalDouble objective() {
        return objective;
    }

    /** The status that the file claims, if any. */
    public Optional<Status> status() {
        return status;
    }

    /**
     * The problem that the plan was made for. A setting that the file lacks has its default.
     *
     * @throws InputException if the settings are unknown, or do not fit the pool
     */
    public Problem problem(Pool pool) {
        try {
            return settings.problem(pool);
        } catch (IllegalArgumentException refusal) {
            throw new InputException(file + ": " + refusal.getMessage());
        }
    }
}
