package org.palletpool.solvers.analysis;

import java.util.Optional;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backend;

/**
 * A way to plan, period after period.
 *
 * @param problem what is asked in each period, of that period's pool in place of its own
 * @param ageing it counts only if the problem's objective weighs by age
 * @param clearsFirst whether the debts that run in rings are set off before each plan
 * @param lookahead empty if each period is planned blind to the next
 */
public record Policy(
        String name,
        Problem problem,
        Ageing ageing,
        Backend backend,
        boolean clearsFirst,
        Optional<Lookahead> lookahead) {
    /** Throws {@link IllegalArgumentException} if there is a lookahead, and the accounting is not net. */
    public Policy {
        if (lookahead.isPresent() && problem.objective().accounting() != Accounting.NET) {
            throw new IllegalArgumentException(
                    "a horizon carries each pair's net debt from period to period, so it needs net accounting");
        }
    }

    /** A policy that does not look ahead. */
    public Policy(String name, Problem problem, Ageing ageing, Backend backend, boolean clearsFirst) {
        this(name, problem, ageing, backend, clearsFirst, Optional.empty());
    }

    /** A policy that does not look ahead, and sets nothing off. */
    public Policy(String name, Problem problem, Ageing ageing, Backend backend) {
        this(name, problem, ageing, backend, false);
    }

    /**
     * This policy with a rolling horizon. Beyond one period, its backend must be one that {@linkplain Backend#schedule
     * schedules}.
     *
     * @throws IllegalArgumentException if its accounting is not net
     */
    public Policy with(Lookahead lookahead) {
        return new Policy(name, problem, ageing, backend, clearsFirst, Optional.of(lookahead));
    }
}
