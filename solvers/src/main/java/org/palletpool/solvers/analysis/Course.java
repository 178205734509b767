package org.palletpool.solvers.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.result.Result;

/**
 * How one policy fared in a {@link Simulation}. Its totals cover the {@link #periods} that were carried out, so they
 * compare only with those of a policy that carried out as many.
 */
public final class Course {
    private final Policy policy;
    private final List<Period> periods;
    private final Pool closing;
    private final @Nullable Result obstacle;

    Course(Policy policy, List<Period> periods, Pool closing, @Nullable Result obstacle) {
        this.policy = policy;
        this.periods = List.copyOf(periods);
        this.closing = closing;
        this.obstacle = obstacle;
    }

    public Policy policy() {
        return policy;
    }

    /** All of the scenario's, unless there was an {@link #obstacle} or an interruption. */
    public List<Period> periods() {
        return periods;
    }

    /** The stock, the unmet need and the debts, with their real ages, that the last period left. */
    public Pool closing() {
        return closing;
    }

    /** The solve of the period after the last: it was infeasible, unconfirmed, or reached a limit without a plan. */
    public Optional<Result> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** The pallet-km of all periods. */
    public double transportCost() {
        return periods.stream().mapToDouble(Period::transportCost).sum();
    }

    /** What the trucks of all periods cost. */
    public double truckCost() {
        return periods.stream().mapToDouble(Period::truckCost).sum();
    }

    /** The largest debt that any period left. */
    public long largestDebt() {
        return periods.stream().mapToLong(Period::largestDebt).max().orElse(0);
    }

    /** The greatest age that any period left. */
    public double oldestDebt() {
        return periods.stream().mapToDouble(Period::oldestDebt).max().orElse(0);
    }

    /** The sum over the periods, so a pallet counts once for each period for which it is lacking. */
    public double unmet() {
        return periods.stream().mapToDouble(period -> (double) period.unmet()).sum();
    }
}
